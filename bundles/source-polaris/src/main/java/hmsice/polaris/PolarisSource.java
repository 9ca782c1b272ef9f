package hmsice.polaris;

import hmsice.api.Json;
import hmsice.api.Text;
import hmsice.api.Threads;
import hmsice.api.bus.Bus;
import hmsice.api.bus.Topics;
import hmsice.api.ice.IceChart;
import hmsice.api.ice.IceFeed;
import hmsice.api.journal.Journal;
import hmsice.api.journal.JournalEntry;
import hmsice.api.monitor.Passage;
import hmsice.api.platform.Home;
import hmsice.api.voyage.ShipFeed;
import hmsice.api.web.Panel;
import hmsice.api.web.Role;
import hmsice.api.web.Route;
import hmsice.api.web.WebModule;
import hmsice.polaris.passage.Minute;
import hmsice.polaris.passage.PassageLog;
import hmsice.polaris.speed.LoadMeter;
import hmsice.rules.polaris.Polaris;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ScheduledExecutorService;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The live plug-in: POLARIS at the ship, the speed advice, and the passage's record of both. */
@Component(immediate = true)
public final class PolarisSource implements WebModule {
    private static final Logger LOG = LoggerFactory.getLogger(PolarisSource.class);

    private final Bus bus;
    private final InstantSource clock;
    private final Journal journal;
    private final IceFeed ice;
    private final ShipFeed ship;
    private final Watch watch;
    private final PolarisRoutes routes;
    private final List<Bus.Subscription> subscriptions;
    private final ScheduledExecutorService ticker;
    private volatile Passage passage = Passage.NONE;

    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    private volatile IceChart.@Nullable InUse charts;

    @Activate
    public PolarisSource(
            @Reference Home home, @Reference Bus bus, @Reference InstantSource clock, @Reference Journal journal) {
        Polaris polaris = Polaris.underWay(home.ship().iceClass());
        LoadMeter meter = new LoadMeter(home.ship().points());
        this.bus = bus;
        this.clock = clock;
        this.journal = journal;
        ice = new IceFeed(bus, clock);
        ship = new ShipFeed(bus, clock);
        watch = new Watch(
                polaris,
                meter,
                minute -> bus.publish(
                        Topics.JOURNAL, JournalEntry.of(minute.time(), Minute.KIND, JournalEntry.SYSTEM, minute)));
        routes = new PolarisRoutes(polaris, home.folder().resolve("ice/route.json"), this::charts, watch::log);
        subscriptions = List.of(
                bus.subscribe(Topics.PASSAGE, next -> passage = next),
                bus.subscribe(Topics.STRESS.of("+"), meter::add));
        ticker = Threads.repeat("polaris", Duration.ofSeconds(1), this::tick);
    }

    @Deactivate
    void close() {
        Threads.stop(ticker);
        subscriptions.forEach(Bus.Subscription::close);
        ice.close();
        ship.close();
    }

    @Override
    public List<Route> routes() {
        return routes.all();
    }

    @Override
    public List<Panel> panels() {
        return List.of(
                new Panel("speed", Panel.Slot.CARD, new Text("Speed", "航速"), Role.BRIDGE, "web/speed.js"),
                new Panel("map", Panel.Slot.PAGE, new Text("Map", "冰图"), Role.BRIDGE, "web/map.js"),
                new Panel("polaris", Panel.Slot.PAGE, Text.untranslated("POLARIS"), Role.BRIDGE, "web/comparison.js"));
    }

    private Optional<IceChart.InUse> charts() {
        return Optional.ofNullable(charts);
    }

    private void tick() {
        Passage present = passage;
        if (present.number() != watch.log().passage()) {
            watch.follow(new PassageLog(present.number(), journalled(present)));
        }

        bus.publish(
                PolarisState.TOPIC,
                watch.step(clock.instant(), present.running(), ice.here(), ice.ahead(), ship.latest(), charts()));
    }

    private List<Minute> journalled(Passage present) {
        List<Minute> minutes = new ArrayList<>();
        Instant from = Objects.requireNonNullElse(present.startedAt(), clock.instant());
        try {
            for (JournalEntry entry : journal.read(Minute.KIND, from, clock.instant(), PassageLog.MOST_MINUTES)) {
                minutes.add(Json.read(entry.data(), Minute.class));
            }
        } catch (IOException e) {
            LOG.warn(
                    "The passage's earlier minutes cannot be read, so the speed advice starts afresh: {}",
                    e.toString());
        }
        return minutes;
    }
}
