package hmsice.tests.features;

import static org.assertj.core.api.Assertions.assertThat;

import hmsice.api.bus.Bus;
import hmsice.api.bus.Topic;
import hmsice.api.bus.Topics;
import hmsice.api.driver.Driver;
import hmsice.api.monitor.Alert;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.ChannelStates;
import hmsice.api.monitor.HullState;
import hmsice.api.monitor.Monitor;
import hmsice.api.monitor.Passage;
import hmsice.api.monitor.PointState;
import hmsice.api.platform.Home;
import hmsice.api.samples.SampleBlock;
import hmsice.api.ship.Ship;
import hmsice.tests.support.Product;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.framework.wiring.BundleWiring;

/** The real FBG driver is swapped while the simulator's instruments stream in their own protocols. */
public class SwapInFelixTest extends WithVendor {
    private static final String SWAPPED = "drivers-fbg";
    private static final int ROUND_TRIPS = 50;
    /** It buffers nothing, so it misses scans whenever the machine is busy, swap or no swap. Here it only adds load. */
    private static final String POLLED = "amplifier";

    private final Map<String, List<SampleBlock>> blocks = new ConcurrentHashMap<>();

    @Test
    public void fiftySwapsThereAndBackLoseNothingElseAndLeaveNothingBehind() throws Exception {
        Path simulated = temporary.newFolder().toPath();
        try (Product simulator = Product.start("simulate", "--calm", "--home", simulated)) {
            Path next = vendor.reissue(SWAPPED, "9.0.0");
            eventually(() -> assertThat(simulator.out()).contains("Monitor them"));
            home = simulated;
            vendor.beTrustedIn(home);
            run(home);
            swapUnderLoad(next);
        }
    }

    private void swapUnderLoad(Path next) throws Exception {
        List<Ship.InstrumentEntry> instruments = service(Home.class).ship().instruments();
        service(Bus.class)
                .subscribe(
                        Topics.SAMPLES.of("+"),
                        block -> blocks.computeIfAbsent(
                                        block.instrument(), id -> Collections.synchronizedList(new ArrayList<>()))
                                .add(block));
        eventually(() -> assertThat(blocks).hasSameSizeAs(instruments));
        assertThat(standing(SWAPPED)).endsWith("active");
        Alert alarm = raiseAnAlarm();
        Passage passage = service(Monitor.class).passage();
        Map<String, Double> zeros = zeros();
        Set<String> driverIds = driversOfTheSwapped().map(Driver::id).collect(Collectors.toSet());
        List<String> own = instruments.stream()
                .filter(each -> driverIds.contains(each.driver()))
                .map(Ship.InstrumentEntry::id)
                .toList();
        assertThat(own).isNotEmpty().hasSizeLessThan(instruments.size() - 1);
        Set<String> disturbed = ConcurrentHashMap.newKeySet();
        context.addBundleListener((SynchronousBundleListener)
                event -> disturbed.add(event.getBundle().getSymbolicName()));
        List<String> threadsBefore = threads();
        List<WeakReference<ClassLoader>> oldLoaders = new ArrayList<>();
        blocks.values().forEach(List::clear);
        eventually(() -> assertThat(blocks.values()).noneMatch(List::isEmpty));

        for (int swap = 0; swap < 2 * ROUND_TRIPS; swap++) {
            Map<String, Integer> gapsBefore = own.stream()
                    .collect(Collectors.toMap(id -> id, id -> gapsMs(id).size()));
            oldLoaders.add(new WeakReference<>(
                    swappedBundle().adapt(BundleWiring.class).getClassLoader()));
            done(swap % 2 == 0 ? "install" : "rollback", swap % 2 == 0 ? next : SWAPPED);
            eventually(() -> assertThat(own).allMatch(id -> gapsMs(id).size() > gapsBefore.get(id)));
        }

        eventually(() -> assertThat(threads()).containsExactlyInAnyOrderElementsOf(threadsBefore));
        for (Ship.InstrumentEntry instrument : instruments) {
            List<Double> gapsMs = gapsMs(instrument.id());
            if (own.contains(instrument.id())) {
                assertThat(gapsMs).hasSizeGreaterThanOrEqualTo(2 * ROUND_TRIPS);
                System.out.printf(
                        "measured gap of %s: median %.0f ms, longest %.0f ms%n",
                        instrument.id(), gapsMs.get(ROUND_TRIPS), gapsMs.get(gapsMs.size() - 1));
                assertThat(gapsMs.get(ROUND_TRIPS)).as("median gap").isLessThan(1000);
                assertGapsRecorded(instrument.id());
            } else if (!instrument.id().equals(POLLED)) {
                assertThat(blocks.get(instrument.id())).hasSizeGreaterThan(ROUND_TRIPS);
                assertThat(gapsMs).as("gaps of " + instrument.id()).isEmpty();
            }
        }
        assertThat(disturbed).containsExactly("hmsice." + SWAPPED);
        assertThat(service(Monitor.class).passage()).isEqualTo(passage);
        assertThat(zeros()).isEqualTo(zeros);
        assertThat(newest(Topics.ALERTS).alerts())
                .anyMatch(alert ->
                        alert.id().equals(alarm.id()) && alert.raisedAt().equals(alarm.raisedAt()));
        eventually(() -> {
            System.gc();
            assertThat(oldLoaders).allMatch(loader -> loader.refersTo(null));
        });
    }

    private Alert raiseAnAlarm() throws IOException {
        service(Monitor.class).startPassage("officer");
        List<HullState> hull = collect(Topics.HULL);
        eventually(() -> assertThat(hull)
                .anyMatch(state -> state.points().stream().allMatch(point -> point.status() == PointState.Status.OK)));
        List<Alert> alerts = collect(Topics.ALERT_CHANGED);
        Files.writeString(home.resolve("orders.txt"), "impact S368-frame 300\n", StandardOpenOption.APPEND);
        eventually(() -> assertThat(alerts).anyMatch(alert -> alert.kind() == AlertKind.ALARM));
        return alerts.stream()
                .filter(alert -> alert.kind() == AlertKind.ALARM)
                .findFirst()
                .orElseThrow();
    }

    /** Gaps within a second of each other are recorded as one, so the scans are compared and not the entries. */
    private void assertGapsRecorded(String instrument) {
        List<SampleBlock> all = List.copyOf(blocks.get(instrument));
        SampleBlock last = all.get(all.size() - 1);
        long due = last.firstScan() + last.scans() - all.get(0).firstScan();
        long missing = due - all.stream().mapToLong(SampleBlock::scans).sum();
        assertThat(missing).isGreaterThanOrEqualTo(2 * ROUND_TRIPS);
        eventually(() -> assertThat(journal("gap").stream()
                        .filter(entry -> entry.data().get("instrument").asText().equals(instrument))
                        .mapToLong(entry -> entry.data().get("scans").asLong())
                        .sum())
                .isGreaterThanOrEqualTo(missing));
    }

    /** From the samples themselves, shortest first. */
    private List<Double> gapsMs(String instrument) {
        List<SampleBlock> all = List.copyOf(blocks.get(instrument));
        return IntStream.range(1, all.size())
                .filter(i -> !all.get(i).follows(all.get(i - 1)))
                .mapToObj(i -> (all.get(i).startMicros()
                                - all.get(i - 1).micros(all.get(i - 1).scans()))
                        / 1000.0)
                .sorted()
                .toList();
    }

    private Map<String, Double> zeros() {
        return newest(Topics.CHANNELS).channels().stream()
                .collect(Collectors.toMap(ChannelStates.ChannelState::channel, ChannelStates.ChannelState::zero));
    }

    private <T> T newest(Topic<T> topic) {
        List<T> states = collect(topic);
        eventually(() -> assertThat(states).hasSizeGreaterThan(topic.equals(Topics.CHANNELS) ? 1 : 0));
        return states.get(states.size() - 1);
    }

    private Bundle swappedBundle() {
        return Arrays.stream(context.getBundles())
                .filter(bundle -> ("hmsice." + SWAPPED).equals(bundle.getSymbolicName()))
                .findFirst()
                .orElseThrow();
    }

    private Stream<Driver> driversOfTheSwapped() {
        return Arrays.stream(swappedBundle().getRegisteredServices())
                .<Object>map(context::getService)
                .filter(Driver.class::isInstance)
                .map(Driver.class::cast);
    }

    /** Every thread but those of the libraries' pools, which grow and shrink by themselves. */
    private static List<String> threads() {
        return Thread.getAllStackTraces().keySet().stream()
                .map(Thread::getName)
                .filter(
                        name -> !name.matches(
                                "(?i).*(ActiveMQ|InactivityMonitor|Keep-Alive|qtp|jetty|H2|MVStore|awaitility|Felix|SCR|CompletableFuture|process reaper).*"))
                .toList();
    }
}
