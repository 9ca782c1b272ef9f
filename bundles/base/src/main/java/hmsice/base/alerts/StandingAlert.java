package hmsice.base.alerts;

import hmsice.api.monitor.Advice;
import hmsice.api.monitor.Alert;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.AlertState;
import hmsice.api.monitor.Condition;
import hmsice.base.alerts.Transitions.Event;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One alert on the board: the condition now, and what the crew is shown. */
final class StandingAlert {
    private static final Duration SILENCE = Duration.ofSeconds(30);
    private static final double LONGEST_HOLD_S = 366 * 86_400;
    /** An index this far above what the crew acknowledged or silenced is a rise in severity. */
    private static final double WORSE_BY_INDEX = 0.2;

    private final Instant raisedAt;
    private Condition current;
    /** Until it is acknowledged, the worst that has happened; afterwards, what holds now. */
    private Condition shown;

    private List<Advice> addedAdvice = List.of();
    private AlertState state = AlertState.NORMAL;
    private long announcement;
    private Instant changedAt;
    private Instant heldUntil;
    private Instant silentUntil = Instant.MIN;
    private double indexWhenSeen = Double.NaN;
    private @Nullable String acknowledgedBy;

    StandingAlert(Condition condition, Instant now) {
        raisedAt = now;
        changedAt = now;
        heldUntil = now;
        current = condition;
        shown = condition;
    }

    /** A restart ends any silence, and gives the condition's sender a while to report it again. */
    StandingAlert(Alert saved, Instant heldUntil) {
        this(
                new Condition(
                        saved.id(),
                        saved.kind(),
                        saved.title(),
                        saved.place(),
                        saved.points(),
                        saved.peakIndex(),
                        saved.danger(),
                        saved.advice(),
                        0),
                saved.raisedAt());
        this.state = Transitions.next(saved.state(), Event.LAPSE);
        this.announcement = saved.announcement();
        this.changedAt = saved.changedAt();
        this.heldUntil = heldUntil;
        this.indexWhenSeen = saved.peakIndex();
        this.acknowledgedBy = saved.acknowledgedBy();
    }

    AlertState state() {
        return state;
    }

    long announcement() {
        return announcement;
    }

    void addAdvice(List<Advice> advice) {
        addedAdvice = advice;
    }

    void report(Condition condition, Instant now, LongSupplier announcements) {
        if (!(condition.holdS() > 0)) {
            apply(Event.RECTIFY, now);
            return;
        }
        heldUntil = now.plusMillis(Math.round(Math.min(condition.holdS(), LONGEST_HOLD_S) * 1000));
        boolean caution = condition.kind().priority() == AlertKind.Priority.CAUTION;
        boolean worse = !caution && isWorse(condition);
        shown = merged(condition, state == AlertState.ACKNOWLEDGED);
        current = condition;
        if (worse) {
            announcement = announcements.getAsLong();
            acknowledgedBy = null;
            changedAt = now;
            apply(Event.WORSEN, now);
        } else if (state == AlertState.NORMAL) {
            // A caution needs no acknowledgement, so it starts as if it had one.
            state = AlertState.ACKNOWLEDGED;
        }
    }

    private boolean isWorse(Condition condition) {
        int priorityRise = condition.kind().priority().compareTo(current.kind().priority());
        return switch (state) {
            case NORMAL, RECTIFIED -> true;
            case ACTIVE -> priorityRise > 0;
            case SILENCED, ACKNOWLEDGED ->
                priorityRise > 0
                        || (priorityRise == 0 && !Set.copyOf(current.points()).containsAll(condition.points()))
                        || condition.index() >= indexWhenSeen + WORSE_BY_INDEX;
        };
    }

    private Condition merged(Condition condition, boolean seen) {
        int priorityRise = condition.kind().priority().compareTo(shown.kind().priority());
        if (priorityRise != 0) {
            return priorityRise > 0 || seen ? condition : shown;
        }
        List<String> points = seen
                ? condition.points()
                : Stream.concat(condition.points().stream(), shown.points().stream())
                        .distinct()
                        .toList();
        double peak = condition.index() < shown.index() ? shown.index() : condition.index();
        return new Condition(
                condition.id(),
                condition.kind(),
                condition.title(),
                condition.place(),
                points,
                peak,
                condition.danger(),
                condition.advice(),
                condition.holdS());
    }

    void acknowledge(String who, Instant now) {
        if (state != AlertState.ACKNOWLEDGED) {
            acknowledgedBy = who;
            indexWhenSeen = shown.index();
            apply(Event.ACKNOWLEDGE, now);
        }
    }

    /** Pressing again does not lengthen a silence. */
    void silence(Instant now) {
        if (state == AlertState.ACTIVE) {
            silentUntil = now.plus(SILENCE);
            indexWhenSeen = shown.index();
        }
        apply(Event.SILENCE, now);
    }

    void advanceTo(Instant now) {
        if (!now.isBefore(heldUntil)) {
            apply(Event.RECTIFY, now);
        }
        if (!now.isBefore(silentUntil)) {
            apply(Event.LAPSE, now);
        }
    }

    private void apply(Event event, Instant now) {
        AlertState next = Transitions.next(state, event);
        if (next != state) {
            state = next;
            changedAt = now;
        }
    }

    /** What plug-ins advise is left out of what is saved: it leaves with them. */
    Alert alert(boolean withAddedAdvice) {
        List<Advice> advice = withAddedAdvice
                ? Stream.concat(shown.advice().stream(), addedAdvice.stream()).toList()
                : shown.advice();
        return new Alert(
                shown.id(),
                shown.kind(),
                shown.kind().priority(),
                state,
                announcement,
                raisedAt,
                changedAt,
                shown.title(),
                shown.place(),
                shown.points(),
                shown.index(),
                shown.danger(),
                advice,
                acknowledgedBy);
    }
}
