package hmsice.polaris.route;

import hmsice.api.ice.Position;
import java.util.List;
import java.util.stream.IntStream;

/** The way from one waypoint to the next, on a sphere, the short way round. */
public record Leg(Position from, Position to, boolean rhumb) {
    /** Mercator's scale has no end at the pole itself. */
    private static final double HIGHEST_LAT = 89.9999;

    private static final double LEVEL_DEG = 1e-7;

    public static List<Leg> of(List<Waypoint> route) {
        return IntStream.range(1, route.size())
                .mapToObj(i -> new Leg(
                        route.get(i - 1).position(),
                        route.get(i).position(),
                        route.get(i).rhumb()))
                .toList();
    }

    public double lengthNm() {
        if (!rhumb) {
            return from.distanceNm(to);
        }
        double north = to.lat() - from.lat();
        double shrink =
                level() ? Math.cos(Math.toRadians(from.lat())) : north / (mercator(to.lat()) - mercator(from.lat()));
        return 60 * Math.hypot(north, shrink * eastDeg());
    }

    /** After a share of its length, from 0 to 1. */
    public Position at(double share) {
        if (!rhumb) {
            return from.ahead(from.courseDeg(to), share * lengthNm());
        }
        double lat = from.lat() + share * (to.lat() - from.lat());
        double eastShare =
                level() ? share : (mercator(lat) - mercator(from.lat())) / (mercator(to.lat()) - mercator(from.lat()));
        return new Position(lat, Math.IEEEremainder(from.lon() + eastShare * eastDeg(), 360));
    }

    private boolean level() {
        return Math.abs(mercator(to.lat()) - mercator(from.lat())) < LEVEL_DEG;
    }

    private double eastDeg() {
        return Math.IEEEremainder(to.lon() - from.lon(), 360);
    }

    private static double mercator(double lat) {
        double held = Math.max(-HIGHEST_LAT, Math.min(HIGHEST_LAT, lat));
        return Math.toDegrees(Math.log(Math.tan(Math.toRadians(45 + held / 2))));
    }
}
