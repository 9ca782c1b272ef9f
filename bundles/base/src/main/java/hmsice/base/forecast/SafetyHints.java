package hmsice.base.forecast;

import hmsice.api.Text;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.Condition;
import hmsice.api.monitor.Level;
import hmsice.api.ship.Place;
import hmsice.rules.GuideAdvice;
import hmsice.statistics.Forecast;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Raises a safety hint for a place when the median of its forecast reaches 1.0 (1.3.8, 2.8.1). */
final class SafetyHints {
    /** A hint stands until the median is under this, so that it does not come and go. */
    private static final double RELEASE_INDEX = 0.9;

    private static final double HOLD_S = 150;
    private static final Text TITLE = new Text("Forecast reaches the threshold: %s", "预报将达到安全阈值：%s");
    private static final Text DANGER = new Text(
            "If the ice goes on like this, the index is likely to reach 1.0 within %d minutes.",
            "若冰况持续，评定指标很可能在 %d 分钟内达到 1.0。");

    private final Map<Place, Condition> standing = new HashMap<>();

    boolean stands(Place place) {
        return standing.containsKey(place);
    }

    /**
     * The condition to report for a place, if there is one.
     *
     * @param points the forecasts of its points, by name
     */
    Optional<Condition> judge(Place place, @Nullable Forecast forecast, Map<String, Forecast> points) {
        Condition before = standing.get(place);
        if (forecast == null || median(forecast) < (before == null ? Level.ALARM_INDEX : RELEASE_INDEX)) {
            return Optional.ofNullable(standing.remove(place)).map(Condition::ended);
        }
        int minutes = forecast.reachesLimit().orElse(forecast.farthest()).minutes();
        Condition hint = new Condition(
                "forecast/" + place.key(),
                AlertKind.SAFETY_HINT,
                TITLE.with(place.label()),
                place,
                named(points, before == null ? List.of() : before.points()),
                median(forecast),
                DANGER.with(minutes),
                List.of(GuideAdvice.forRegion(place.region()).advice()),
                HOLD_S);
        standing.put(place, hint);
        return Optional.of(hint);
    }

    List<Condition> end() {
        List<Condition> ended = standing.values().stream().map(Condition::ended).toList();
        standing.clear();
        return ended;
    }

    /** The points that lead. One that was named stays while it is near, since each new name sounds the alert again. */
    private static List<String> named(Map<String, Forecast> points, List<String> before) {
        double lead =
                points.values().stream().mapToDouble(SafetyHints::median).max().orElse(0);
        double least = Math.min(lead, Level.ALARM_INDEX);
        List<String> kept = before.stream()
                .filter(name -> points.containsKey(name) && median(points.get(name)) >= RELEASE_INDEX * least)
                .toList();
        // Newcomers join a standing hint only when they are clearly over.
        double joining = kept.isEmpty() ? least : Level.ALARM_INDEX / RELEASE_INDEX;
        return points.entrySet().stream()
                .filter(point -> kept.contains(point.getKey()) || median(point.getValue()) >= joining)
                .sorted(Comparator.comparingDouble(point -> -median(point.getValue())))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static double median(Forecast forecast) {
        return forecast.farthest().q50();
    }
}
