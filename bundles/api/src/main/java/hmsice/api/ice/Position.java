package hmsice.api.ice;

import hmsice.api.voyage.ShipData;
import hmsice.api.voyage.TrackPoint;
import java.time.Instant;
import java.util.Optional;

/** Degrees, north and east positive. Distances are along great circles of a sphere with 60 miles to the degree. */
public record Position(double lat, double lon) {
    private static final double NM_PER_RADIAN = 60 * 180 / Math.PI;

    /** Empty without a fresh fix. */
    public static Optional<Position> of(ShipData data, Instant now) {
        return TrackPoint.of(data, now).map(point -> new Position(point.lat(), point.lon()));
    }

    public double distanceNm(Position other) {
        double north = Math.sin(Math.toRadians(other.lat - lat) / 2);
        double east = Math.sin(Math.toRadians(other.lon - lon) / 2);
        double haversine = north * north + cos(lat) * cos(other.lat) * east * east;
        return 2 * Math.asin(Math.min(1, Math.sqrt(haversine))) * NM_PER_RADIAN;
    }

    /** The course on which the great circle to the other sets out. */
    public double courseDeg(Position other) {
        double east = sin(other.lon - lon) * cos(other.lat);
        double north = cos(lat) * sin(other.lat) - sin(lat) * cos(other.lat) * cos(other.lon - lon);
        return Math.toDegrees(Math.atan2(east, north));
    }

    public Position ahead(double courseDeg, double distanceNm) {
        double arc = distanceNm / NM_PER_RADIAN;
        double up = sin(lat) * Math.cos(arc) + cos(lat) * Math.sin(arc) * cos(courseDeg);
        double out = cos(lat) * Math.cos(arc) - sin(lat) * Math.sin(arc) * cos(courseDeg);
        double east = Math.sin(arc) * sin(courseDeg);
        return new Position(
                Math.toDegrees(Math.atan2(up, Math.hypot(out, east))),
                Math.IEEEremainder(lon + Math.toDegrees(Math.atan2(east, out)), 360));
    }

    private static double sin(double degrees) {
        return Math.sin(Math.toRadians(degrees));
    }

    private static double cos(double degrees) {
        return Math.cos(Math.toRadians(degrees));
    }
}
