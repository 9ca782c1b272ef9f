package hmsice.simulator.ship;

/** The demo ship's invented form and power: enough for about 5 kn in its design ice. */
final class DemoHull {
    /** The last item of the ship file's {@code features}, then its {@code hull} section. */
    static final String SETTINGS = """
              planning:
                frame_spacing_m: 0.45
                span_m: 2.4
                yield_mpa: 355
                warn_within_nm: 4
                thrust:
                  - {speed_kn: 0, thrust_kn: 2500}
                  - {speed_kn: 5, thrust_kn: 2200}
                  - {speed_kn: 10, thrust_kn: 1800}
                  - {speed_kn: 18, thrust_kn: 1050}
                open_water:
                  - {speed_kn: 5, resistance_kn: 85}
                  - {speed_kn: 10, resistance_kn: 330}
                  - {speed_kn: 14, resistance_kn: 700}
                  - {speed_kn: 18, resistance_kn: 1400}
            hull:
              displacement_t: 39000
              breadth_m: 27
              stem_angle_deg: 30
              waterline_angle_deg: 32
              waterplane_area_m2: 4150
              bow:
                - {from_stem_m: 3, waterline_angle_deg: 42, normal_frame_angle_deg: 48}
                - {from_stem_m: 9, waterline_angle_deg: 33, normal_frame_angle_deg: 42}
                - {from_stem_m: 15, waterline_angle_deg: 24, normal_frame_angle_deg: 35}
                - {from_stem_m: 21, waterline_angle_deg: 15, normal_frame_angle_deg: 26}
              wave:
                - {x_m: 43.5, moment_mnm: 770, shear_mn: 17.5}
                - {x_m: 69.6, moment_mnm: 1230, shear_mn: 13.4}
                - {x_m: 113.2, moment_mnm: 1230, shear_mn: 16.3}
                - {x_m: 139.3, moment_mnm: 700, shear_mn: 19.1}
            """;

    private DemoHull() {}
}
