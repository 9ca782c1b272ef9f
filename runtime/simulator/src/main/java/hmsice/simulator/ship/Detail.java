package hmsice.simulator.ship;

import hmsice.api.ship.Member;
import java.util.HashMap;
import java.util.Map;

/** The kinds of structure that the demo ship has gauges on, all of 355 MPa steel with frames 0.45 m apart. */
enum Detail {
    /** Table 2.7.4: Y·A1·ReH, with Y = 1 − 0.5·0.9/2.4. */
    FRAME("frame", Member.FRAME, 231, Map.of("span_m", "2.4", "load_height_m", "0.9", "a1", "0.8")),
    /** Table 2.7.4: ReH/(2√3). */
    FRAME_WEB("frame-web", Member.FRAME, 102, Map.of("span_m", "2.4")),
    /** Table 2.7.4: ReH/(2(1 + s/2b)²). */
    PLATE("plate", Member.PLATE, 114, Map.of("span_m", "2.4", "load_height_m", "0.9", "omega_deg", "90")),
    /** Table 2.7.4: A4·ReH. */
    LONGITUDINAL("longitudinal", Member.LONGITUDINAL, 249, Map.of("span_m", "2.7", "a4", "0.7")),
    WEB_FRAME("web-frame", Member.WEB_FRAME, 160, Map.of()),
    STRINGER("stringer", Member.STRINGER, 150, Map.of()),
    FLOOR("floor", Member.WEB_FRAME, 140, Map.of()),
    SHELL_SHEAR("girder-shear", Member.HULL_GIRDER, 110, Map.of()),
    /** Table 2.7.4: σa − Ms/Wc·10³. */
    DECK("deck", Member.HULL_GIRDER, 90, Map.of("sigma_a_mpa", "175", "ms_knm", "850000", "wc_cm3", "10000000"));

    final String label;
    final Member member;
    /** The threshold, near enough to size the simulated loads by. */
    final int limitMpa;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Map<String, String> scantlings;

    Detail(String label, Member member, int limitMpa, Map<String, String> scantlings) {
        this.label = label;
        this.member = member;
        this.limitMpa = limitMpa;
        this.scantlings = scantlings;
    }

    /** Primary members have the designer's value; the rest are derived. */
    Map<String, String> thresholdColumns() {
        if (scantlings.isEmpty()) {
            return Map.of("threshold_mpa", Integer.toString(limitMpa));
        }
        Map<String, String> columns = new HashMap<>(scantlings);
        columns.put("yield_mpa", "355");
        columns.put("spacing_m", "0.45");
        return columns;
    }
}
