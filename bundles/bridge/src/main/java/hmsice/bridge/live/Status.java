package hmsice.bridge.live;

import hmsice.api.bus.Topics;
import hmsice.api.monitor.Alert;
import hmsice.api.monitor.Alerts;
import hmsice.api.monitor.HullState;
import hmsice.api.monitor.Passage;
import hmsice.api.plugin.Features;
import hmsice.api.ship.Point;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** The answer to {@code GET /api/status}. While the base is silent no index is given, so a script never reads an old one. */
public record Status(
        boolean simulated,
        boolean stale,
        Passage passage,
        long samples,
        long lostSamples,
        List<Features.Feature> features,
        List<Alert> alerts,
        List<?> points) {
    private static final Duration STALE_AFTER = Duration.ofSeconds(2);

    private record StalePoint(String point, String status, double index) {}

    public static Status of(List<Point> points, boolean simulated, StateBoard board) throws IOException {
        boolean stale = !board.fresh(Topics.HULL, STALE_AFTER);
        Optional<HullState> hull = board.newest(Topics.HULL);
        return new Status(
                simulated,
                stale,
                board.newest(Topics.PASSAGE).orElse(Passage.NONE),
                hull.map(HullState::samples).orElse(0L),
                hull.map(HullState::lostSamples).orElse(0L),
                board.newest(Topics.FEATURES).map(Features::features).orElse(List.of()),
                board.newest(Topics.ALERTS).map(Alerts::alerts).orElse(List.of()),
                stale || hull.isEmpty()
                        ? points.stream()
                                .map(point -> new StalePoint(point.name(), "stale", Double.NaN))
                                .toList()
                        : hull.get().points());
    }
}
