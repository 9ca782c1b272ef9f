package hmsice.acquisition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import hmsice.api.bus.Topics;
import hmsice.api.driver.Driver;
import hmsice.api.driver.InstrumentStatus;
import hmsice.api.driver.InstrumentStatus.State;
import hmsice.api.samples.SampleBlock;
import hmsice.api.ship.Settings;
import hmsice.api.ship.Ship;
import java.lang.ref.WeakReference;
import java.net.InetAddress;
import java.net.ProtocolException;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Drivers that come, go and misbehave, beside one that must notice nothing. */
class StationsTest {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final RecordingBus bus = new RecordingBus();
    private Stations stations;

    private void start(Ship.InstrumentEntry entry) {
        stations = new Stations(List.of(ScriptedDriver.entry("good"), entry), bus, InstantSource.system());
        stations.add(new ScriptedDriver("good", "g", ScriptedDriver.steady(() -> 1)));
        stations.start();
        awaitState("good", State.ONLINE);
    }

    private Driver add(ScriptedDriver.Script script) {
        Driver driver = new ScriptedDriver("other", "o", script);
        stations.add(driver);
        return driver;
    }

    private InstrumentStatus awaitState(String id, State state) {
        Station station = stations.all().stream()
                .filter(each -> each.entry().id().equals(id))
                .findFirst()
                .orElseThrow();
        return await().pollInterval(Duration.ofMillis(5))
                .atMost(PATIENCE)
                .until(station::status, status -> status.state() == state);
    }

    @AfterEach
    void theGoodInstrumentLostNothingAndNoThreadIsLeft() {
        stations.close();
        assertThat(bus.on(Topics.GAP)).noneMatch(gap -> gap.instrument().equals("good"));
        await().until(() -> Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().matches("hmsice-(instrument|acquisition).*")));
    }

    @Test
    void anAbsentDriverIsNamedOnTheBus() {
        start(ScriptedDriver.entry("other"));
        await().atMost(PATIENCE)
                .untilAsserted(() -> assertThat(bus.on(Topics.INSTRUMENT.of("other")))
                        .anyMatch(status -> status.state() == State.NO_DRIVER
                                && status.reason().en().contains("'other'")));
    }

    @Test
    void wrongSettingsAreNamedByLineAndField() {
        Settings.Mapping wrong = new Settings.Mapping(7, Map.of("gian", new Settings.Scalar(8, "2")));
        start(new Ship.InstrumentEntry("other", "other", new Settings(Path.of("ship.yaml"), "instruments[1]", wrong)));
        add(ScriptedDriver.steady(() -> 0));
        assertThat(awaitState("other", State.MISCONFIGURED).reason().en()).contains("line 8", "did you mean 'gain'");
        assertThat(bus.on(Topics.PLUGIN_FAULT)).isEmpty();
    }

    @Test
    void aChannelNameCannotBeTakenTwice() {
        start(ScriptedDriver.entry("other"));
        stations.add(new ScriptedDriver("other", "g", ScriptedDriver.steady(() -> 0)));
        assertThat(awaitState("other", State.MISCONFIGURED).reason().en()).contains("'g' is already used by good");
    }

    @Test
    void badBytesAreTheInstrumentsFaultAndHeal() {
        start(ScriptedDriver.entry("other"));
        AtomicBoolean garbled = new AtomicBoolean(true);
        add(link -> {
            if (garbled.get()) {
                throw new ProtocolException("garbled");
            }
            ScriptedDriver.steady(() -> 0).run(link);
        });
        assertThat(awaitState("other", State.FAULT).reason().en()).isEqualTo("garbled");
        garbled.set(false);
        assertThat(awaitState("other", State.ONLINE).lostScans()).isPositive();
        assertThat(bus.on(Topics.PLUGIN_FAULT)).isEmpty();
    }

    @Test
    void aDriverThatThrowsIsReported() {
        start(ScriptedDriver.entry("other"));
        add(link -> {
            throw new NoClassDefFoundError("gone");
        });
        assertThat(awaitState("other", State.FAULT).reason().en()).contains("gone");
        await().untilAsserted(() -> assertThat(bus.on(Topics.PLUGIN_FAULT))
                .singleElement()
                .matches(fault -> fault.reason().contains("gone")));
    }

    @Test
    void aDriverThatBlocksIsReportedAndCanStillBeReplaced() throws Exception {
        start(ScriptedDriver.entry("other"));
        Semaphore entered = new Semaphore(0);
        Semaphore release = new Semaphore(0);
        Station station = stations.all().get(1);
        DriverThread stuck = new DriverThread(
                new ScriptedDriver("other", "o", link -> {
                    link.online("test", "1", 200, 1);
                    entered.release();
                    release.acquireUninterruptibly();
                    link.scan(0, new double[] {999}, new double[1]);
                }),
                station,
                new ChannelNames(),
                bus);
        stuck.start();
        entered.acquire();
        stuck.watch(1_300_000);
        assertThat(station.status().state()).isEqualTo(State.FAULT);
        assertThat(bus.on(Topics.PLUGIN_FAULT)).isEmpty();
        stuck.watch(8 * Micros.SECOND);
        assertThat(bus.on(Topics.PLUGIN_FAULT))
                .singleElement()
                .matches(fault -> fault.reason().contains("blocked"));

        stuck.stop();
        add(ScriptedDriver.steady(() -> 0));
        awaitState("other", State.ONLINE);
        release.release();
        stuck.awaitEnd();
        stations.close();
        assertThat(bus.on(Topics.SAMPLES.of("other")))
                .allSatisfy(block -> assertThat(block.values()[0]).doesNotContain(999f));
    }

    @Test
    void aSilentSocketIsClosedWithinTwoSecondsAndIsNotTheDriversFault() throws Exception {
        start(ScriptedDriver.entry("other"));
        Station station = stations.all().get(1);
        try (ServerSocket mute = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Attempt attempt = new Attempt(station);
            Socket socket = attempt.connect(mute.getInetAddress().getHostAddress(), mute.getLocalPort());
            attempt.online("test", "1", 200, 1);
            assertThat(attempt.watch(Micros.SECOND)).isFalse();
            assertThat(socket.isClosed()).isFalse();
            assertThat(attempt.watch(Micros.SECOND / 2)).isFalse();
            assertThat(socket.isClosed()).isTrue();
            assertThat(station.status().state()).isEqualTo(State.FAULT);
        }
    }

    @Test
    void everySwapIsAGapAndLeavesNothingOfTheOldDriver() {
        start(ScriptedDriver.entry("other"));
        List<WeakReference<Driver>> old = new ArrayList<>();
        for (int swap = 0; swap < 20; swap++) {
            old.add(useAndRemove());
        }
        await().atMost(PATIENCE).until(() -> {
            System.gc();
            return old.stream().allMatch(driver -> driver.get() == null);
        });
        stations.close();
        List<SampleBlock> blocks = bus.on(Topics.SAMPLES.of("other"));
        assertThat(IntStream.range(1, blocks.size()).filter(i -> !blocks.get(i).follows(blocks.get(i - 1))))
                .hasSizeGreaterThanOrEqualTo(19);
        assertThat(bus.on(Topics.GAP)).isNotEmpty().allMatch(gap -> gap.reason().contains("swapped"));
    }

    private WeakReference<Driver> useAndRemove() {
        Driver driver = add(ScriptedDriver.steady(() -> 0));
        awaitState("other", State.ONLINE);
        stations.remove(driver);
        awaitState("other", State.NO_DRIVER);
        return new WeakReference<>(driver);
    }
}
