package hmsice.icechart;

import static java.nio.charset.StandardCharsets.UTF_8;

import hmsice.icechart.sigrid.ChartFiles;
import hmsice.icechart.sigrid.SigridChart;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes small shapefiles. */
public final class TestChart {
    private static final List<String> FIELDS =
            List.of("POLY_TYPE", "CT", "CA", "SA", "FA", "CB", "SB", "CC", "SC", "CN", "CD");

    private final ByteBuffer shp = ByteBuffer.allocate(1 << 19).position(100);
    private final StringBuilder rows = new StringBuilder();
    private int count;
    private String prj = "GEOGCS[\"GCS_WGS_1984\"]";

    public static double[] box(double west, double south, double east, double north) {
        return new double[] {west, south, west, north, east, north, east, south, west, south};
    }

    /** One polygon over 0–10°E, 70–80°N. */
    public static TestChart of(String egg) {
        return new TestChart().add(egg, box(0, 70, 10, 80));
    }

    public TestChart prj(String wkt) {
        prj = wkt;
        return this;
    }

    /** The egg is like "CT=90 SA=93", with "*" in front for a deleted record. No rings make a null shape. */
    public TestChart add(String egg, double[]... rings) {
        int points = Arrays.stream(rings).mapToInt(ring -> ring.length / 2).sum();
        shp.order(ByteOrder.BIG_ENDIAN)
                .putInt(++count)
                .putInt(rings.length == 0 ? 2 : 22 + 2 * rings.length + 8 * points);
        shp.order(ByteOrder.LITTLE_ENDIAN).putInt(rings.length == 0 ? 0 : 5);
        if (rings.length > 0) {
            shp.put(new byte[32]).putInt(rings.length).putInt(points);
            int start = 0;
            for (double[] ring : rings) {
                shp.putInt(start);
                start += ring.length / 2;
            }
            Arrays.stream(rings).flatMapToDouble(Arrays::stream).forEach(shp::putDouble);
        }
        rows.append(egg.startsWith("*") ? '*' : ' ');
        for (String field : FIELDS) {
            Matcher value = Pattern.compile(field + "=(\\S*)").matcher(egg);
            rows.append("%-4s".formatted(value.find() ? value.group(1) : field.length() > 2 ? "I" : "-9"));
        }
        return this;
    }

    public ChartFiles files(String name) {
        shp.order(ByteOrder.BIG_ENDIAN).putInt(0, 9994).putInt(24, shp.position() / 2);
        shp.order(ByteOrder.LITTLE_ENDIAN).putInt(32, 5);
        int header = 33 + 32 * FIELDS.size();
        ByteBuffer dbf = ByteBuffer.allocate(header + rows.length()).order(ByteOrder.LITTLE_ENDIAN);
        dbf.put(new byte[] {3, 121, 9, 8})
                .putInt(count)
                .putShort((short) header)
                .putShort((short) (1 + 4 * FIELDS.size()));
        for (int i = 0; i < FIELDS.size(); i++) {
            dbf.put(32 + 32 * i, FIELDS.get(i).toLowerCase(Locale.ROOT).getBytes(UTF_8))
                    .put(48 + 32 * i, (byte) 4);
        }
        dbf.put(header - 1, ("\r" + rows).getBytes(UTF_8));
        return new ChartFiles(
                name,
                new TreeMap<>(Map.of(
                        "shp",
                        Arrays.copyOf(shp.array(), shp.position()),
                        "dbf",
                        dbf.array(),
                        "prj",
                        prj.getBytes(UTF_8))));
    }

    public SigridChart chart() {
        return new SigridChart(files("test"));
    }
}
