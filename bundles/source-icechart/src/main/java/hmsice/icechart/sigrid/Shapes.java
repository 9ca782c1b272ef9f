package hmsice.icechart.sigrid;

import hmsice.api.BadInputException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;

/** Reads the polygons of a .shp file. */
final class Shapes {
    private static final int FILE_CODE = 9994;
    private static final int HEADER_BYTES = 100;
    private static final int BOX_BYTES = 32;
    /** Plain, with heights, and with measures. The extra values follow the points and are not read. */
    private static final Set<Integer> POLYGON_TYPES = Set.of(5, 15, 25);

    private Shapes() {}

    static boolean holdsPolygons(byte[] shp) {
        return shp.length >= HEADER_BYTES
                && POLYGON_TYPES.contains(
                        ByteBuffer.wrap(shp).order(ByteOrder.LITTLE_ENDIAN).getInt(32));
    }

    /** The rings of each record. A null shape has none, and keeps its place so that the attributes stay in step. */
    static List<List<Coordinate[]>> read(String file, byte[] shp) {
        ByteBuffer bytes = ByteBuffer.wrap(shp);
        if (shp.length < HEADER_BYTES || bytes.getInt(0) != FILE_CODE) {
            throw new BadInputException(file + " is not a shapefile; fetch the chart again");
        }
        if (!holdsPolygons(shp)) {
            throw new BadInputException(file + " holds no polygons; use the chart's polygon file, often named _pl_");
        }
        long length = 2L * bytes.getInt(24);
        if (length > shp.length) {
            throw new BadInputException(
                    file + " is cut short: " + shp.length + " of " + length + " bytes; copy it again");
        }
        List<List<Coordinate[]>> shapes = new ArrayList<>();
        long pointsLeft = ChartLimits.MOST_POINTS;
        try {
            for (int at = HEADER_BYTES; at < length; ) {
                int size = Math.multiplyExact(2, bytes.getInt(at + 4));
                ByteBuffer shape = bytes.slice(at + 8, size).order(ByteOrder.LITTLE_ENDIAN);
                pointsLeft -= cost(shape);
                if (pointsLeft < 0) {
                    throw ChartLimits.tooManyPoints();
                }
                shapes.add(rings(shape));
                at += 8 + size;
            }
        } catch (IndexOutOfBoundsException
                | IllegalArgumentException
                | ArithmeticException
                | BufferUnderflowException e) {
            throw new BadInputException(
                    file + ", record " + (shapes.size() + 1) + " is damaged; fetch the chart again", e);
        }
        return shapes;
    }

    /** In points, by the record's own length, which no false count can raise. */
    private static long cost(ByteBuffer shape) {
        int parts = shape.getInt(0) == 0 ? 0 : shape.getInt(Integer.BYTES + BOX_BYTES);
        require(parts >= 0 && parts <= shape.limit() / Integer.BYTES);
        return (1L + parts) * ChartLimits.POINTS_A_PART + shape.limit() / (2 * Double.BYTES);
    }

    private static List<Coordinate[]> rings(ByteBuffer shape) {
        int type = shape.getInt();
        if (type == 0) {
            return List.of();
        }
        shape.position(shape.position() + BOX_BYTES);
        int parts = shape.getInt();
        int points = shape.getInt();
        require(POLYGON_TYPES.contains(type)
                && parts >= 0
                && points >= 0
                && 4L * parts + 16L * points <= shape.remaining());
        int[] starts = new int[parts + 1];
        for (int part = 0; part < parts; part++) {
            starts[part] = shape.getInt();
        }
        starts[parts] = points;
        require(starts[0] == 0);
        List<Coordinate[]> rings = new ArrayList<>();
        for (int part = 0; part < parts; part++) {
            require(starts[part] <= starts[part + 1] && starts[part + 1] <= points);
            Coordinate[] ring = new Coordinate[starts[part + 1] - starts[part]];
            for (int i = 0; i < ring.length; i++) {
                ring[i] = new Coordinate(shape.getDouble(), shape.getDouble());
                require(ring[i].isValid());
            }
            rings.add(ring);
        }
        return rings;
    }

    private static void require(boolean sound) {
        if (!sound) {
            throw new IllegalArgumentException("impossible count or coordinate");
        }
    }
}
