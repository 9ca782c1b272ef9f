package hmsice.fuzz;

import hmsice.api.BadInputException;
import hmsice.api.driver.Instrument;
import hmsice.api.ship.Point;
import hmsice.api.ship.SectionCheck;
import hmsice.api.ship.Settings;
import hmsice.api.ship.Ship;
import hmsice.base.notations.BaseNotation;
import hmsice.bridge.server.WebCheck;
import hmsice.drivers.fbg.HyperionDriver;
import hmsice.drivers.resistive.AmplifierDriver;
import hmsice.drivers.resistive.T7Driver;
import hmsice.ext.iceload.IceLoadNotation;
import hmsice.ext.iceload.setup.ArrayFiles;
import hmsice.formats.ship.ShipFile;
import hmsice.formats.table.Row;
import hmsice.formats.table.Table;
import hmsice.icechart.IceCheck;
import hmsice.nmea.NmeaCheck;
import hmsice.oblique.Oblique;
import hmsice.planning.PlanningCheck;
import hmsice.rules.Scantling;
import hmsice.source.replay.ReplayDriver;
import hmsice.store.RetentionCheck;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tables, the ship file with every part's own section, and the files that it names. */
final class ShipTargets {
    private static final String SECTIONS = """
            notations: [Turn]
            steel: {youngs_modulus_mpa: 206000, poisson_ratio: 0.3}
            filter: {low_pass_hz: 50}
            web: {listen: 127.0.0.1, names: [bridge.example]}
            retention: {disk_gb: 100, samples_days: 90, years: 6}
            design: {ice_m: 1.2, speed_kn: 5, draught_m: 9.5}
            hull:
              displacement_t: 39000
              breadth_m: 27
              stem_angle_deg: 30
              waterline_angle_deg: 32
              bow:
                - &station {from_stem_m: 3, waterline_angle_deg: 42, normal_frame_angle_deg: 48}
                - {<<: *station, from_stem_m: 9}
                - {<<: *station, from_stem_m: 15}
                - {<<: *station, from_stem_m: 21}
              wave: [{x_m: 87, moment_mnm: 1230, shear_mn: 13.4}]
            features:
              planning:
                thrust: [{speed_kn: 0, thrust_kn: 2500}, {speed_kn: 18, thrust_kn: 1050}]
              ext-oblique: {working_side: port}
              ext-iceload:
                arrays:
                  - {id: a, matrix: matrix.csv, cells: cells.csv, frame_spacing_m: 0.45, capacity: {force_kn: 2500}}
            sources:
              icechart: {folder: charts, max_age_days: 10}
              nmea:
                ports:
                  - {id: gyro, type: serial, device: ttyUSB0, baud: 38400, transducers: {roll_deg: R1}}
                  - {id: network, type: udp, listen: 127.0.0.1, port: 60004}
                  - {id: panel, type: tcp, host: 127.0.0.1, port: 4001, alerts: acknowledge}
            """;
    private static final String CELLS = "cell,x_m,z_m,width_m,height_m\nC1,0,0,0.45,0.3\nC2,0.45,0,0.45,0.3\n";
    private static final String MATRIX = "gauge,C1,C2\nG1,100,10\nG2,10,100\nG3,50,50\n";

    private ShipTargets() {}

    static List<Target> all() {
        return List.of(
                new Target(
                        "table",
                        Target.texts(
                                "A title;;\r\n# note\r\n Name ;Value (m);\r\n船首;1,25;\r\n;;\r\n\"a;\"\"b\"\"\nc\";−2;\r\n",
                                "name value\na 1.5\nb 2e3\n"),
                        ShipTargets::table),
                new Target(
                        "ship-file",
                        Target.texts(Fixtures.SHIP + SECTIONS, Fixtures.SHIP + DriverTargets.INSTRUMENTS),
                        ShipTargets::shipFile),
                new Target("points", Target.texts(Fixtures.POINTS, scantlings()), ShipTargets::points),
                new Target("ice-load", scratch -> List.of(Parts.join(MATRIX, CELLS)), (input, scratch) -> {
                    byte[][] parts = Parts.split(input, 2);
                    double condition = ArrayFiles.read(
                                    scratch.write("matrix", parts[0]), scratch.write("cells", parts[1]))
                            .condition();
                    Target.require(Double.isFinite(condition), "a matrix that can be solved");
                }));
    }

    static Instrument configure(Ship.InstrumentEntry entry, Settings settings) {
        return Stream.of(new HyperionDriver(), new T7Driver(), new AmplifierDriver(), new ReplayDriver())
                .filter(driver -> driver.id().equals(entry.driver()))
                .findFirst()
                .orElseThrow(() -> new BadInputException("no such driver"))
                .configure(settings);
    }

    private static void table(byte[] input, Scratch scratch) throws IOException {
        Path file = scratch.write("table", input);
        try (Table table = Table.open(file, input.length % 2 == 0 ? List.of() : List.of("name"))) {
            for (Row row = table.next(); row != null; row = table.next()) {
                Target.require(!Double.isInfinite(row.number(1)), "no infinite number");
            }
        }
    }

    private static void shipFile(byte[] input, Scratch scratch) throws IOException {
        scratch.write("points.csv", Fixtures.POINTS);
        scratch.write("cells.csv", "cell,x_m,z_m,width_m,height_m\nC1,0,0,0.45,0.3\n");
        scratch.write("matrix.csv", "gauge,C1\nP1,100\n");
        scratch.write("trial.csv", "time,R1\n0,1\n0.1,2\n");
        // With no slash, and no escape that spells one, it can name no file outside the scratch folder.
        byte[] text = new String(input, StandardCharsets.ISO_8859_1)
                .replaceAll("[/\\\\]", "_")
                .getBytes(StandardCharsets.ISO_8859_1);
        Ship ship = ShipFile.read(scratch.write(ShipFile.NAME, text));
        for (Ship.InstrumentEntry entry : ship.instruments()) {
            Settings settings = entry.settings().fresh();
            configure(entry, settings);
            settings.verify();
        }
        Stream.<SectionCheck>of(
                        new BaseNotation(),
                        new WebCheck(),
                        new RetentionCheck(),
                        new PlanningCheck(),
                        new Oblique(),
                        new IceLoadNotation(),
                        new IceCheck(),
                        new NmeaCheck())
                .forEach(check -> check.verify(ship));
    }

    private static void points(byte[] input, Scratch scratch) throws IOException {
        scratch.write("points.csv", input);
        String text = input.length % 2 == 0 ? Fixtures.SHIP : Fixtures.SHIP.replace("PC6", "B1");
        for (Point point : ShipFile.read(scratch.write(ShipFile.NAME, text)).points()) {
            double mpa = point.threshold().mpa();
            Target.require(mpa > 0 && Double.isFinite(mpa), "a threshold that a load can reach");
        }
    }

    /** Every scantling, so that any member's formula is one word away. */
    private static String scantlings() {
        return "point,member,gauge,channels,region,side,x_m,z_m"
                + Arrays.stream(Scantling.values())
                        .map(each -> "," + each.column())
                        .collect(Collectors.joining())
                + "\nP1,frame,uniaxial,S1,bow,port,162,8.5"
                + Arrays.stream(Scantling.values())
                        .map(each -> "," + (each.min() + each.max()) / 2)
                        .collect(Collectors.joining())
                + "\n";
    }
}
