package hmsice.bus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import hmsice.api.Json;
import hmsice.api.bus.Network;
import hmsice.api.bus.Topic;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A main system, a node and strangers on one Mosquitto. */
class UplinkTest {
    private final Switchboard local = new Switchboard();
    private final List<String> heard = new CopyOnWriteArrayList<>();
    private final Deque<AutoCloseable> opened = new ArrayDeque<>();
    private TestBroker broker;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        broker = opened(new TestBroker(folder));
    }

    @AfterEach
    void stop() throws Exception {
        while (!opened.isEmpty()) {
            opened.pop().close();
        }
    }

    private <T extends AutoCloseable> T opened(T thing) {
        opened.push(thing);
        return thing;
    }

    private static void eventually(Callable<Boolean> condition) {
        await().pollInterval(Duration.ofMillis(10)).atMost(TestBroker.PATIENCE).until(condition);
    }

    private Uplink connect(String login, @Nullable String node, Switchboard own) {
        Uplink uplink = opened(new Uplink(broker.as(login), node, own));
        opened(uplink.listen((topic, payload) -> heard.add(topic + " " + Json.read(payload, JsonNode.class))));
        eventually(() -> uplink.link().connected());
        return uplink;
    }

    private Session stranger(Session.Arrivals arrivals) throws Exception {
        ShipBroker settings = broker.as("main");
        return opened(new Session(
                settings.address(),
                settings.sockets(() -> {}),
                "stranger" + opened.size(),
                settings.login(),
                arrivals));
    }

    private static Envelope message(String topic, String text) {
        return new Envelope(Topic.ROOT + topic, text.getBytes(UTF_8));
    }

    @Test
    void whatIsRetainedMalformedOrHugeIsCountedAndNothingMore() throws Exception {
        Session stranger = stranger((envelope, retained) -> {});
        stranger.publish(message("node/bow/old/answer", "1"), 1, true);
        Uplink main = connect("main", null, local);
        long session = main.link().session();

        stranger.publish(message("node/bow/x", "{"), 1, false);
        stranger.publish(message("main/pulse", "["), 1, false);
        stranger.publish(message("node/船", "2"), 1, false);
        stranger.publish(message("node/bow/x", " ".repeat(PacketScreen.LARGEST_BYTES) + "3"), 1, false);
        stranger.publish(message("state/hull", "4"), 1, false);
        stranger.publish(message("node/bow/x", "5"), 1, false);

        eventually(() -> !heard.isEmpty());
        assertThat(heard).containsExactly("node/bow/x 5");
        assertThat(main.ignoredMessages()).isEqualTo(5);
        assertThat(main.link().session()).isEqualTo(session);
    }

    @Test
    void theBusIsRepeatedButNeverRetainedAndASecondSystemKeepsQuiet() throws Exception {
        List<String> seen = new CopyOnWriteArrayList<>();
        Session.Arrivals watcher = (envelope, retained) -> seen.add(new String(envelope.payload(), UTF_8));
        stranger(watcher).subscribe(Topic.STATE + "#", 0);
        local.dispatch(message("state/passage", "first"));
        Uplink first = connect("main", null, local);
        eventually(() -> seen.contains("first"));

        Switchboard other = new Switchboard();
        Uplink second = connect("main", null, other);
        eventually(() -> first.rival() == Uplink.Rival.YOUNGER && second.rival() == Uplink.Rival.OLDER);
        List<Boolean> retained = new CopyOnWriteArrayList<>();
        stranger((envelope, wasRetained) -> retained.add(wasRetained)).subscribe(Topic.STATE + "#", 0);
        other.dispatch(message("state/passage", "second"));
        local.dispatch(message("state/passage", "first again"));

        eventually(() -> seen.contains("first again") && !retained.isEmpty());
        assertThat(seen).doesNotContain("second");
        assertThat(retained).containsOnly(false);
    }

    @Test
    void aBrokerThatFallsSilentIsNoticedAndUsedAgain() throws Exception {
        Uplink main = connect("main", null, local);
        Uplink node = connect("bow", "bow", new Switchboard());
        long before = main.link().session();

        broker.signal("STOP");
        eventually(() -> !main.link().connected() && !node.link().connected());
        assertThat(main.link().problem()).isNotNull();
        assertThat(node.send("node/bow/x", "1".getBytes(UTF_8))).isFalse();
        broker.signal("CONT");

        eventually(() -> main.link().connected() && node.link().connected());
        assertThat(main.link().session()).isNotEqualTo(before);
        node.send("node/bow/x", "2".getBytes(UTF_8));
        main.send(Network.CALL, "3".getBytes(UTF_8));
        eventually(() -> heard.size() == 2);
        assertThat(heard).containsExactlyInAnyOrder("node/bow/x 2", "main/call 3");
    }
}
