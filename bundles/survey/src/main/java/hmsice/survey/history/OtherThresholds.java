package hmsice.survey.history;

import hmsice.api.BadInputException;
import hmsice.api.Spelling;
import hmsice.api.ship.Point;
import hmsice.api.ship.Threshold;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Thresholds to try: the given one for a named point, else the recorded one times a scale. */
public record OtherThresholds(double scale, Map<String, Double> mpa) {
    public static final OtherThresholds AS_RECORDED = new OtherThresholds(1, Map.of());

    /** Bad input unless every number is sensible and every name is a point. */
    public void check(List<Point> points) {
        List<String> names = points.stream().map(Point::name).toList();
        List<String> problems = new ArrayList<>();
        if (!(scale >= 0.01 && scale <= 100)) {
            problems.add("scale: " + scale
                    + " is out of range; use 0.01 to 100, where 0.9 lowers every threshold by a tenth");
        }
        mpa.forEach((point, value) -> {
            if (!names.contains(point)) {
                problems.add("threshold: this passage has no point '" + point + "'"
                        + Spelling.nearest(point, names)
                                .map(near -> "; did you mean '" + near + "'?")
                                .orElse(""));
            } else if (value == null || !(value >= 1 && value <= 2000)) {
                problems.add("threshold of " + point + ": " + value + " is out of range; use 1 to 2000 MPa");
            }
        });
        if (!problems.isEmpty()) {
            throw new BadInputException(problems);
        }
    }

    Point applyTo(Point point) {
        double threshold =
                mpa.getOrDefault(point.name(), scale * point.threshold().mpa());
        return new Point(
                point.name(),
                point.member(),
                point.gauge(),
                point.channels(),
                point.region(),
                point.side(),
                point.xM(),
                point.zM(),
                Threshold.byDesigner(threshold),
                point.thermal());
    }
}
