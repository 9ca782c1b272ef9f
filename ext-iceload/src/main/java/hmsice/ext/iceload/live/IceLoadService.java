package hmsice.ext.iceload.live;

import hmsice.api.BadInputException;
import hmsice.api.Text;
import hmsice.api.Threads;
import hmsice.api.archive.LongTerm;
import hmsice.api.bus.Bus;
import hmsice.api.bus.Topics;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.Condition;
import hmsice.api.platform.Home;
import hmsice.api.platform.SavedState;
import hmsice.api.ship.Place;
import hmsice.api.ship.Point;
import hmsice.api.ship.Settings;
import hmsice.api.ship.Ship;
import hmsice.api.web.Panel;
import hmsice.api.web.Reply;
import hmsice.api.web.Request;
import hmsice.api.web.Role;
import hmsice.api.web.Route;
import hmsice.api.web.WebModule;
import hmsice.ext.iceload.record.IntervalStore;
import hmsice.ext.iceload.setup.GaugeArray;
import hmsice.ext.iceload.setup.IceLoadSettings;
import hmsice.ext.iceload.solve.Cell;
import hmsice.ext.iceload.solve.Influence;
import hmsice.rules.design.DesignLoads;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ScheduledExecutorService;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Runs the ship's arrays, and brings their panel. */
@Component(immediate = true)
public final class IceLoadService implements WebModule {
    private static final Duration TICK = Duration.ofMillis(250);
    private static final Duration SAVE_PERIOD = Duration.ofSeconds(5);
    private static final String ROOT = "/api/iceload";
    private static final Text TITLE = new Text("Ice load", "冰载荷");
    private static final Text UNUSABLE = new Text("Ice loads are not being identified", "冰载荷识别未运行");
    private static final Text MEND = new Text("Have a technician correct the ship file.", "请技术人员更正船舶文件。");
    private static final double HOLD_S = 5;

    /** An array as the panel needs it, with its hull area's UR I2 load where the ship file gives enough for one. */
    record Layout(
            String id,
            Place place,
            List<Cell> cells,
            List<String> frames,
            List<String> gauges,
            Map<String, Double> capacity,
            double condition,
            DesignLoads.@Nullable AreaLoad design) {
        static Layout of(GaugeArray array, Ship ship) {
            double aboveBaseM =
                    array.gauges().stream().mapToDouble(Point::zM).average().orElse(0);
            Map<String, Double> capacity = new LinkedHashMap<>();
            array.capacity().forEach((measure, value) -> capacity.put(measure.key(), value));
            Influence influence = array.influence();
            return new Layout(
                    array.id(),
                    array.place(),
                    influence.cells(),
                    influence.frameNames(),
                    array.gauges().stream().map(Point::name).toList(),
                    capacity,
                    influence.condition(),
                    DesignLoads.at(ship, array.place().region(), aboveBaseM).orElse(null));
        }
    }

    private final Bus bus;
    private final InstantSource clock;
    private final List<String> problems = new ArrayList<>();
    private final IceLoadSettings settings;
    private final List<Layout> layouts;
    private final List<ArrayMonitor> monitors;
    private final IntervalStore store;
    private final List<Bus.Subscription> subscriptions;
    private final List<ScheduledExecutorService> timers;
    private volatile boolean monitoring;

    @Activate
    public IceLoadService(@Reference Home home, @Reference Bus bus, @Reference InstantSource clock) {
        this.bus = bus;
        this.clock = clock;
        settings = settingsOf(home.ship(), problems);
        layouts = settings.arrays().stream()
                .map(array -> Layout.of(array, home.ship()))
                .toList();
        monitors = settings.arrays().stream()
                .map(array -> new ArrayMonitor(array, home.ship().steel(), settings.interval(), bus, clock.instant()))
                .toList();
        store = new IntervalStore(
                home.folder().resolve("iceload"),
                new SavedState(IceLoadSettings.FEATURE, new Text("the ice load statistics", "冰载荷统计"), bus, clock));
        subscriptions = List.of(
                bus.subscribe(Topics.PASSAGE, passage -> monitoring = passage.running()),
                bus.subscribe(
                        Topics.STRESS.of("+"),
                        stress -> monitors.forEach(monitor -> monitor.accept(stress, clock.instant()))));
        // The disk has a thread of its own, so that it cannot hold up an alert.
        timers = List.of(
                Threads.repeat("iceload", TICK, this::tick),
                Threads.repeat("iceload-store", SAVE_PERIOD, this::save),
                Threads.repeat("iceload-expiry", LongTerm.EXPIRY_PERIOD, () -> expire(home.ship())));
    }

    @Deactivate
    public void stop() {
        subscriptions.forEach(Bus.Subscription::close);
        timers.forEach(Threads::stop);
        save();
    }

    @Override
    public List<Panel> panels() {
        return List.of(
                new Panel("iceload", Panel.Slot.PAGE, TITLE, Role.BRIDGE, "web/iceload.js").in(Panel.Group.NOTATIONS),
                new Panel("iceload-card", Panel.Slot.CARD, TITLE, Role.BRIDGE, "web/iceload-card.js"));
    }

    @Override
    public List<Route> routes() {
        List<Route> routes = new ArrayList<>(new StatisticsRoutes(
                        store,
                        settings.exceedanceMinutes(),
                        request -> monitorOf(request).array().id())
                .routes(ROOT + "/{array}"));
        routes.add(
                Route.get(ROOT, Role.BRIDGE, request -> Reply.json(Map.of("arrays", layouts, "problems", problems))));
        routes.add(Route.get(
                ROOT + "/{array}/history",
                Role.BRIDGE,
                request -> Reply.json(Map.of("forces", monitorOf(request).history()))));
        return routes;
    }

    private static IceLoadSettings settingsOf(Ship ship, List<String> problems) {
        try {
            return IceLoadSettings.read(ship);
        } catch (BadInputException e) {
            problems.addAll(e.problems());
            return new IceLoadSettings(Duration.ZERO, 0, List.of());
        }
    }

    private ArrayMonitor monitorOf(Request request) {
        String id = request.parameter("array").orElse("");
        return monitors.stream()
                .filter(monitor -> monitor.array().id().equals(id))
                .findFirst()
                .orElseThrow(() -> new BadInputException("There is no such array; " + ROOT + " lists them."));
    }

    private void tick() {
        monitors.forEach(monitor -> monitor.advanceTo(clock.instant(), monitoring));
        if (!problems.isEmpty()) {
            bus.publish(
                    Topics.CONDITION,
                    Condition.ofSystem(
                            IceLoadSettings.FEATURE + "/settings",
                            AlertKind.SYSTEM_FAULT,
                            UNUSABLE,
                            Text.untranslated(problems.get(0)),
                            MEND,
                            HOLD_S));
        }
    }

    private void save() {
        store.save(monitors.stream()
                .flatMap(monitor -> monitor.takeChangedIntervals().stream())
                .toList());
    }

    private void expire(Ship ship) {
        Settings retention = ship.section("retention");
        Duration kept = LongTerm.of(retention);
        // The other keys are the store's. A mistyped length must not remove anything by the default.
        retention.rest();
        if (retention.problems().isEmpty()) {
            try {
                store.expire(clock.instant().minus(kept));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
