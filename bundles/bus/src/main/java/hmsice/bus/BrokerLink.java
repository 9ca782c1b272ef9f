package hmsice.bus;

import hmsice.api.Threads;
import hmsice.api.bus.Topic;
import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.MqttCallback;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The process's one Paho connection. It reconnects by itself, and hands what arrives to the inboxes at once. */
final class BrokerLink implements Closeable {
    private static final Logger LOG = LoggerFactory.getLogger(BrokerLink.class);
    private static final Duration IDLE_CHECK = Duration.ofMillis(100);
    private static final int BROKER_PATIENCE_S = 15;
    private static final int WINDOW = 1000;

    private final MqttClient client;
    private final MqttConnectOptions options = new MqttConnectOptions();
    private final Outbox outbox = new Outbox();
    private final RoundTrips roundTrips = new RoundTrips();
    private final List<Inbox> inboxes = new CopyOnWriteArrayList<>();
    private final Map<String, Envelope> retained = new LinkedHashMap<>();
    private final AtomicLong lost = new AtomicLong();
    private final Thread sender;
    private volatile boolean closing;

    BrokerLink(int port, Credentials login) throws IOException {
        try {
            client = new MqttClient(
                    "tcp://" + EmbeddedBroker.HOST + ":" + port,
                    AccessFilter.SYSTEM_CLIENT_ID,
                    new MemoryPersistence());
        } catch (MqttException e) {
            throw new IOException(e);
        }
        client.setTimeToWait(TimeUnit.SECONDS.toMillis(BROKER_PATIENCE_S));
        client.setCallback(new Arrivals());
        options.setUserName(login.username());
        options.setPassword(login.password().toCharArray());
        options.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
        options.setConnectionTimeout(BROKER_PATIENCE_S);
        options.setMaxInflight(WINDOW);
        options.setSocketFactory(new UndelayedSockets());
        sender = Threads.start("bus-sender", this::send);
    }

    boolean publish(Envelope envelope) {
        boolean accepted = outbox.offer(envelope);
        if (!accepted) {
            lost.incrementAndGet();
        }
        return accepted;
    }

    synchronized void add(Inbox inbox) {
        retained.values().stream()
                .filter(state -> inbox.wants(state.topic().split("/", -1)))
                .forEach(inbox::add);
        inboxes.add(inbox);
    }

    void remove(Inbox inbox) {
        inboxes.remove(inbox);
    }

    long lostMessages() {
        return lost.get();
    }

    private synchronized void dispatch(Envelope envelope) {
        if (envelope.payload().length == 0) {
            retained.remove(envelope.topic());
        } else if (envelope.isState()) {
            retained.put(envelope.topic(), envelope);
        }
        String[] levels = envelope.topic().split("/", -1);
        for (Inbox inbox : inboxes) {
            if (inbox.wants(levels)) {
                lost.addAndGet(inbox.add(envelope));
            }
        }
    }

    /** One message at a time, so that Paho's own unbounded queue stays empty and an alert is never behind a backlog. */
    private void send() {
        Envelope unsent = null;
        boolean failing = false;
        try {
            while (!closing) {
                try {
                    connectIfNeeded();
                    failing = false;
                    roundTrips.awaitRoom();
                    unsent = unsent == null ? outbox.take(IDLE_CHECK) : unsent;
                    if (unsent != null) {
                        roundTrips.sent();
                        client.publish(unsent.topic(), unsent.payload(), unsent.isStream() ? 0 : 1, unsent.isState());
                        unsent = null;
                    }
                } catch (MqttException e) {
                    if (e.getReasonCode() == MqttException.REASON_CODE_MAX_INFLIGHT) {
                        // Paho frees a slot only after waking us, so a busy machine can fill its window.
                        roundTrips.ended();
                        Thread.sleep(1);
                        continue;
                    }
                    if (!failing) {
                        LOG.warn("The broker does not answer; reconnecting: {}", e.toString());
                    }
                    failing = true;
                    dropConnection();
                    Thread.sleep(IDLE_CHECK.toMillis());
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void connectIfNeeded() throws MqttException {
        if (!client.isConnected()) {
            roundTrips.reset();
            client.connect(options);
            client.subscribe(Topic.ROOT + "#", 1);
            outbox.resendStates();
        }
    }

    private void dropConnection() {
        try {
            client.disconnectForcibly(1, 1, client.isConnected());
        } catch (MqttException e) {
            LOG.debug("The connection was already down", e);
        }
    }

    @Override
    public void close() throws IOException {
        closing = true;
        Threads.join(sender);
        dropConnection();
        try {
            client.close(true);
        } catch (MqttException e) {
            throw new IOException(e);
        }
    }

    private final class Arrivals implements MqttCallback {
        @Override
        public void messageArrived(String topic, MqttMessage message) {
            roundTrips.ended();
            dispatch(new Envelope(topic, message.getPayload()));
        }

        @Override
        public void connectionLost(Throwable cause) {
            LOG.debug("Connection lost; the sender will reconnect", cause);
        }

        @Override
        public void deliveryComplete(IMqttDeliveryToken token) {}
    }
}
