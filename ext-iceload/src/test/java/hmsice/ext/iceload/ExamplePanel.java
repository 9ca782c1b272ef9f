package hmsice.ext.iceload;

import hmsice.api.ship.Ship;
import hmsice.ext.iceload.setup.ArrayFiles;
import hmsice.ext.iceload.solve.Influence;
import hmsice.formats.ship.ShipFile;
import hmsice.formats.table.Row;
import hmsice.formats.table.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The finite-element panel of runtime/simulator/panel, and a ship that carries it. */
public final class ExamplePanel {
    public static final Path FOLDER = Path.of(System.getProperty("hmsice.checkout"), "runtime/simulator/panel");
    public static final double CELL_M2 = 0.45 * 0.45;

    /** Noise-free shear strains under a known load. */
    public record Case(double[] strainsUe, double forceKn, boolean edge) {
        /** The panel is symmetric both ways. Mirroring its height reverses the shear. */
        Case mirrored(boolean lengthwise, boolean upright) {
            return new Case(
                    IntStream.range(0, 30)
                            .mapToDouble(i -> (upright ? -1 : 1)
                                    * strainsUe[(lengthwise ? 4 - i / 6 : i / 6) * 6 + (upright ? 5 - i % 6 : i % 6)])
                            .toArray(),
                    forceKn,
                    edge);
        }

        public Case plus(double share, Case other) {
            return new Case(
                    IntStream.range(0, 30)
                            .mapToDouble(i -> strainsUe[i] + share * other.strainsUe[i])
                            .toArray(),
                    forceKn + share * other.forceKn,
                    edge || other.edge);
        }
    }

    private ExamplePanel() {}

    public static Influence shear() throws IOException {
        return ArrayFiles.read(FOLDER.resolve("influence-shear.csv"), FOLDER.resolve("cells.csv"));
    }

    /** The fifteen computed loads, each as it is and in its three mirror images. */
    public static List<Case> cases() throws IOException {
        List<Case> cases = new ArrayList<>();
        try (Table strains = Table.open(FOLDER.resolve("strains-shear.csv"), List.of("t_s"));
                Table loads = Table.open(FOLDER.resolve("loads.csv"), List.of("t_s"))) {
            for (Row load = loads.next(); load != null; load = loads.next()) {
                Row row = strains.next();
                Case given = new Case(
                        IntStream.rangeClosed(1, 30).mapToDouble(row::number).toArray(),
                        load.number("force_kn"),
                        load.text("edge").equals("true"));
                IntStream.range(0, 4).forEach(image -> cases.add(given.mirrored(image % 2 == 1, image >= 2)));
            }
        }
        return cases;
    }

    /** Writes and reads a ship whose array is centred 8.2 m above base, after an edit of each file's text. */
    public static Ship ship(Path folder, UnaryOperator<String> edit) throws IOException {
        List<String> gauges = shear().gauges();
        String points = IntStream.range(0, 30)
                .mapToObj(i -> String.format(
                        Locale.ROOT,
                        "P-%1$s,frame,shear,%1$sa|%1$sb,bow,port,150,%2$.3f,200\n",
                        gauges.get(i),
                        7.075 + i % 6 * 0.45))
                .collect(Collectors.joining("", "point,member,gauge,channels,region,side,x_m,z_m,threshold_mpa\n", ""));
        Files.writeString(folder.resolve("points.csv"), edit.apply(points));
        Files.writeString(
                folder.resolve("matrix.csv"), edit.apply(Files.readString(FOLDER.resolve("influence-shear.csv"))));
        Files.writeString(folder.resolve("cells.csv"), edit.apply(Files.readString(FOLDER.resolve("cells.csv"))));
        return ShipFile.read(Files.writeString(folder.resolve("ship.yaml"), edit.apply("""
                format: 1
                name: Example
                imo: 9999993
                ice_class: PC6
                length_m: 174.1
                uiwl_m: 10.5
                liwl_m: 6.0
                points: points.csv
                features:
                  ext-iceload:
                    interval_min: 5
                    arrays:
                      - id: bow
                        matrix: matrix.csv
                        cells: cells.csv
                        point_prefix: P-
                        frame_spacing_m: 0.45
                        capacity: {force_kn: 1000}
                """)));
    }
}
