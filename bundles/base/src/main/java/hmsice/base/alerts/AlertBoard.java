package hmsice.base.alerts;

import hmsice.api.monitor.Advice;
import hmsice.api.monitor.Alert;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.AlertState;
import hmsice.api.monitor.Condition;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** All standing alerts, one for each condition id. */
public final class AlertBoard {
    private static final Duration HOLD_AFTER_RESTART = Duration.ofSeconds(15);
    private static final Comparator<Alert> MOST_URGENT_FIRST = Comparator.comparing(Alert::priority)
            .thenComparing(alert -> alert.state() != AlertState.ACKNOWLEDGED)
            .thenComparing(alert -> alert.state() != AlertState.RECTIFIED)
            .thenComparing(alert -> alert.kind() == AlertKind.WARNING)
            .thenComparing(Alert::announcement)
            .reversed();

    /** What must survive a restart. */
    public record Memory(long announcements, List<Alert> alerts) {
        public static final Memory EMPTY = new Memory(0, List.of());
    }

    private final Map<String, StandingAlert> standing = new LinkedHashMap<>();
    private final Consumer<Alert> changes;
    private long announcements;

    /** The consumer hears of each announcement, change of state or kind, and of points or advice added. */
    public AlertBoard(Memory memory, Instant now, Consumer<Alert> changes) {
        this.changes = changes;
        this.announcements = memory.announcements();
        memory.alerts()
                .forEach(alert -> standing.put(alert.id(), new StandingAlert(alert, now.plus(HOLD_AFTER_RESTART))));
    }

    public void report(Condition condition, Instant now) {
        if (condition.holdS() > 0 || standing.containsKey(condition.id())) {
            StandingAlert alert = standing.computeIfAbsent(condition.id(), id -> new StandingAlert(condition, now));
            change(alert, () -> alert.report(condition, now, () -> ++announcements));
        }
    }

    /** False if there is no such alert, or it has been announced again since. */
    public boolean acknowledge(String id, long announcement, String who, Instant now) {
        StandingAlert alert = standing.get(id);
        if (alert == null || alert.announcement() != announcement) {
            return false;
        }
        change(alert, () -> alert.acknowledge(who, now));
        return true;
    }

    public void silence(Instant now) {
        List.copyOf(standing.values()).forEach(alert -> change(alert, () -> alert.silence(now)));
    }

    public void advanceTo(Instant now) {
        List.copyOf(standing.values()).forEach(alert -> change(alert, () -> alert.advanceTo(now)));
    }

    /** Sets what notations add to an alert's own advice. */
    public void addAdvice(String id, List<Advice> advice) {
        StandingAlert alert = standing.get(id);
        if (alert != null) {
            change(alert, () -> alert.addAdvice(advice));
        }
    }

    public List<Alert> alerts() {
        return standing.values().stream()
                .map(alert -> alert.alert(true))
                .sorted(MOST_URGENT_FIRST)
                .toList();
    }

    public Memory memory() {
        return new Memory(
                announcements,
                standing.values().stream().map(alert -> alert.alert(false)).toList());
    }

    private void change(StandingAlert alert, Runnable change) {
        Alert before = alert.alert(true);
        change.run();
        Alert after = alert.alert(true);
        if (alert.state() == AlertState.NORMAL) {
            standing.remove(after.id());
        }
        if (after.state() != before.state()
                || after.announcement() != before.announcement()
                || after.kind() != before.kind()
                || !after.advice().equals(before.advice())
                || !Set.copyOf(before.points()).containsAll(after.points())) {
            changes.accept(after);
        }
    }
}
