package hmsice.bridge.live;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.databind.JsonNode;
import hmsice.api.Json;
import hmsice.api.bus.Bus;
import hmsice.api.bus.Topic;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The newest message of every state topic. Readers come for what is new to them, so a slow one delays nobody. */
@Component(service = StateBoard.class, immediate = true)
public final class StateBoard {
    private static final Logger LOG = LoggerFactory.getLogger(StateBoard.class);

    /**
     * One topic's state.
     *
     * @param atMs when it arrived, by {@link #nowMs}
     * @param message null once withdrawn
     */
    public record State(
            @JsonIgnore long version, long atMs, @Nullable JsonNode message) {}

    /** States by their name under {@code hmsice/v1/state/}, and the version to ask from next. */
    public record News(long version, Map<String, State> states) {}

    private final Map<String, State> states = new HashMap<>();
    private final long startNanos = System.nanoTime();
    private final Bus.Subscription subscription;
    private long version;

    @Activate
    public StateBoard(@Reference Bus bus) {
        subscription = bus.watch(Topic.STATE + "#", this::receive);
    }

    @Deactivate
    void stop() {
        subscription.close();
    }

    /** A monotonic clock. */
    public long nowMs() {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startNanos);
    }

    /** What has changed since a version, waiting a while for anything to. Version 0 gets every state. */
    public synchronized News since(long seen, Duration patience) throws InterruptedException {
        long deadlineMs = nowMs() + patience.toMillis();
        for (long leftMs = patience.toMillis(); version == seen && leftMs > 0; leftMs = deadlineMs - nowMs()) {
            wait(leftMs);
        }
        Map<String, State> changed = new HashMap<>(states);
        changed.values().removeIf(state -> state.version() <= seen);
        return new News(version, changed);
    }

    /** A topic's message, whatever its age. */
    <T> Optional<T> newest(Topic<T> topic) throws IOException {
        State state = state(topic);
        JsonNode message = state == null ? null : state.message();
        return message == null ? Optional.empty() : Optional.of(topic.codec().decode(Json.bytes(message)));
    }

    boolean fresh(Topic<?> topic, Duration limit) {
        State state = state(topic);
        return state != null && state.message() != null && nowMs() - state.atMs() <= limit.toMillis();
    }

    private synchronized @Nullable State state(Topic<?> topic) {
        return states.get(topic.name().substring(Topic.STATE.length()));
    }

    private void receive(String topic, byte[] payload) {
        JsonNode message = null;
        try {
            message = payload.length == 0 ? null : Json.read(payload, JsonNode.class);
        } catch (IOException e) {
            LOG.warn("The state on {} is not JSON, so the bridge view takes it as withdrawn", topic);
        }
        synchronized (this) {
            states.put(topic.substring(Topic.STATE.length()), new State(++version, nowMs(), message));
            notifyAll();
        }
    }
}
