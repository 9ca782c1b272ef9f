package hmsice.api.operation;

import hmsice.api.monitor.Passage;
import hmsice.api.ship.Point;
import hmsice.api.ship.Ship;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A few seconds of the hull and its circumstances.
 *
 * @param indexes each working point's indexes in that time, four a second
 */
public record Moment(
        Ship ship,
        Passage passage,
        Circumstances circumstances,
        NotationStates notations,
        Map<String, List<Double>> indexes) {
    /** The greatest index among such points; NaN if none of them works. */
    public double peak(Predicate<Point> which) {
        return working(which)
                .flatMap(List::stream)
                .mapToDouble(index -> index)
                .max()
                .orElse(Double.NaN);
    }

    /** The greatest of their median indexes, which impacts do not move; NaN if none of them works. */
    public double sustained(Predicate<Point> which) {
        return working(which)
                .mapToDouble(each -> each.stream().sorted().toList().get(each.size() / 2))
                .max()
                .orElse(Double.NaN);
    }

    /** How many such points gave nothing. */
    public double unknown(Predicate<Point> which) {
        return (double) (Points.of(ship, which).size() - working(which).count());
    }

    private Stream<List<Double>> working(Predicate<Point> which) {
        return ship.points().stream()
                .filter(which)
                .map(point -> indexes.get(point.name()))
                .filter(Objects::nonNull);
    }
}
