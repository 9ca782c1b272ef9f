package hmsice.api.bus;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Publishes and subscribes through the broker. No call blocks. When a bundle lets go of this service, its
 * subscriptions end and the state it published is withdrawn.
 */
@ProviderType
public interface Bus {
    /** Returns false, and counts the loss, when the way out is full. */
    <T> boolean publish(Topic<T> topic, T message);

    /**
     * Calls the handler in order on a thread of its own, first with any retained state. A handler that falls far
     * behind loses its oldest messages and delays nobody else.
     */
    <T> Subscription subscribe(Topic<T> topic, Consumer<T> handler);

    /** Subscribes to an MQTT filter without decoding. An empty payload withdraws a state. */
    Subscription watch(String filter, BiConsumer<String, byte[]> topicAndPayload);

    /** Messages dropped since start, on the way out or before any handler. */
    long lostMessages();

    /** Closing one lets its handler finish what it has been sent, for a short while. */
    @ProviderType
    interface Subscription extends AutoCloseable {
        @Override
        void close();
    }
}
