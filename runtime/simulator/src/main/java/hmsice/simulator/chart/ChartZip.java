package hmsice.simulator.chart;

import static java.nio.charset.StandardCharsets.UTF_8;

import hmsice.api.ice.Position;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes polygons in degrees as a zipped SIGRID-3 shapefile. */
final class ChartZip {
    private static final List<String> FIELDS = List.of("POLY_TYPE", "CT", "CA", "SA", "CB", "SB");
    private static final int FIELD_WIDTH = 2;
    private static final int HEADER_BYTES = 100;
    private static final int POLYGON = 5;
    private static final String DEGREES = """
            GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]],\
            PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]]""";

    /**
     * @param codes the value of each field in turn, parted by spaces
     * @param ring closed and clockwise
     */
    record Patch(String codes, List<Position> ring) {
        int bytes() {
            return 48 + 16 * ring.size();
        }
    }

    private ChartZip() {}

    static byte[] of(String name, List<Patch> patches) throws IOException {
        byte[] shapes = new byte
                [HEADER_BYTES
                        + patches.stream().mapToInt(patch -> 8 + patch.bytes()).sum()];
        byte[] index = new byte[HEADER_BYTES + 8 * patches.size()];
        ByteBuffer shp = header(shapes, patches);
        ByteBuffer shx = header(index, patches).order(ByteOrder.BIG_ENDIAN);
        int number = 0;
        for (Patch patch : patches) {
            shx.putInt(shp.position() / 2).putInt(patch.bytes() / 2);
            shp.order(ByteOrder.BIG_ENDIAN).putInt(++number).putInt(patch.bytes() / 2);
            box(shp.order(ByteOrder.LITTLE_ENDIAN).putInt(POLYGON), patch.ring())
                    .putInt(1)
                    .putInt(patch.ring().size())
                    .putInt(0);
            patch.ring().forEach(corner -> shp.putDouble(corner.lon()).putDouble(corner.lat()));
        }
        Map<String, byte[]> parts =
                Map.of("shp", shapes, "shx", index, "dbf", table(patches), "prj", DEGREES.getBytes(UTF_8));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(name + "." + part.getKey()));
                zip.write(part.getValue());
            }
        }
        return bytes.toByteArray();
    }

    private static ByteBuffer header(byte[] content, List<Patch> patches) {
        ByteBuffer file = ByteBuffer.wrap(content).putInt(9994).position(24).putInt(content.length / 2);
        file.order(ByteOrder.LITTLE_ENDIAN).putInt(1000).putInt(POLYGON);
        return box(
                        file,
                        patches.stream().flatMap(patch -> patch.ring().stream()).toList())
                .position(HEADER_BYTES);
    }

    private static ByteBuffer box(ByteBuffer file, List<Position> corners) {
        var lons = corners.stream().mapToDouble(Position::lon).summaryStatistics();
        var lats = corners.stream().mapToDouble(Position::lat).summaryStatistics();
        return file.putDouble(lons.getMin())
                .putDouble(lats.getMin())
                .putDouble(lons.getMax())
                .putDouble(lats.getMax());
    }

    private static byte[] table(List<Patch> patches) {
        int headerBytes = 33 + 32 * FIELDS.size();
        int recordBytes = 1 + FIELD_WIDTH * FIELDS.size();
        ByteBuffer dbf =
                ByteBuffer.allocate(headerBytes + recordBytes * patches.size()).order(ByteOrder.LITTLE_ENDIAN);
        dbf.putInt(3)
                .putInt(patches.size())
                .putShort((short) headerBytes)
                .putShort((short) recordBytes)
                .position(32);
        for (String field : FIELDS) {
            dbf.put(Arrays.copyOf(field.getBytes(UTF_8), 11))
                    .put((byte) 'C')
                    .putInt(0)
                    .put((byte) FIELD_WIDTH)
                    .put(new byte[15]);
        }
        dbf.put((byte) '\r');
        for (Patch patch : patches) {
            dbf.put((byte) ' ');
            Arrays.stream(patch.codes().split(" ", -1))
                    .forEach(code -> dbf.put("%-2s".formatted(code).getBytes(UTF_8)));
        }
        return dbf.array();
    }
}
