package hmsice.base.alerts;

import hmsice.api.Text;
import hmsice.api.monitor.Alert;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.AlertState;
import hmsice.api.monitor.Condition;
import hmsice.api.monitor.Level;
import hmsice.api.ship.Place;
import hmsice.api.ship.Point;
import hmsice.rules.GuideAdvice;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Turns indexes into one condition per region and side (2.7.6). A single sample raises it. It falls only on readings
 * that show a lower index for some seconds, so a gauge that fails keeps the level it had.
 */
public final class StressConditions {
    private static final String ID_PREFIX = "stress/";
    private static final Duration HOLD = Duration.ofSeconds(10);
    private static final double HYSTERESIS = 0.05;
    private static final double REPEATED_WITHIN_S = 5;

    private static final Text OVER = new Text("Stress over the threshold: %s", "应力超过安全阈值：%s");
    private static final Text NEAR = new Text("Stress near the threshold: %s", "应力接近安全阈值：%s");
    private static final Text SATURATED = new Text("Load beyond the gauge's range: %s", "载荷超出传感器量程：%s");

    private final Map<Place, Map<String, Raised>> raised = new LinkedHashMap<>();
    private final Set<Place> changed = new LinkedHashSet<>();

    /** A point at warning or alarm, with its peak at each. */
    private static final class Raised {
        Level level = Level.NORMAL;
        Instant warningUntil = Instant.MIN;
        Instant alarmUntil = Instant.MIN;
        double alarmPeak = Double.NaN;
        double warningPeak = Level.WARNING_INDEX;

        void judge(double index, boolean atLimit, Instant now) {
            if (atLimit || index >= Level.ALARM_INDEX - (level == Level.ALARM ? HYSTERESIS : 0)) {
                alarmUntil = now.plus(HOLD);
                alarmPeak = Double.isNaN(alarmPeak) || index > alarmPeak ? index : alarmPeak;
            } else if (!now.isBefore(alarmUntil)) {
                alarmPeak = Double.NaN;
            }
            if (index >= Level.WARNING_INDEX - HYSTERESIS) {
                warningUntil = now.plus(HOLD);
                warningPeak = index < Level.ALARM_INDEX ? Math.max(warningPeak, index) : warningPeak;
            }
            level = now.isBefore(alarmUntil) ? Level.ALARM : now.isBefore(warningUntil) ? Level.WARNING : Level.NORMAL;
        }

        double peak() {
            return level == Level.ALARM ? alarmPeak : warningPeak;
        }
    }

    /** Takes up the alerts that stood before a restart, for the points that the ship still has. */
    public void resume(List<Alert> alerts, List<Point> points, Instant now) {
        for (Alert alert : alerts) {
            if (alert.id().startsWith(ID_PREFIX) && alert.state() != AlertState.RECTIFIED) {
                boolean saturated = alert.kind() == AlertKind.ALARM && !(alert.peakIndex() >= Level.ALARM_INDEX);
                points.stream()
                        .filter(point -> alert.points().contains(point.name()))
                        .forEach(point -> judge(point, alert.peakIndex(), saturated, now));
            }
        }
    }

    public void judge(Point point, double index, boolean saturated, Instant now) {
        boolean raises = saturated || index >= Level.WARNING_INDEX;
        if (!raises && (raised.isEmpty() || Double.isNaN(index))) {
            return;
        }
        Place place = point.place();
        Raised state = raises
                ? raised.computeIfAbsent(place, unused -> new HashMap<>())
                        .computeIfAbsent(point.name(), unused -> new Raised())
                : raised.getOrDefault(place, Map.of()).get(point.name());
        if (state != null) {
            Level before = state.level;
            state.judge(index, saturated, now);
            if (state.level != before) {
                changed.add(place);
            }
        }
    }

    /** The conditions in which a point has changed level since the last call. */
    public List<Condition> changes() {
        return conditions(changed);
    }

    public List<Condition> all() {
        return conditions(raised.keySet());
    }

    /** Ends them all, with the passage. */
    public List<Condition> end() {
        List<Condition> ended = all().stream().map(Condition::ended).toList();
        raised.clear();
        return ended;
    }

    private List<Condition> conditions(Set<Place> places) {
        List<Condition> conditions =
                List.copyOf(places).stream().map(this::condition).toList();
        changed.clear();
        return conditions;
    }

    private Condition condition(Place place) {
        Map<String, Raised> points = Objects.requireNonNull(raised.get(place));
        points.values().removeIf(state -> state.level == Level.NORMAL);
        if (points.isEmpty()) {
            raised.remove(place);
        }
        boolean alarm = points.values().stream().anyMatch(state -> state.level == Level.ALARM);
        List<Map.Entry<String, Raised>> worstFirst = points.entrySet().stream()
                .filter(entry -> !alarm || entry.getValue().level == Level.ALARM)
                .sorted(Comparator.comparingDouble(entry -> -entry.getValue().peak()))
                .toList();
        double peak =
                worstFirst.isEmpty() ? Double.NaN : worstFirst.get(0).getValue().peak();
        // A saturated gauge shows only the least that the index can be.
        boolean beyondRange = alarm && !(peak >= Level.ALARM_INDEX);
        GuideAdvice guide = GuideAdvice.forRegion(place.region());
        return new Condition(
                ID_PREFIX + place.key(),
                alarm ? AlertKind.ALARM : AlertKind.WARNING,
                (beyondRange ? SATURATED : alarm ? OVER : NEAR).with(place.label()),
                place,
                worstFirst.stream().map(Map.Entry::getKey).toList(),
                beyondRange ? Double.NaN : peak,
                guide.danger(),
                List.of(guide.advice()),
                points.isEmpty() ? 0 : REPEATED_WITHIN_S);
    }
}
