package hmsice.survey.history;

import hmsice.api.journal.JournalEntry;
import hmsice.api.monitor.Advice;
import hmsice.api.monitor.Alert;
import hmsice.api.monitor.AlertState;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers the changes of alerts into {@link PastAlert}s. */
final class AlertTally {
    private record Key(String id, Instant raisedAt) {}

    private final Span span;
    private final Map<Key, Course> courses = new LinkedHashMap<>();

    /** Only what was announced in the span counts, though it may be acknowledged later. */
    AlertTally(Span span) {
        this.span = span;
    }

    void note(Instant time, Alert alert) {
        Key key = new Key(alert.id(), alert.raisedAt());
        Course course = courses.get(key);
        boolean announced = course == null
                ? alert.state() == AlertState.ACTIVE || span.holds(alert.raisedAt())
                : alert.announcement() > course.last.announcement();
        if (announced && time.isBefore(span.to())) {
            course = courses.computeIfAbsent(key, unused -> new Course(alert));
            course.announcedAt.add(alert.changedAt());
            course.note(time, alert);
        } else if (course != null && !announced) {
            course.note(time, alert);
        }
    }

    List<PastAlert> alerts() {
        return courses.values().stream().map(Course::past).toList();
    }

    private static final class Course {
        private final List<Instant> announcedAt = new ArrayList<>();
        private final Map<Long, PastAlert.Acknowledgement> acknowledgements = new TreeMap<>();
        private final Set<String> points = new LinkedHashSet<>();
        private final Set<Advice> advice = new LinkedHashSet<>();
        private Alert last;
        private Alert worst;
        private Instant peakAt;
        private @Nullable Instant endedAt;

        Course(Alert first) {
            last = first;
            worst = first;
            peakAt = first.changedAt();
        }

        void note(Instant time, Alert alert) {
            int rise = alert.priority().compareTo(worst.priority());
            if (rise > 0 || (rise == 0 && alert.peakIndex() > worst.peakIndex())) {
                worst = alert;
                // A peak first seen in an acknowledgement or an ending came before it, at a time not told.
                peakAt = alert.state() == last.state() || alert.state() == AlertState.ACTIVE ? time : peakAt;
            }
            points.addAll(alert.points());
            advice.addAll(alert.advice());
            String who = alert.acknowledgedBy();
            if (who != null && !who.equals(JournalEntry.SYSTEM)) {
                acknowledgements.putIfAbsent(
                        alert.announcement(), new PastAlert.Acknowledgement(who, alert.changedAt()));
            }
            boolean over = alert.state() == AlertState.RECTIFIED || alert.state() == AlertState.NORMAL;
            endedAt = over ? Objects.requireNonNullElse(endedAt, alert.changedAt()) : null;
            last = alert;
        }

        PastAlert past() {
            return new PastAlert(
                    worst.id(),
                    worst.kind(),
                    worst.priority(),
                    announcedAt.get(0),
                    worst.title(),
                    worst.place(),
                    Stream.concat(worst.points().stream(), points.stream())
                            .distinct()
                            .toList(),
                    worst.peakIndex(),
                    peakAt,
                    worst.danger(),
                    List.copyOf(advice),
                    List.copyOf(announcedAt),
                    List.copyOf(acknowledgements.values()),
                    endedAt);
        }
    }
}
