package hmsice.api.operation;

import hmsice.api.plugin.Notation;
import hmsice.api.ship.Member;
import hmsice.api.ship.Point;
import hmsice.api.ship.Region;
import hmsice.api.ship.Ship;
import hmsice.api.ship.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/** Ways to pick points, for layout rules and figures alike. */
public final class Points {
    public static final List<Side> BOTH_SIDES = List.of(Side.PORT, Side.STARBOARD);

    /** A hull-girder gauge measures the whole ship's bending or shear, not the ice on its place. */
    public static final Predicate<Point> LOCAL = point -> point.member() != Member.HULL_GIRDER;

    public static final Predicate<Point> SHELL_ROSETTE =
            point -> point.member() == Member.PLATE && point.gauge().channels() == 3;

    /** Points this close along the ship are in one cross-section. */
    private static final double SECTION_LENGTH_M = 1;

    private Points() {}

    public static Predicate<Point> in(Region... regions) {
        return LOCAL.and(point -> Arrays.asList(regions).contains(point.region()));
    }

    public static Predicate<Point> on(Side side) {
        return point -> point.side() == side;
    }

    public static Predicate<Point> onBottom(Design design) {
        return LOCAL.and(point -> point.zM() <= design.bottomM());
    }

    public static List<Point> of(Ship ship, Predicate<Point> which) {
        return ship.points().stream().filter(which).toList();
    }

    /** Whether the alert names such a point. */
    public static boolean named(Notation.Situation situation, Predicate<Point> which) {
        return of(situation.ship(), which).stream()
                .anyMatch(point -> situation.alert().points().contains(point.name()));
    }

    /** The cross-sections, aft first and sharing no point, that pass a test. */
    public static List<List<Point>> sections(List<Point> points, Predicate<List<Point>> test) {
        List<List<Point>> sections = new ArrayList<>();
        double takenToM = Double.NEGATIVE_INFINITY;
        for (double fromM :
                points.stream().mapToDouble(Point::xM).distinct().sorted().toArray()) {
            List<Point> section = points.stream()
                    .filter(point -> point.xM() >= fromM && point.xM() <= fromM + SECTION_LENGTH_M)
                    .toList();
            if (fromM > takenToM && test.test(section)) {
                sections.add(section);
                takenToM = fromM + SECTION_LENGTH_M;
            }
        }
        return sections;
    }
}
