package hmsice.bridge.live;

import hmsice.api.bus.Topic;
import hmsice.api.bus.Topics;
import hmsice.api.driver.InstrumentStatus;
import hmsice.api.monitor.PointState;
import hmsice.api.ship.Point;
import hmsice.api.ship.Ship;
import java.io.IOException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What is known of the running system at one moment. A state that has gone stale is left out, like one that never came.
 *
 * @param instruments every instrument of the ship file, by id
 * @param recording whether the store is running
 */
public record Readings(
        Status status, List<Point> points, Map<String, Optional<InstrumentStatus>> instruments, boolean recording) {
    /** These states come once a second. */
    private static final Duration STALE_AFTER = Duration.ofSeconds(5);

    public static Readings of(Ship ship, boolean simulated, StateBoard board, boolean recording) throws IOException {
        Map<String, Optional<InstrumentStatus>> instruments = new LinkedHashMap<>();
        for (Ship.InstrumentEntry entry : ship.instruments()) {
            instruments.put(entry.id(), fresh(board, Topics.INSTRUMENT.of(entry.id())));
        }
        return new Readings(Status.of(ship.points(), simulated, board), ship.points(), instruments, recording);
    }

    /** The points that the base has reported, by name; none while it is silent. */
    Map<String, PointState> reported() {
        return status.points().stream()
                .filter(PointState.class::isInstance)
                .map(PointState.class::cast)
                .collect(Collectors.toMap(PointState::point, point -> point));
    }

    private static <T> Optional<T> fresh(StateBoard board, Topic<T> topic) throws IOException {
        return board.fresh(topic, STALE_AFTER) ? board.newest(topic) : Optional.empty();
    }
}
