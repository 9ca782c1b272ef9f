package hmsice.survey.history;

import hmsice.api.archive.StressSummary;
import hmsice.api.monitor.Alert;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.AlertState;
import hmsice.api.monitor.Level;
import hmsice.api.monitor.PointState;
import hmsice.api.monitor.Replays;
import hmsice.api.samples.SampleBlock;
import hmsice.api.ship.Point;
import java.io.IOException;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A stored passage, judged again.
 *
 * @param storedS how much of the span still has samples, for the point that has most
 */
public record Reanalysis(
        long passage, Instant from, Instant to, double storedS, List<PointResult> points, List<PastAlert> alerts) {
    /** Numbers are NaN, and the level null, for a point with no stored samples. */
    public record PointResult(
            String point,
            double recordedThresholdMpa,
            double thresholdMpa,
            double maxStressMpa,
            double maxIndex,
            @Nullable Level level) {}

    /** Told how far it has come. It may throw to end the work. */
    public interface Watcher {
        void reached(Instant time);

        default void announced(Alert alert) {}
    }

    public static Reanalysis of(
            History history, StoredPassage passage, Span span, OtherThresholds thresholds, Watcher watcher)
            throws IOException {
        List<Stretch> stretches = Stretch.of(history.archive(), passage);
        List<Point> points = Stretch.points(stretches);
        thresholds.check(points);
        Results results = new Results(watcher);
        history.play(stretches, span, point -> true, thresholds, results);
        List<PastAlert> alerts = results.tally.alerts().stream()
                .filter(alert -> alert.priority() != AlertKind.Priority.CAUTION)
                .toList();
        return new Reanalysis(
                passage.number(),
                span.from(),
                span.to(),
                results.stress.values().stream()
                        .mapToDouble(StressSummary::seconds)
                        .max()
                        .orElse(0),
                points.stream()
                        .map(point -> results.of(point, thresholds.applyTo(point)))
                        .toList(),
                alerts);
    }

    private static final class Results implements Replays.Listener {
        private final AlertTally tally = new AlertTally(new Span(Instant.MIN, Instant.MAX));
        private final Map<String, StressSummary> stress = new HashMap<>();
        private final Map<String, Double> peaks = new HashMap<>();
        private final Set<String> alarmed = new HashSet<>();
        private final Watcher watcher;
        private Instant lastAnnounced = Instant.MIN;
        private long announcement;

        Results(Watcher watcher) {
            this.watcher = watcher;
        }

        @Override
        public void stress(SampleBlock block) {
            for (int channel = 0; channel < block.channels().size(); channel++) {
                String point = block.channels().get(channel).name();
                StressSummary.of(block, channel, 0, block.scans(), 1)
                        .ifPresent(part -> stress.merge(point, part, StressSummary::plus));
            }
        }

        @Override
        public void states(Instant time, List<PointState> points, List<Alert> standing) {
            points.stream()
                    .filter(point -> !Double.isNaN(point.passagePeak()))
                    .forEach(point -> peaks.merge(point.point(), point.passagePeak(), Math::max));
            standing.forEach(alert -> tally.note(time, alert));
            watcher.reached(time);
        }

        @Override
        public void alertChanged(Alert alert) {
            tally.note(alert.changedAt(), alert);
            if (alert.kind() == AlertKind.ALARM) {
                alarmed.addAll(alert.points());
            }
            // Announcements are counted afresh in each stretch.
            if (alert.state() == AlertState.ACTIVE
                    && (alert.announcement() > announcement || alert.changedAt().isAfter(lastAnnounced))) {
                announcement = alert.announcement();
                lastAnnounced = alert.changedAt();
                watcher.announced(alert);
            }
        }

        PointResult of(Point recorded, Point tried) {
            StressSummary summary = stress.get(recorded.name());
            double index = peaks.getOrDefault(recorded.name(), Double.NaN);
            Level level =
                    alarmed.contains(recorded.name()) ? Level.ALARM : Double.isNaN(index) ? null : Level.of(index);
            return new PointResult(
                    recorded.name(),
                    recorded.threshold().mpa(),
                    tried.threshold().mpa(),
                    summary == null ? Double.NaN : Math.max(summary.maxMpa(), -summary.minMpa()),
                    index,
                    level);
        }
    }
}
