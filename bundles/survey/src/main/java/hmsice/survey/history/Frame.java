package hmsice.survey.history;

import hmsice.api.Text;
import hmsice.api.monitor.Alert;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.PointState;
import hmsice.api.monitor.Replays;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What the chain showed at one moment of a replay or a function test.
 *
 * @param index by point; a point that was unknown is absent
 */
public record Frame(Instant time, Map<String, Double> index, List<Shown> alerts) {
    /** An alert stands for ten seconds after its cause, so a replay starts that much earlier than it shows. */
    private static final Duration LEAD_IN = Duration.ofSeconds(11);

    public record Shown(AlertKind.Priority priority, Text title, double peakIndex) {}

    public static Frame of(Instant time, List<PointState> points, List<Alert> standing) {
        Map<String, Double> index = new HashMap<>();
        points.stream()
                .filter(point -> point.status() == PointState.Status.OK)
                .forEach(point -> index.put(point.point(), Math.floor(point.index() * 1000) / 1000));
        return new Frame(
                time,
                index,
                standing.stream()
                        .filter(alert -> alert.priority() != AlertKind.Priority.CAUTION)
                        .map(alert -> new Shown(alert.priority(), alert.title(), alert.peakIndex()))
                        .toList());
    }

    /** Four a second, wherever the span has samples. */
    public static List<Frame> replay(History history, StoredPassage passage, Span span, OtherThresholds thresholds)
            throws IOException {
        List<Stretch> stretches = Stretch.of(history.archive(), passage);
        thresholds.check(Stretch.points(stretches));
        List<Frame> frames = new ArrayList<>();
        history.play(
                stretches,
                new Span(span.from().minus(LEAD_IN), span.to()),
                point -> true,
                thresholds,
                new Replays.Listener() {
                    @Override
                    public void states(Instant time, List<PointState> points, List<Alert> standing) {
                        if (span.holds(time)) {
                            frames.add(of(time, points, standing));
                        }
                    }
                });
        return frames;
    }
}
