package hmsice.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.awaitility.Awaitility.await;

import hmsice.api.bus.Topics;
import hmsice.api.driver.InstrumentStatus;
import hmsice.api.driver.InstrumentStatus.State;
import hmsice.api.journal.Journal;
import hmsice.api.monitor.HullState;
import hmsice.api.monitor.Monitor;
import hmsice.api.monitor.PointState;
import hmsice.api.platform.Home;
import hmsice.api.plugin.PluginFault;
import hmsice.api.samples.Gap;
import hmsice.api.samples.SampleBlock;
import hmsice.tests.support.InFelix;
import hmsice.tests.support.Product;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;

/**
 * {@code simulate} and {@code run} together: every protocol over real sockets. Faults go to one instrument of each
 * protocol, and a second T7 must notice nothing. Each prints how soon it showed.
 */
public class InstrumentsInFelixTest extends InFelix {
    private static final List<String> STREAMERS = List.of("fore", "midship");
    private static final List<String> FAULTED = List.of("fore", "midship", "amplifier");
    private static final String BYSTANDER = "aft";

    private Path home;
    private Thread simulator;
    private Instant listeningSince;
    private List<InstrumentStatus> statuses;
    private List<SampleBlock> blocks;
    private List<Gap> gaps;
    private List<PluginFault> pluginFaults;

    @Before
    public void start() {
        home = temporary.getRoot().toPath();
        simulator = new Thread(() -> command("simulate", "--calm", "--home", home, "--json"), "simulate");
        simulator.start();
        until(() -> Files.exists(home.resolve("orders.txt")));
        run(home);
        statuses = collect(Topics.INSTRUMENT.of("+"));
        gaps = collect(Topics.GAP);
        pluginFaults = collect(Topics.PLUGIN_FAULT);
        blocks = collect(Topics.SAMPLES.of("+"));
        listeningSince = now();
        int instruments = service(Home.class).ship().instruments().size();
        until(() -> blocks.stream().map(SampleBlock::instrument).distinct().count() == instruments);
    }

    @After
    public void nothingElseWasHarmed() throws InterruptedException {
        try {
            assertThat(pluginFaults).isEmpty();
            assertThat(lost(BYSTANDER)).isZero();
            assertThat(first(BYSTANDER, State.FAULT, Instant.MIN)).isEmpty();
            for (String id : FAULTED) {
                assertThat(blocks.stream()
                                .filter(block -> block.instrument().equals(id))
                                .flatMap(block -> Stream.of(block.micros(0), block.micros(block.scans() - 1))))
                        .isSorted();
            }
        } finally {
            stop();
            simulator.interrupt();
            simulator.join();
        }
    }

    private static void until(Callable<Boolean> condition) {
        await().pollInterval(Duration.ofMillis(25)).atMost(Product.PATIENCE).until(condition);
    }

    private Instant now() {
        return service(InstantSource.class).instant();
    }

    private Instant order(String pattern, List<String> targets) throws IOException {
        Instant time = now();
        Files.write(
                home.resolve("orders.txt"),
                targets.stream().map(pattern::formatted).toList(),
                StandardOpenOption.APPEND);
        return time;
    }

    private Optional<InstrumentStatus> first(String id, State state, Instant after) {
        return statuses.stream()
                .filter(status -> status.id().equals(id)
                        && status.state() == state
                        && status.time().isAfter(after))
                .findFirst();
    }

    private InstrumentStatus awaitState(String id, State state, Instant after) {
        until(() -> first(id, state, after).isPresent());
        return first(id, state, after).orElseThrow();
    }

    private long lost(String id) {
        return gaps.stream()
                .filter(gap -> gap.instrument().equals(id))
                .mapToLong(Gap::scans)
                .sum();
    }

    /** Scans that the blocks' numbering shows to be missing. Older blocks may trail a gap that was not heard. */
    private long missing(String id) {
        List<SampleBlock> own =
                blocks.stream().filter(block -> block.instrument().equals(id)).toList();
        return IntStream.range(1, own.size())
                .filter(i -> own.get(i).time(0).isAfter(listeningSince))
                .mapToLong(i -> own.get(i).firstScan()
                        - own.get(i - 1).firstScan()
                        - own.get(i - 1).scans())
                .sum();
    }

    private void showsAndHeals(String pattern, double outageS) throws IOException {
        Instant ordered = order(pattern, FAULTED);
        for (String id : FAULTED) {
            InstrumentStatus fault = awaitState(id, State.FAULT, ordered);
            InstrumentStatus healed = awaitState(id, State.ONLINE, fault.time());
            System.out.printf(
                    "%s: shown after %d ms, healed after %d ms (%s)%n",
                    pattern.formatted(id),
                    Duration.between(ordered, fault.time()).toMillis(),
                    Duration.between(ordered, healed.time()).toMillis(),
                    fault.reason().en());
            until(() -> lost(id) >= missing(id) && missing(id) > 0.8 * outageS * healed.rateHz());
        }
        Journal journal = service(Journal.class);
        until(() -> journal.read("gap", Instant.MIN, Instant.MAX, 1000).stream()
                .map(entry -> entry.data().get("instrument").asText())
                .toList()
                .containsAll(FAULTED));
    }

    @Test
    public void anImpactOfKnownHeightReachesItsIndexThroughEveryProtocol() throws IOException {
        Monitor monitor = service(Monitor.class);
        List<HullState> hull = collect(Topics.HULL);
        monitor.startPassage("officer");
        until(() -> !hull.isEmpty()
                && hull.get(hull.size() - 1).points().stream()
                        .allMatch(point -> point.status() == PointState.Status.OK));
        // By table 2.7.4: a frame 0.8125·0.8·355, plating 355/(2·1.25²), a longitudinal 0.7·355; else the designer's.
        Map<String, Double> thresholdsMpa = Map.of(
                "P368-frame",
                230.75,
                "S362-plate",
                113.6,
                "P306-plate",
                113.6,
                "S344-stringer",
                150.0,
                "S236-frame",
                230.75,
                "P190-stringer",
                150.0,
                "C6-plate",
                113.6,
                "P100-longitudinal",
                248.5);
        List<String> points = List.copyOf(thresholdsMpa.keySet());
        order("impact %s 140", points);
        // A polled amplifier misses the crest if this computer pauses just then, so the blow is struck again.
        order("after 0.6 impact %s 140", points);
        Instant over = now().plusMillis(1500);
        until(() -> hull.get(hull.size() - 1).time().isAfter(over));
        await().atMost(Duration.ofSeconds(20))
                .untilAsserted(() -> assertThat(hull.get(hull.size() - 1).points())
                        .allSatisfy(point -> {
                            Double thresholdMpa = thresholdsMpa.get(point.point());
                            if (thresholdMpa == null) {
                                assertThat(point.passagePeak())
                                        .as(point.point())
                                        .isLessThan(0.05);
                            } else {
                                assertThat(point.passagePeak())
                                        .as(point.point())
                                        .isCloseTo(140 / thresholdMpa, withinPercentage(2));
                            }
                        }));
        hull.get(hull.size() - 1).points().stream()
                .filter(point -> points.contains(point.point()))
                .forEach(point -> System.out.printf(
                        "%s: index %+.2f%% out%n",
                        point.point(), 100 * (point.passagePeak() * thresholdsMpa.get(point.point()) / 140 - 1)));
    }

    @Test
    public void aPulledCableShowsAndHeals() throws IOException {
        showsAndHeals("unplug %s 1", 1);
    }

    @Test
    public void aHalfOpenConnectionShowsAndHeals() throws IOException {
        showsAndHeals("half-open %s", 1);
    }

    @Test
    public void aRebootShowsAndHeals() throws IOException {
        showsAndHeals("reboot %s 0.6", 0.6);
    }

    @Test
    public void garbageShowsAndHealsAndNeverBecomesAReading() throws IOException {
        showsAndHeals("garbage %s 0.6", 0.6);
        assertThat(blocks.stream().flatMap(block -> Arrays.stream(block.values())))
                .allMatch(channel -> IntStream.range(0, channel.length).allMatch(i -> Math.abs(channel[i]) < 400));
    }

    @Test
    public void aDriftingOrJumpingClockHidesNoLossAndInventsNone() throws IOException {
        order("drift %s 5000", STREAMERS);
        order("jump %s -86400", STREAMERS);
        order("after 0.2 skip %s 37", STREAMERS);
        for (String id : STREAMERS) {
            until(() -> lost(id) > 0 && missing(id) > 0);
            assertThat(List.of(lost(id), missing(id))).containsOnly(37L);
        }
        order("stall %s 0.4", STREAMERS);
        for (String id : STREAMERS) {
            until(() -> lost(id) > 37 + 0.3 * 200);
        }
    }

    @Test
    public void anAbsentDriverSaysSoAndItsReturnIsAGap() throws BundleException {
        Bundle fbg = Arrays.stream(context.getBundles())
                .filter(bundle -> "hmsice.drivers-fbg".equals(bundle.getSymbolicName()))
                .findFirst()
                .orElseThrow();
        Instant stopped = now();
        fbg.stop();
        InstrumentStatus absent = awaitState("fore", State.NO_DRIVER, stopped);
        assertThat(absent.reason().en()).contains("'hyperion'");
        fbg.start();
        awaitState("fore", State.ONLINE, absent.time());
        until(() -> lost("fore") > 0 && lost("fore") == missing("fore"));
        System.out.println("driver stopped and started: a gap of " + lost("fore") * 4 + " ms");
    }
}
