package hmsice.bus;

import hmsice.api.Threads;
import hmsice.api.bus.Bus;
import hmsice.api.bus.Network;
import hmsice.api.bus.Topic;
import hmsice.api.cli.Output;
import hmsice.api.driver.Link;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps a connection to the ship's broker. A main system also repeats its whole bus there. */
final class Uplink implements Network, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Uplink.class);
    private static final Duration LOOK = Duration.ofMillis(100);
    private static final Duration RETRY = Duration.ofMillis(250);
    private static final Duration RETRY_AFTER_REFUSAL = Duration.ofSeconds(5);
    private static final int LOOKS_PER_PULSE = 5;
    private static final int LOOKS_PER_STATES = 50;
    private static final int LOOKS_A_RIVAL_COUNTS = 30;
    private static final int MOST_UNANSWERED = 8;
    /** Room for all that a node sends again after a break. */
    private static final long IN_ORDER_BYTES = 32L << 20;

    /** Whether another main system is on the broker, and whether it was there before this one. */
    enum Rival {
        NONE,
        YOUNGER,
        OLDER
    }

    private final ShipBroker broker;
    private final @Nullable String node;
    private final Switchboard local;
    private final Switchboard arrivals = new Switchboard();
    private final Inbox mirror = new Inbox(Topic.ROOT + "#", this::mirror);
    private final AtomicLong ignored = new AtomicLong();
    private final CountDownLatch closing = new CountDownLatch(1);
    private final long startNanos = System.nanoTime();
    private final Thread keeper;
    private volatile Link link = new Link(0, null);
    private volatile @Nullable Outbox outbox;
    private volatile int unanswered;
    private volatile Rival rival = Rival.NONE;

    /** The node is null for a main system. */
    Uplink(ShipBroker broker, @Nullable String node, Switchboard local) {
        this.broker = broker;
        this.node = node;
        this.local = local;
        if (node == null) {
            local.add(mirror);
        }
        keeper = Threads.start("uplink", this::keep);
    }

    @Override
    public Link link() {
        return link;
    }

    @Override
    public boolean send(String topic, byte[] payload) {
        return offer(new Envelope(Topic.ROOT + topic, payload));
    }

    @Override
    public Bus.Subscription listen(Receiver receiver) {
        Inbox inbox = new Inbox("#", envelope -> {
            try {
                receiver.receive(envelope.topic(), envelope.payload());
            } catch (IOException | RuntimeException e) {
                LOG.debug("Ignored a message on {}: {}", envelope.topic(), Output.printable(e.toString()));
                ignore();
            }
        });
        arrivals.add(inbox);
        return () -> {
            arrivals.remove(inbox);
            inbox.close();
        };
    }

    String url() {
        return broker.url();
    }

    Rival rival() {
        return rival;
    }

    /** About how long the broker has not answered, though the connection stands. */
    Duration silence() {
        return LOOK.multipliedBy((long) LOOKS_PER_PULSE * unanswered);
    }

    long ignoredMessages() {
        return ignored.get();
    }

    private void ignore() {
        if (ignored.getAndIncrement() == 0) {
            LOG.warn("Ignoring malformed, retained or foreign messages under {}; state/bus counts them", broker.root());
        }
    }

    /** Two systems' states on the same topics would make nonsense of both, so the second keeps its own to itself. */
    private void mirror(Envelope envelope) {
        if (rival != Rival.OLDER && (broker.streams() || !envelope.isStream())) {
            offer(envelope);
        }
    }

    private boolean offer(Envelope envelope) {
        Outbox current = outbox;
        return current != null && current.offer(envelope);
    }

    private void keep() {
        try {
            for (Duration pause = Duration.ZERO; !closing.await(pause.toMillis(), TimeUnit.MILLISECONDS); ) {
                try (Visit visit = new Visit(broker, node, arrivals::dispatch, this::ignore)) {
                    serve(visit);
                } catch (BrokerTrouble trouble) {
                    if (!trouble.reason().equals(link.problem())) {
                        LOG.error("{} Will keep trying.", trouble.getMessage());
                    }
                    link = new Link(0, trouble.reason());
                    pause = trouble.refused() ? RETRY_AFTER_REFUSAL : RETRY;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Each connection has an outbox of its own, so that nothing old is sent as if it were new. */
    private void serve(Visit visit) throws BrokerTrouble, InterruptedException {
        Outbox queue = new Outbox(IN_ORDER_BYTES);
        Thread sender = Threads.start("uplink-sender", () -> drain(queue, visit));
        outbox = queue;
        unanswered = 0;
        link = new Link(visit.id(), null);
        LOG.info("Connected to the broker {}", broker.url());
        try {
            long rivalUntilLook = 0;
            for (long look = 1; !closing.await(LOOK.toMillis(), TimeUnit.MILLISECONDS); look++) {
                unanswered = visit.unanswered();
                if (!visit.connected() || !sender.isAlive() || unanswered > MOST_UNANSWERED) {
                    throw BrokerTrouble.lost(broker);
                }
                Duration up = Duration.ofNanos(System.nanoTime() - startNanos);
                Visit.Pulse other = visit.takeRival();
                if (other != null) {
                    rival = other.upMs() > up.toMillis() ? Rival.OLDER : Rival.YOUNGER;
                    rivalUntilLook = look + LOOKS_A_RIVAL_COUNTS;
                } else if (look > rivalUntilLook) {
                    rival = Rival.NONE;
                }
                if (look % LOOKS_PER_PULSE == 1) {
                    queue.offer(visit.pulse(up));
                }
                if (node == null && look % LOOKS_PER_STATES == 1) {
                    // In place of retained state. Through the mirror's own queue, it cannot overtake a newer one.
                    local.repeatStates(mirror);
                }
            }
        } finally {
            outbox = null;
            rival = Rival.NONE;
            sender.interrupt();
        }
    }

    private static void drain(Outbox queue, Visit visit) {
        try {
            while (!Thread.currentThread().isInterrupted() && visit.connected()) {
                Envelope envelope = queue.take(LOOK);
                if (envelope != null) {
                    visit.publish(envelope);
                }
            }
        } catch (MqttException e) {
            LOG.debug("Could not publish", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        local.remove(mirror);
        mirror.close();
        closing.countDown();
        Threads.join(keeper);
    }
}
