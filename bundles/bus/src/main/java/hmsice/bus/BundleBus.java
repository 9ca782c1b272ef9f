package hmsice.bus;

import hmsice.api.bus.Bus;
import hmsice.api.bus.Topic;
import hmsice.api.bus.Topics;
import hmsice.api.plugin.PluginFault;
import java.io.IOException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.paho.client.mqttv3.MqttTopic;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The bus as one bundle sees it. It remembers what the bundle did, to undo that when the bundle leaves. */
final class BundleBus implements Bus {
    private static final Logger LOG = LoggerFactory.getLogger(BundleBus.class);

    private final Switchboard switchboard;
    private final Predicate<Envelope> carrier;
    private final String bundle;
    private final boolean plugin;
    private final Set<Inbox> inboxes = ConcurrentHashMap.newKeySet();
    private final Set<String> publishedStates = ConcurrentHashMap.newKeySet();
    private final AtomicBoolean open = new AtomicBoolean(true);

    /** A plug-in whose handler throws or blocks is cut off; a platform bundle has to go on. */
    BundleBus(Switchboard switchboard, Predicate<Envelope> carrier, String bundle, boolean plugin) {
        this.switchboard = switchboard;
        this.carrier = carrier;
        this.bundle = bundle;
        this.plugin = plugin;
    }

    @Override
    public <T> boolean publish(Topic<T> topic, T message) {
        // Paho would throw on the sender's thread, which everyone shares.
        MqttTopic.validate(topic.name(), false);
        Envelope envelope = new Envelope(topic.name(), topic.codec().encode(message));
        if (envelope.isState()) {
            publishedStates.add(topic.name());
        }
        return open.get() && send(envelope);
    }

    @Override
    public <T> Subscription subscribe(Topic<T> topic, Consumer<T> handler) {
        return watch(topic.name(), (name, payload) -> {
            try {
                if (payload.length > 0) {
                    handler.accept(topic.codec().decode(payload));
                }
            } catch (IOException e) {
                LOG.warn("Skipped an unreadable message on {}: {}", name, e.getMessage());
            }
        });
    }

    @Override
    public Subscription watch(String filter, BiConsumer<String, byte[]> topicAndPayload) {
        Inbox inbox = new Inbox(filter, envelope -> {
            try {
                topicAndPayload.accept(envelope.topic(), envelope.payload());
            } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
                LOG.error("{} failed on a message of {}", bundle, envelope.topic(), e);
                cutOffPlugin("failed on a message: " + e);
            }
        });
        inboxes.add(inbox);
        switchboard.add(inbox);
        return () -> end(inbox, Inbox::close);
    }

    @Override
    public long lostMessages() {
        return switchboard.lostMessages();
    }

    /** To be called once a second. */
    void cutOffIfBlockedFor(int seconds) {
        if (inboxes.stream().anyMatch(inbox -> inbox.blockedFor(seconds))) {
            cutOffPlugin("blocked for over " + seconds + " s on a message");
        }
    }

    void close() {
        open.set(false);
        inboxes.forEach(inbox -> end(inbox, plugin ? Inbox::cutOff : Inbox::close));
        publishedStates.forEach(topic -> send(new Envelope(topic, new byte[0])));
    }

    private boolean send(Envelope envelope) {
        boolean accepted = carrier.test(envelope);
        if (!accepted) {
            switchboard.countLoss();
        }
        return accepted;
    }

    private void cutOffPlugin(String reason) {
        if (plugin && open.getAndSet(false)) {
            close();
            Topic<PluginFault> faults = Topics.PLUGIN_FAULT;
            send(new Envelope(faults.name(), faults.codec().encode(new PluginFault(bundle, reason))));
        }
    }

    private void end(Inbox inbox, Consumer<Inbox> how) {
        if (inboxes.remove(inbox)) {
            switchboard.remove(inbox);
            how.accept(inbox);
        }
    }
}
