package hmsice.bus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import hmsice.api.bus.Topic;
import hmsice.api.bus.Topics;
import hmsice.api.plugin.PluginFault;
import hmsice.api.samples.Channel;
import hmsice.api.samples.Quantity;
import hmsice.api.samples.SampleBlock;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttSecurityException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Against the real broker and Paho, on loopback. */
class BusTest {
    record Note(String text) {}

    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final Topic<Note> EVENT = Topic.event("note", Note.class);
    private static final Topic<Note> STATE = Topic.state("note", Note.class);

    private final Credentials system = Credentials.random("system");
    private final Credentials watcher = Credentials.random("watch");
    private final List<Note> received = new CopyOnWriteArrayList<>();
    private final Switchboard switchboard = new Switchboard();
    private EmbeddedBroker broker;
    private BrokerLink link;
    private BundleBus bus;

    @BeforeEach
    void start() throws IOException {
        broker = EmbeddedBroker.start(0, system, watcher);
        link = new BrokerLink(broker, system, switchboard);
        await().pollInterval(Duration.ofMillis(5)).atMost(PATIENCE).until(link::connected);
        bus = new BundleBus(switchboard, link::publish, "platform", false);
    }

    @AfterEach
    void stop() throws IOException {
        bus.close();
        link.close();
        broker.close();
    }

    private static SampleBlock block(long sequence, int scans) {
        return new SampleBlock(
                "a",
                1,
                sequence,
                sequence * scans,
                0,
                5000,
                200,
                List.of(new Channel("s", Quantity.MICROSTRAIN)),
                new float[1][scans]);
    }

    private MqttClient client(String id, String username, String password) throws MqttException {
        MqttClient client = new MqttClient("tcp://127.0.0.1:" + broker.port(), id, new MemoryPersistence());
        MqttConnectOptions options = new MqttConnectOptions();
        options.setUserName(username);
        options.setPassword(password.toCharArray());
        options.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
        client.setTimeToWait(2000);
        client.connect(options);
        return client;
    }

    @Test
    void aBurstArrivesWholeAndInOrderThoughTheReceiverIsHeldUp() throws InterruptedException {
        List<Long> sequences = new CopyOnWriteArrayList<>();
        bus.subscribe(Topics.SAMPLES.of("+"), block -> sequences.add(block.sequence()));
        // Holding the switchboard's lock stalls its receiver, as a starved machine does.
        Switchboard stalled = switchboard;
        synchronized (stalled) {
            for (int i = 0; i < 3000; i++) {
                assertThat(bus.publish(Topics.SAMPLES.of("a"), block(i, 1200))).isTrue();
            }
            Thread.sleep(3000);
        }
        await().atMost(Duration.ofSeconds(20))
                .untilAsserted(() -> assertThat(sequences.size()).isEqualTo(3000));
        assertThat(sequences).isSorted().doesNotHaveDuplicates();
        assertThat(bus.lostMessages()).isZero();
    }

    @Test
    void aLateSubscriberGetsTheNewestState() {
        bus.subscribe(STATE, received::add);
        bus.publish(STATE, new Note("old"));
        bus.publish(STATE, new Note("new"));
        await().until(() -> received.contains(new Note("new")));
        List<Note> late = new CopyOnWriteArrayList<>();
        bus.subscribe(STATE, late::add);
        await().untilAsserted(() -> assertThat(late).containsExactly(new Note("new")));
    }

    @Test
    void whatABundleDidIsUndoneWhenItLeaves() {
        List<Integer> lengths = new CopyOnWriteArrayList<>();
        bus.watch(STATE.name(), (topic, payload) -> lengths.add(payload.length));
        BundleBus plugin = new BundleBus(switchboard, link::publish, "plugin", true);
        plugin.subscribe(EVENT, received::add);
        plugin.publish(STATE, new Note("x"));
        await().until(() -> lengths.size() == 1);
        plugin.close();
        bus.publish(EVENT, new Note("after"));
        await().until(() -> lengths.contains(0));
        assertThat(received).isEmpty();
    }

    @Test
    void aPluginThatThrowsOrBlocksIsCutOffAndReported() {
        List<PluginFault> faults = new CopyOnWriteArrayList<>();
        bus.subscribe(Topics.PLUGIN_FAULT, faults::add);
        bus.subscribe(EVENT, received::add);
        new BundleBus(switchboard, link::publish, "thrower", true).subscribe(EVENT, note -> {
            throw new IllegalStateException("broken");
        });
        BundleBus blocker = new BundleBus(switchboard, link::publish, "blocker", true);
        blocker.subscribe(EVENT, note -> awaitInterruption());
        bus.publish(EVENT, new Note("1"));
        bus.publish(EVENT, new Note("2"));
        await().untilAsserted(() -> {
            blocker.cutOffIfBlockedFor(1);
            assertThat(faults).extracting(PluginFault::bundle).containsExactlyInAnyOrder("thrower", "blocker");
        });
        assertThat(received).hasSize(2);
    }

    private static void awaitInterruption() {
        try {
            new CountDownLatch(1).await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Test
    void aStalledOutsideSubscriberHoldsNothingBack() throws Exception {
        CountDownLatch release = new CountDownLatch(1);
        MqttClient stalled = client("stalled", watcher.username(), watcher.password());
        stalled.subscribe("hmsice/#", 0, (topic, message) -> release.await());
        AtomicInteger blocks = new AtomicInteger();
        bus.subscribe(Topics.SAMPLES.of("+"), block -> blocks.incrementAndGet());
        bus.subscribe(EVENT, received::add);
        // 120 MB: more than socket buffers and the broker's memory together.
        for (int round = 1; round <= 15; round++) {
            for (int i = 0; i < 200; i++) {
                bus.publish(Topics.SAMPLES.of("a"), block(i, 10_000));
            }
            int expected = round * 200;
            await().pollInterval(Duration.ofMillis(10)).until(() -> blocks.get() == expected);
        }
        bus.publish(EVENT, new Note("alarm"));
        await().untilAsserted(() -> assertThat(received).containsExactly(new Note("alarm")));
        release.countDown();
        stalled.disconnectForcibly(1, 1, false);
    }

    @Test
    void aDeadBrokerIsStartedAgainAndNothingIsLostOrRepeated() throws Exception {
        List<Note> kept = new CopyOnWriteArrayList<>();
        bus.subscribe(EVENT, received::add);
        bus.subscribe(STATE, kept::add);
        bus.publish(STATE, new Note("kept"));
        await().until(() -> kept.size() == 1);
        List<Note> sent =
                IntStream.range(0, 600).mapToObj(i -> new Note("" + i)).toList();
        sent.subList(0, 300).forEach(note -> bus.publish(EVENT, note));
        broker.close();
        sent.subList(300, 600).forEach(note -> bus.publish(EVENT, note));

        await().atMost(PATIENCE).until(() -> broker.restarts() == 1 && link.connected() && received.size() >= 600);
        List<String> states = new CopyOnWriteArrayList<>();
        MqttClient outsider = client("outsider", watcher.username(), watcher.password());
        outsider.subscribe(STATE.name(), (topic, message) -> states.add(new String(message.getPayload(), UTF_8)));
        await().untilAsserted(() -> assertThat(states).contains("{\"text\":\"kept\"}"));
        assertThat(received).isEqualTo(sent);
        assertThat(kept).as("a repeat would look fresh").hasSize(1);
        outsider.disconnectForcibly(1, 1, false);
    }

    @Test
    void messagesArriveWhileTheBrokerCannotStart() throws Exception {
        bus.subscribe(EVENT, received::add);
        link.close();
        broker.close();
        try (ServerSocket squatter = new ServerSocket(broker.port(), 1, InetAddress.getLoopbackAddress())) {
            link = new BrokerLink(broker, system, switchboard);
            new BundleBus(switchboard, link::publish, "base", false).publish(EVENT, new Note("alarm"));

            await().untilAsserted(() -> assertThat(received).containsExactly(new Note("alarm")));
            assertThat(link.connected()).isFalse();
            squatter.accept().close();
        }
        await().atMost(PATIENCE).until(link::connected);
    }

    @Test
    void noTimerOrClientThreadOutlivesTheBroker() throws Exception {
        try (Socket neverLoggedIn = new Socket(InetAddress.getLoopbackAddress(), broker.port())) {
            MqttClient watching = client("watching", watcher.username(), watcher.password());
            assertThatThrownBy(() -> client("x", "watch", "guess")).isInstanceOf(MqttSecurityException.class);
            link.close();
            broker.close();
            await().until(() -> !watching.isConnected());
            assertThat(neverLoggedIn.getInputStream().read()).isNegative();
        }
        await().untilAsserted(() -> assertThat(Thread.getAllStackTraces().keySet())
                .extracting(Thread::getName)
                .noneMatch(name -> name.contains("InactivityMonitor") || name.startsWith("MQTT ")));
    }

    @Test
    void strangersAreRefusedAndWatchersCannotPublish() throws Exception {
        assertThatThrownBy(() -> client("x", "watch", "guess")).isInstanceOf(MqttSecurityException.class);
        assertThatThrownBy(() -> client("hms-ice", watcher.username(), watcher.password()))
                .isInstanceOf(MqttSecurityException.class);

        bus.subscribe(EVENT, received::add);
        bus.publish(EVENT, new Note("first"));
        await().until(() -> received.size() == 1);
        MqttClient forger = client("forger", watcher.username(), watcher.password());
        forger.publish(EVENT.name(), "{\"text\":\"forged\"}".getBytes(UTF_8), 1, false);
        bus.publish(EVENT, new Note("last"));
        await().untilAsserted(() -> assertThat(received).containsExactly(new Note("first"), new Note("last")));
        forger.disconnectForcibly(1, 1, false);
    }

    @Test
    void aPortInUseIsNamed() {
        assertThatThrownBy(() -> EmbeddedBroker.start(broker.port(), system, watcher))
                .hasMessageContaining("port " + broker.port() + " is in use");
    }
}
