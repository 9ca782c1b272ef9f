package hmsice.base.forecast;

import hmsice.api.Keyword;
import hmsice.api.ship.Place;
import hmsice.api.ship.Point;
import hmsice.api.ship.Ship;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What a forecast is for: a point, or a region on one side.
 *
 * @param name the point's name, or the place's key
 * @param points positions in the ship's list
 */
record Subject(Scope scope, String name, Place place, int[] points) {
    enum Scope implements Keyword {
        REGION,
        POINT
    }

    static List<Subject> pointsOf(Ship ship) {
        List<Point> points = ship.points();
        return IntStream.range(0, points.size())
                .mapToObj(i -> new Subject(
                        Scope.POINT, points.get(i).name(), points.get(i).place(), new int[] {i}))
                .toList();
    }

    static List<Subject> placesOf(Ship ship) {
        List<Point> points = ship.points();
        return points.stream()
                .map(Point::place)
                .distinct()
                .sorted(Comparator.comparing(Place::region).thenComparing(Place::side))
                .map(place -> new Subject(
                        Scope.REGION,
                        place.key(),
                        place,
                        IntStream.range(0, points.size())
                                .filter(i -> points.get(i).place().equals(place))
                                .toArray()))
                .toList();
    }
}
