package hmsice.icechart.sigrid;

import hmsice.api.BadInputException;
import hmsice.api.ice.Position;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.Projection;

/** A Lambert conic or polar stereographic plane, from a .prj file in ESRI or OGC wording. */
final class ProjectedPlane implements Plane {
    private static final String NUMBER = "\\s*,\\s*([-+]?\\d++\\.?\\d*+(?:e[-+]?\\d++)?)";
    private static final String NAMED = "\\s*[\\[(]\\s*\"([^\"]*)\"";
    private static final Pattern PROJECTION = Pattern.compile("(?i)(?:PROJECTION|METHOD)" + NAMED);
    private static final Pattern PARAMETER = Pattern.compile("(?i)PARAMETER" + NAMED + NUMBER);
    private static final Pattern SPHEROID = Pattern.compile("(?i)SPHEROID" + NAMED + NUMBER + NUMBER);
    private static final Pattern UNIT = Pattern.compile("(?i)UNIT" + NAMED + NUMBER);

    /** Some times round the earth: a conic or stereographic chart stays well within it. */
    private static final double FARTHEST_M = 1e9;

    private final String file;
    private final Projection projection;
    private final double metresPerUnit;

    ProjectedPlane(String file, String wkt) {
        this.file = file;
        Map<String, Double> given = new HashMap<>();
        PARAMETER.matcher(wkt).results().forEach(each -> given.put(key(each.group(1)), Double.valueOf(each.group(2))));
        given.forEach((name, value) -> requireAngleInRange(file, name, value));
        List<Double> units = UNIT.matcher(wkt)
                .results()
                .map(each -> Double.valueOf(each.group(2)))
                .toList();
        metresPerUnit = units.size() < 2 ? 1 : units.get(units.size() - 1);
        String definition = shape(file, wkt, given) + ellipsoid(file, wkt)
                + " +lon_0="
                + plain(given.getOrDefault(
                        "central_meridian",
                        given.getOrDefault(
                                "longitude_of_origin",
                                given.getOrDefault("straight_vertical_longitude_from_pole", 0.0))))
                + " +k_0=" + plain(given.getOrDefault("scale_factor", 1.0))
                + " +x_0=" + plain(metresPerUnit * given.getOrDefault("false_easting", 0.0))
                + " +y_0=" + plain(metresPerUnit * given.getOrDefault("false_northing", 0.0));
        try {
            projection = new CRSFactory().createFromParameters(file, definition).getProjection();
            requireReversible();
        } catch (Proj4jException | NumberFormatException e) {
            throw new BadInputException(
                    file + ": its parameters are impossible (" + e.getMessage() + "); fetch the chart again", e);
        }
    }

    /** The library brings an angle into range one turn at a time, which for a huge one never ends. */
    private static void requireAngleInRange(String file, String name, double value) {
        int mostDeg = name.matches(".*(latitude|parallel).*") ? 90 : 360;
        if (name.matches(".*(latitude|parallel|longitude|meridian).*") && Math.abs(value) > mostDeg) {
            throw new BadInputException(
                    file + ": its " + name + " is " + value + "°, beyond ±" + mostDeg + "°; fetch the chart again");
        }
    }

    /** A scale, radius or unit of 0 or without end is accepted by the library, and would put all ice in one place. */
    private void requireReversible() {
        Position probe = new Position(
                Math.copySign(70, projection.getProjectionLatitude1() + projection.getProjectionLatitude()),
                projection.getProjectionLongitudeDegrees());
        if (!(position(place(probe)).distanceNm(probe) < 1 && metresPerUnit > 0)) {
            throw new Proj4jException("no position can be found by them");
        }
    }

    /** NaN for the one place that the projection cannot show, the far pole. */
    @Override
    public Coordinate place(Position position) {
        try {
            ProjCoordinate point = projection.project(
                    new ProjCoordinate(Math.IEEEremainder(position.lon(), 360), position.lat()), new ProjCoordinate());
            return new Coordinate(point.x, point.y);
        } catch (Proj4jException e) {
            return new Coordinate(Double.NaN, Double.NaN);
        }
    }

    @Override
    public Position position(Coordinate point) {
        ProjCoordinate degrees = projection.inverseProject(new ProjCoordinate(point.x, point.y), new ProjCoordinate());
        return new Position(degrees.y, degrees.x);
    }

    @Override
    public Coordinate[] ring(Coordinate[] written, long pointsLeft) {
        if (!Arrays.stream(written).allMatch(point -> Math.hypot(point.x, point.y) * metresPerUnit < FARTHEST_M)) {
            throw new BadInputException(file + ": by it, the chart lies far outside the earth; fetch the chart again");
        }
        return Arrays.stream(written)
                .map(point -> new Coordinate(point.x * metresPerUnit, point.y * metresPerUnit))
                .toArray(Coordinate[]::new);
    }

    private static String shape(String file, String wkt, Map<String, Double> given) {
        Matcher named = PROJECTION.matcher(wkt);
        String name = named.find() ? named.group(1) : "unnamed";
        double origin = given.getOrDefault("latitude_of_origin", Double.NaN);
        double parallel = given.getOrDefault("standard_parallel_1", origin);
        String kind = key(name);
        boolean conic = kind.matches("lambert_conformal_conic(_[12]sp)?");
        boolean polar = kind.matches("polar_stereographic(_variant_[ab])?|stereographic_(north|south)_pole")
                || (kind.equals("stereographic") && Math.abs(origin) == 90);
        if (!conic && !polar) {
            throw new BadInputException(
                    file + ": the projection " + name
                            + " is not supported; convert the chart to degrees, Lambert conformal conic or polar stereographic");
        }
        if (Double.isNaN(parallel)) {
            throw new BadInputException(
                    file + ": it gives no Standard_Parallel_1 or Latitude_Of_Origin; export it in ESRI wording");
        }
        if (conic) {
            return "+proj=lcc +lat_1=" + plain(parallel) + " +lat_2="
                    + plain(given.getOrDefault("standard_parallel_2", parallel)) + " +lat_0="
                    + plain(Double.isNaN(origin) ? 0 : origin);
        }
        int pole = kind.contains("south") || parallel < 0 ? -1 : 1;
        return "+proj=stere +lat_0=" + 90 * pole + " +lat_ts=" + plain(pole * Math.abs(parallel));
    }

    private static String ellipsoid(String file, String wkt) {
        Matcher spheroid = SPHEROID.matcher(wkt);
        if (!spheroid.find()) {
            throw new BadInputException(file + ": it gives no SPHEROID; export it in ESRI wording");
        }
        double radius = Double.parseDouble(spheroid.group(2));
        double inverseFlattening = Double.parseDouble(spheroid.group(3));
        return " +a=" + plain(radius) + " +b="
                + plain(inverseFlattening == 0 ? radius : radius * (1 - 1 / inverseFlattening));
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[()]", "").replace(' ', '_');
    }

    private static String plain(double value) {
        return String.format(Locale.ROOT, "%.10f", value);
    }
}
