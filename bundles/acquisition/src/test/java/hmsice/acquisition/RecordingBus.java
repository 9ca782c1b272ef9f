package hmsice.acquisition;

import hmsice.api.bus.Bus;
import hmsice.api.bus.Topic;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Keeps what is published, after a trip through the topic's codec. A watcher gets everything, whatever its filter. */
final class RecordingBus implements Bus {
    private final Map<String, List<Object>> byTopic = new ConcurrentHashMap<>();
    private final List<BiConsumer<String, byte[]>> watchers = new CopyOnWriteArrayList<>();
    volatile boolean full;

    @Override
    public <T> boolean publish(Topic<T> topic, T message) {
        if (full && topic.name().startsWith(Topic.STREAM)) {
            return false;
        }
        byte[] payload = topic.codec().encode(message);
        watchers.forEach(watcher -> watcher.accept(topic.name(), payload));
        try {
            return on(topic).add(topic.codec().decode(payload));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @SuppressWarnings("unchecked")
    <T> List<T> on(Topic<T> topic) {
        return (List<T>) byTopic.computeIfAbsent(topic.name(), name -> new CopyOnWriteArrayList<>());
    }

    @Override
    public <T> Subscription subscribe(Topic<T> topic, Consumer<T> handler) {
        return () -> {};
    }

    @Override
    public Subscription watch(String filter, BiConsumer<String, byte[]> topicAndPayload) {
        watchers.add(topicAndPayload);
        return () -> {};
    }

    @Override
    public long lostMessages() {
        return 0;
    }
}
