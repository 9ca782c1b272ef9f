package hmsice.icechart;

import hmsice.api.BadInputException;
import hmsice.api.Text;
import hmsice.api.Threads;
import hmsice.api.bus.Bus;
import hmsice.api.bus.Topics;
import hmsice.api.ice.Ice;
import hmsice.api.ice.IceChart;
import hmsice.api.ice.IceReport;
import hmsice.api.ice.IceState;
import hmsice.api.journal.JournalEntry;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.Condition;
import hmsice.api.platform.Home;
import hmsice.api.voyage.ShipFeed;
import hmsice.api.web.Panel;
import hmsice.api.web.Role;
import hmsice.api.web.Route;
import hmsice.api.web.WebModule;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** The live source: publishes the ice at the ship, journals its changes, and cautions about a bad or old chart. */
@Component(
        immediate = true,
        service = {IceChart.InUse.class, WebModule.class})
public final class IceSource implements IceChart.InUse, WebModule {
    private static final Duration TICK = Duration.ofSeconds(1);
    private static final double CAUTION_HOLD_S = 30;
    private static final Duration CAUTION_REPEAT = Duration.ofSeconds(10);
    private static final Duration REFUSAL_SHOWN = Duration.ofMinutes(30);
    private static final Text FETCH =
            new Text("Load a newer chart, or enter the ice that you see.", "请载入较新的冰图，或输入目视冰况。");

    private final Bus bus;
    private final InstantSource clock;
    private final Lookout lookout;
    private final ChartShelf shelf;
    private final CrewEntries crew;
    private final ShipFeed ship;
    private final ScheduledExecutorService loader;
    private final ScheduledExecutorService ticker;
    private final IceRoutes routes;
    private @Nullable IceReport journalled;
    private Instant nextCaution = Instant.MIN;

    @Activate
    public IceSource(@Reference Home home, @Reference Bus bus, @Reference InstantSource clock) {
        IceSettings settings = settings(home);
        Path own = home.folder().resolve("ice");
        Consumer<JournalEntry> journal = entry -> bus.publish(Topics.JOURNAL, entry);
        this.bus = bus;
        this.clock = clock;
        lookout = new Lookout(settings);
        shelf = new ChartShelf(home.folder().resolve(settings.folder()), own, clock, journal);
        crew = new CrewEntries(own, clock);
        ship = new ShipFeed(bus, clock);
        loader = Threads.repeat("icechart-load", TICK, shelf::look);
        routes = new IceRoutes(lookout, shelf, crew, loader, clock, journal);
        ticker = Threads.repeat("icechart", TICK, this::tick);
    }

    @Deactivate
    void close() {
        Threads.stop(ticker);
        Threads.stop(loader);
        ship.close();
        IceReport gone = IceReport.unknown(new Text("the ice source has stopped", "冰况来源已停止"));
        bus.publish(IceState.TOPIC, new IceState(clock.instant(), gone, List.of(), false, Double.NaN, Double.NaN));
        journal(gone);
    }

    @Override
    public Optional<IceChart> chart() {
        return shelf.chart();
    }

    @Override
    public boolean outdated() {
        return chart().filter(chart -> lookout.outdated(chart, clock.instant())).isPresent();
    }

    @Override
    public List<Route> routes() {
        return routes.all();
    }

    @Override
    public List<Panel> panels() {
        Text title = new Text("Ice", "冰况");
        return List.of(
                new Panel("ice-strip", Panel.Slot.STRIP, title, Role.BRIDGE, "web/strip.js"),
                new Panel("ice", Panel.Slot.PAGE, title, Role.BRIDGE, "web/page.js"));
    }

    private static IceSettings settings(Home home) {
        try {
            return IceSettings.read(home.ship());
        } catch (BadInputException e) {
            e.problems().forEach(home::refuseToStart);
            throw e;
        }
    }

    private void tick() {
        Instant now = clock.instant();
        IceState state = lookout.state(shelf.chart(), crew, ship.latest(), now);
        bus.publish(IceState.TOPIC, state);
        journal(state.here());
        if (!now.isBefore(nextCaution)) {
            nextCaution = now.plus(CAUTION_REPEAT);
            if (state.here().outdated() && state.here().ice().cover() != Ice.Cover.OUTSIDE) {
                caution(
                        "icechart-outdated",
                        new Text("Ice chart out of date", "冰图已过期"),
                        new Text("The chart is undated or too old: the ice may have changed.", "冰图无日期或过旧，冰况可能已变化。"));
            }
            shelf.refusal()
                    .filter(last -> now.isBefore(last.time().plus(REFUSAL_SHOWN)))
                    .ifPresent(last -> caution(
                            "icechart-refused",
                            new Text("Ice chart not loaded", "冰图未载入"),
                            Text.untranslated(last.reason())));
        }
    }

    private void journal(IceReport report) {
        if (!report.equals(journalled)
                && bus.publish(
                        Topics.JOURNAL,
                        JournalEntry.of(clock.instant(), IceReport.KIND, JournalEntry.SYSTEM, report))) {
            journalled = report;
        }
    }

    private void caution(String id, Text title, Text danger) {
        bus.publish(Topics.CONDITION, Condition.ofSystem(id, AlertKind.NOTICE, title, danger, FETCH, CAUTION_HOLD_S));
    }
}
