package hmsice.icechart.sigrid;

import hmsice.api.ice.Position;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/**
 * For charts in degrees: distance and bearing from the nearer pole. On it a ring that crosses 180° or circles the pole
 * is a ring like any other.
 *
 * @param pole 1 for north, −1 for south
 */
record PolarPlane(int pole) implements Plane {
    private static final double M_PER_DEGREE = 111_120;
    /** Edges are straight here, except that one along a parallel follows it: steps this long keep within 8 m. */
    private static final double STEP_DEG = 0.25;

    private static final double SAME_DEG = 1e-5;

    @Override
    public Coordinate place(Position position) {
        double radius = (90 - pole * position.lat()) * M_PER_DEGREE;
        double angle = Math.toRadians(Math.IEEEremainder(position.lon(), 360));
        // 180° east and west must be one line, or a ring split there would leave a crack.
        double sine = Math.abs(angle) == Math.PI ? 0 : Math.sin(angle);
        return new Coordinate(radius * sine, -radius * Math.cos(angle));
    }

    @Override
    public Position position(Coordinate point) {
        double lat = pole * (90 - Math.hypot(point.x, point.y) / M_PER_DEGREE);
        return new Position(lat, Math.toDegrees(Math.atan2(point.x, -point.y)));
    }

    @Override
    public Coordinate[] ring(Coordinate[] written, long pointsLeft) {
        List<Coordinate> ring = new ArrayList<>();
        int corners = written.length - 1;
        for (int i = 0; i < corners; i++) {
            Coordinate from = written[i];
            Coordinate to = written[i + 1];
            double east = sweepDeg(written[(i + corners - 1) % corners], from, to, written[(i + 2) % corners]);
            int steps = Math.abs(to.y - from.y) < SAME_DEG ? (int) (Math.abs(east) / STEP_DEG) + 1 : 1;
            if (ring.size() + steps > pointsLeft) {
                throw ChartLimits.tooManyPoints();
            }
            for (int step = 0; step < steps; step++) {
                ring.add(place(new Position(from.y, from.x + east * step / steps)));
            }
        }
        ring.add(ring.get(0));
        return ring.toArray(Coordinate[]::new);
    }

    /** An edge takes the short way round, except the side of a box that runs from −180° to 180°. */
    private static double sweepDeg(Coordinate before, Coordinate from, Coordinate to, Coordinate after) {
        double east = to.x - from.x;
        boolean boxSide = Math.abs(Math.abs(east) - 360) < SAME_DEG
                && Math.abs(before.x - from.x) < SAME_DEG
                && Math.abs(after.x - to.x) < SAME_DEG
                && (before.y - from.y) * (after.y - to.y) > 0;
        return boxSide ? east : Math.IEEEremainder(east, 360);
    }
}
