package hmsice.acquisition;

import hmsice.api.Threads;
import hmsice.api.bus.Bus;
import hmsice.api.bus.Topics;
import hmsice.api.driver.Driver;
import hmsice.api.plugin.PluginGuard;
import hmsice.api.ship.Ship;
import java.time.Duration;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The ship's instruments, each matched to whichever driver of its name is present. */
final class Stations implements AutoCloseable {
    private static final Duration BLOCK = Duration.ofMillis(25);
    /** When this whole process was held up, the instruments are not to blame for the silence. */
    private static final long LONGEST_COUNTED_TICK_MICROS = 100_000;

    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private record Offer(String id, Driver driver) {}

    private final @Nullable String node;
    private final Bus bus;
    private final InstantSource clock;
    private final List<Station> stations;
    private final Backlog backlog = new Backlog();
    private final ChannelNames names = new ChannelNames();
    private final List<Offer> offers = new ArrayList<>();
    private final Map<Station, DriverThread> threads = new ConcurrentHashMap<>();
    private final PluginGuard guard;
    private final Bus.Subscription hull;
    private @Nullable ScheduledExecutorService ticker;
    private long lastTickMicros;

    Stations(List<Ship.InstrumentEntry> instruments, Bus bus, InstantSource clock) {
        this(instruments, null, bus, clock);
    }

    /** Drivers are run for the instruments of this node, or with null for those of the main system. */
    Stations(List<Ship.InstrumentEntry> instruments, @Nullable String node, Bus bus, InstantSource clock) {
        this.node = node;
        this.bus = bus;
        this.clock = clock;
        backlog.baseHasCounted(0, Micros.now(clock));
        stations = instruments.stream()
                .map(entry -> new Station(entry, bus, clock, backlog))
                .toList();
        guard = new PluginGuard(PATIENCE, fault -> bus.publish(Topics.PLUGIN_FAULT, fault));
        hull = bus.subscribe(Topics.HULL, state -> backlog.baseHasCounted(state.samples(), Micros.now(clock)));
    }

    List<Station> all() {
        return stations;
    }

    Backlog backlog() {
        return backlog;
    }

    ChannelNames names() {
        return names;
    }

    synchronized void start() {
        ticker = Threads.repeat("acquisition", BLOCK, this::tick);
    }

    void add(Driver driver) {
        guard.call(driver, "giving its name", driver::id).ifPresent(id -> offer(new Offer(id, driver)));
    }

    synchronized void remove(Driver driver) {
        offers.removeIf(offer -> offer.driver() == driver);
        List<Station> orphans = stations.stream()
                .filter(station -> threads.containsKey(station)
                        && Objects.requireNonNull(threads.get(station)).runs(driver))
                .toList();
        stop(orphans, Station::driverAbsent);
        assign();
    }

    @Override
    public synchronized void close() {
        offers.clear();
        if (ticker != null) {
            Threads.stop(ticker);
        }
        stop(stations, Station::close);
        hull.close();
    }

    private synchronized void offer(Offer offer) {
        offers.add(offer);
        assign();
    }

    /** A second driver of the same name waits until the first has left. */
    private void assign() {
        for (Station station : stations) {
            for (Offer offer : offers) {
                if (Objects.equals(node, station.entry().node())
                        && !threads.containsKey(station)
                        && offer.id().equalsIgnoreCase(station.entry().driver())) {
                    DriverThread thread = new DriverThread(offer.driver(), station, names, bus);
                    threads.put(station, thread);
                    thread.start();
                }
            }
        }
    }

    private void stop(List<Station> which, Consumer<Station> then) {
        List<DriverThread> ending =
                which.stream().map(threads::remove).filter(Objects::nonNull).toList();
        ending.forEach(DriverThread::stop);
        which.forEach(then);
        ending.forEach(DriverThread::awaitEnd);
    }

    private void tick() {
        long nowMicros = Micros.now(clock);
        long elapsedMicros = Math.min(nowMicros - lastTickMicros, LONGEST_COUNTED_TICK_MICROS);
        lastTickMicros = nowMicros;
        threads.values().forEach(thread -> thread.watch(elapsedMicros));
        stations.forEach(Station::tick);
    }
}
