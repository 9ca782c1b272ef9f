package hmsice.bus;

import hmsice.api.Threads;
import hmsice.api.bus.Topic;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Carries this process's messages through the embedded broker, and starts that broker again when it dies or hangs.
 * Meanwhile they go straight to the switchboard, so that none is lost and none arrives twice.
 */
final class BrokerLink implements Closeable {
    private static final Logger LOG = LoggerFactory.getLogger(BrokerLink.class);
    private static final Duration IDLE_CHECK = Duration.ofMillis(100);
    private static final Duration RETRY = Duration.ofSeconds(2);
    private static final Duration ECHO_PATIENCE = Duration.ofSeconds(2);

    private record Way(Session session, RoundTrips trips) {}

    private final EmbeddedBroker broker;
    private final Credentials login;
    private final Switchboard switchboard;
    private final Outbox outbox = new Outbox();
    private final CountDownLatch closing = new CountDownLatch(1);
    private final Thread sender;
    private final Thread keeper;
    private volatile @Nullable Way way;

    BrokerLink(EmbeddedBroker broker, Credentials login, Switchboard switchboard) {
        this.broker = broker;
        this.login = login;
        this.switchboard = switchboard;
        sender = Threads.start("bus-sender", this::send);
        keeper = Threads.start("bus-keeper", this::keep);
    }

    boolean publish(Envelope envelope) {
        return outbox.offer(envelope);
    }

    boolean connected() {
        return way != null;
    }

    private void send() {
        try {
            while (closing.getCount() > 0) {
                Way before = way;
                if (before != null) {
                    before.trips().awaitRoom();
                }
                Envelope envelope = outbox.take(IDLE_CHECK);
                if (envelope != null) {
                    carry(envelope);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void carry(Envelope envelope) throws InterruptedException {
        Way current = way;
        if (current == null || !current.trips().begin(envelope)) {
            switchboard.dispatch(envelope);
            return;
        }
        try {
            current.session().publish(envelope, envelope.isStream() ? 0 : 1, envelope.isState());
        } catch (MqttException e) {
            LOG.debug("Could not publish; the keeper will deliver it", e);
        }
    }

    private void keep() {
        try {
            boolean sound = true;
            for (int failures = 0; !closing.await(failures > 1 ? RETRY.toMillis() : 0, TimeUnit.MILLISECONDS); ) {
                try {
                    if (!sound) {
                        broker.restart();
                    }
                    sound = serve();
                    failures = 0;
                } catch (IOException | MqttException e) {
                    if (failures++ < 2) {
                        LOG.warn("The embedded broker does not answer, and will be started again: {}", e.toString());
                    }
                    sound = false;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Uses one connection for as long as it works. False if the broker hung, which connecting again would not mend. */
    private boolean serve() throws MqttException, InterruptedException {
        RoundTrips trips = new RoundTrips(switchboard::dispatch);
        try (Session session = new Session(
                EmbeddedBroker.HOST + ":" + broker.port(),
                new UndelayedSockets(() -> new PahoSocket() {
                    @Override
                    InputStream screen(InputStream packets) {
                        return new EchoDigests(packets);
                    }
                }),
                AccessFilter.SYSTEM_CLIENT_ID,
                login,
                (echo, retained) -> trips.end(echo))) {
            session.subscribe(Topic.ROOT + "#", 1);
            way = new Way(session, trips);
            outbox.resendStates();
            try {
                return watch(session, trips);
            } finally {
                trips.abandon();
                way = null;
            }
        }
    }

    private boolean watch(Session session, RoundTrips trips) throws InterruptedException {
        // Counting looks, not time, keeps a pause of this whole process from being laid to the broker.
        long overdueLooks = 0;
        while (!closing.await(IDLE_CHECK.toMillis(), TimeUnit.MILLISECONDS) && session.connected()) {
            overdueLooks = trips.overdue(ECHO_PATIENCE.dividedBy(2)) ? overdueLooks + 1 : 0;
            if (overdueLooks > ECHO_PATIENCE.dividedBy(2).dividedBy(IDLE_CHECK)) {
                LOG.warn("The embedded broker holds messages back, and will be started again");
                return false;
            }
        }
        return true;
    }

    @Override
    public void close() {
        closing.countDown();
        Threads.join(keeper);
        Threads.join(sender);
    }

    int restarts() {
        return broker.restarts();
    }
}
