package hmsice.bridge.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import hmsice.api.Json;
import hmsice.api.bus.Bus;
import hmsice.api.bus.Topic;
import hmsice.api.bus.Topics;
import hmsice.api.monitor.HullState;
import hmsice.api.monitor.PointState;
import hmsice.api.ship.Point;
import hmsice.api.ship.Region;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class StatusTest {
    private static final List<Point> POINTS = List.of(HistoryTest.point("A", Region.BOW, 200));

    /** Has one retained state, and then falls silent. */
    private record SilentBus(HullState retained) implements Bus {
        @Override
        public Subscription watch(String filter, BiConsumer<String, byte[]> handler) {
            handler.accept(Topics.HULL.name(), Json.bytes(retained));
            return () -> {};
        }

        @Override
        public <T> boolean publish(Topic<T> topic, T message) {
            throw new UnsupportedOperationException();
        }

        @Override
        public <T> Subscription subscribe(Topic<T> topic, Consumer<T> handler) {
            throw new UnsupportedOperationException();
        }

        @Override
        public long lostMessages() {
            return 0;
        }
    }

    @Test
    void aScriptGetsNoIndexOnceTheBaseHasFallenSilent() throws IOException {
        PointState reading = new PointState("A", PointState.Status.OK, 0.1, 20, 0.1, 0.1, null);
        StateBoard board = new StateBoard(new SilentBus(new HullState(Instant.EPOCH, 900, 3, List.of(reading))));

        await().atMost(Duration.ofMinutes(1))
                .until(() -> Status.of(POINTS, false, board).stale());

        JsonNode status = Json.tree(Status.of(POINTS, false, board));
        assertThat(status.get("points").toString())
                .isEqualTo("[{\"point\":\"A\",\"status\":\"stale\",\"index\":null}]");
        assertThat(status.get("samples").asLong()).isEqualTo(900);
        assertThat(status.get("lost_samples").asLong()).isEqualTo(3);
    }
}
