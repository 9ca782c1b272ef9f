package hmsice.polaris;

import static java.nio.charset.StandardCharsets.UTF_8;

import hmsice.api.BadInputException;
import hmsice.fuzz.Target;
import hmsice.polaris.route.Leg;
import hmsice.polaris.route.RouteFile;
import hmsice.rules.polaris.PolarisClass;
import java.util.List;

/** Routes and tracks, and ice typed on the command line. */
public final class PolarisTargets {
    private static final String CSV = "name;Latitude;Longitude\nA;75°30.0'N;060-15.5E\nB;N 76 00 30;-179,5\n";
    private static final String GPX = """
            <?xml version="1.0" encoding="UTF-8"?>
            <gpx><rte><rtept lat="75.5" lon="60"><name>A &amp; B</name></rtept><rtept lat="76" lon="61"/></rte></gpx>""";
    private static final String RTZ = """
            <route xmlns="urn:x"><waypoints><defaultWaypoint><leg geometryType="Loxodrome"/></defaultWaypoint>
            <waypoint name="A"><position lat="75.5" lon="60"/><extensions><a/></extensions></waypoint>
            <waypoint><position lat="76" lon="61"/><leg geometryType="Orthodrome"/></waypoint></waypoints></route>""";

    private PolarisTargets() {}

    public static List<Target> all() {
        return List.of(
                new Target("route", Target.texts(CSV, GPX, RTZ), (input, scratch) -> {
                    for (Leg leg : Leg.of(RouteFile.read(scratch.write("route", input)))) {
                        Target.require(
                                Double.isFinite(leg.lengthNm() + leg.at(0.5).lon()), "a leg that can be followed");
                    }
                }),
                new Target("typed-ice", Target.texts("IA Super,thick_fy=7,ice_free=3/10"), (input, scratch) -> {
                    List<String> words = List.of(new String(input, UTF_8).split(",", -1));
                    if (PolarisClass.parse(words.get(0)).isEmpty()) {
                        throw new BadInputException("no such class");
                    }
                    TypedIce.parse(words.subList(1, words.size()));
                }));
    }
}
