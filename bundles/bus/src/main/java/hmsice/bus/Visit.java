package hmsice.bus;

import hmsice.api.Json;
import hmsice.api.bus.Network;
import hmsice.api.bus.Topic;
import java.io.IOException;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.jspecify.annotations.Nullable;

/**
 * One connection to the ship's broker, proven by a pulse: a message to itself, which comes back only while the login
 * may publish and read and the cable is whole.
 */
final class Visit implements AutoCloseable {
    private static final Duration ECHO_PATIENCE = Duration.ofSeconds(2);
    private static final Duration LOOK = Duration.ofMillis(10);
    private static final String PULSE = "pulse";
    private static final SecureRandom RANDOM = new SecureRandom();

    /** @param upMs how long its sender has run, which tells the first of two main systems from the second */
    record Pulse(String sender, long upMs) {}

    private final ShipBroker broker;
    private final long id = RANDOM.nextLong() | 1;
    /** Within the 23 letters and digits that every broker takes. No other client has it, so none is thrown out. */
    private final String clientId = "hmsice" + HexFormat.of().toHexDigits(id);

    private final String pulseTopic;
    private final Consumer<Envelope> arrivals;
    private final Runnable ignored;
    private final Set<String> echoed = ConcurrentHashMap.newKeySet();
    private final AtomicInteger unanswered = new AtomicInteger();
    private final AtomicReference<@Nullable Pulse> rival = new AtomicReference<>();
    private final Session session;

    /** Connects as a node, or as the main system if that is null. Arrivals have topics below the broker's root. */
    Visit(ShipBroker broker, @Nullable String node, Consumer<Envelope> arrivals, Runnable ignored)
            throws BrokerTrouble, InterruptedException {
        this.broker = broker;
        this.arrivals = arrivals;
        this.ignored = ignored;
        this.pulseTopic = (node == null ? "main/" : Network.NODES + node + "/") + PULSE;
        try {
            session = new Session(broker.address(), broker.sockets(ignored), clientId, broker.login(), this::arrived);
        } catch (BadFile e) {
            throw BrokerTrouble.of(e);
        } catch (MqttException e) {
            throw BrokerTrouble.of(broker, e);
        }
        try {
            subscribe(pulseTopic);
            subscribe(node == null ? Network.NODES + "#" : Network.CALL);
            prove(pulseTopic, node == null ? "#" : Network.NODES + node + "/#");
            if (node == null) {
                prove(Network.NODES + PULSE, "#");
            }
        } catch (BrokerTrouble | InterruptedException e) {
            session.close();
            throw e;
        }
    }

    long id() {
        return id;
    }

    boolean connected() {
        return session.connected();
    }

    /** Nothing is retained, so a system that has died leaves nothing behind that could pass for the present. */
    void publish(Envelope envelope) throws MqttException, InterruptedException {
        int qos = envelope.topic().startsWith(Topic.EVENT) ? 1 : 0;
        session.publish(new Envelope(broker.prefix() + envelope.topic(), envelope.payload()), qos, false);
    }

    /** The next pulse, to be sent in turn with the other messages. */
    Envelope pulse(Duration up) {
        unanswered.incrementAndGet();
        return pulseOn(pulseTopic, up);
    }

    /** Pulses made since one last came back. */
    int unanswered() {
        return unanswered.get();
    }

    /** The pulse of another in the same role, if one has come since the last call. */
    @Nullable
    Pulse takeRival() {
        return rival.getAndSet(null);
    }

    @Override
    public void close() {
        session.close();
    }

    private Envelope pulseOn(String topic, Duration up) {
        return new Envelope(Topic.ROOT + topic, Json.bytes(new Pulse(clientId, up.toMillis())));
    }

    private void subscribe(String filter) throws BrokerTrouble {
        try {
            session.subscribe(broker.root() + filter, 0);
        } catch (MqttException e) {
            throw e.getReasonCode() == MqttException.REASON_CODE_SUBSCRIBE_FAILED
                    ? BrokerTrouble.noSubscription(broker, broker.root() + filter)
                    : BrokerTrouble.of(broker, e);
        }
    }

    private void prove(String topic, String needed) throws BrokerTrouble, InterruptedException {
        try {
            // With no time up it is nobody's rival, so `check` can be run beside a running system.
            publish(pulseOn(topic, Duration.ZERO));
        } catch (MqttException e) {
            throw BrokerTrouble.of(broker, e);
        }
        for (long looks = ECHO_PATIENCE.dividedBy(LOOK); !echoed.contains(topic); looks--) {
            if (!connected()) {
                throw BrokerTrouble.lost(broker);
            }
            if (looks == 0) {
                throw BrokerTrouble.noEcho(broker, broker.root() + topic, broker.root() + needed);
            }
            Thread.sleep(LOOK.toMillis());
        }
    }

    private void arrived(Envelope envelope, boolean retained) {
        if (retained || !envelope.topic().startsWith(broker.root())) {
            ignored.run();
            return;
        }
        String topic = envelope.topic().substring(broker.root().length());
        if (topic.equals(pulseTopic) || topic.equals(Network.NODES + PULSE)) {
            pulseArrived(topic, envelope.payload());
        } else if (!topic.matches(Network.NODES + "[^/]+/" + PULSE)) {
            arrivals.accept(new Envelope(topic, envelope.payload()));
        }
    }

    private void pulseArrived(String topic, byte[] payload) {
        try {
            Pulse pulse = Json.read(payload, Pulse.class);
            if (clientId.equals(pulse.sender())) {
                echoed.add(topic);
                unanswered.set(0);
            } else if (pulse.upMs() > 0) {
                rival.set(pulse);
            }
        } catch (IOException e) {
            ignored.run();
        }
    }
}
