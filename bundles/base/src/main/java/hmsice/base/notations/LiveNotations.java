package hmsice.base.notations;

import hmsice.api.BadInputException;
import hmsice.api.StateFile;
import hmsice.api.Text;
import hmsice.api.Threads;
import hmsice.api.bus.Bus;
import hmsice.api.bus.Topics;
import hmsice.api.ice.IceFeed;
import hmsice.api.journal.JournalEntry;
import hmsice.api.monitor.Passage;
import hmsice.api.operation.Circumstances;
import hmsice.api.operation.Design;
import hmsice.api.operation.NotationStates;
import hmsice.api.operation.NotationStates.Choice;
import hmsice.api.platform.Home;
import hmsice.api.platform.SavedState;
import hmsice.api.plugin.Notation;
import hmsice.api.plugin.PluginGuard;
import hmsice.api.voyage.ShipFeed;
import hmsice.api.web.Panel;
import hmsice.api.web.Reply;
import hmsice.api.web.Role;
import hmsice.api.web.Route;
import hmsice.api.web.WebModule;
import hmsice.base.live.AlertAdvice;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Runs the {@link NotationBoard} on a thread of its own, after each alert is out, so that no notation can delay one. */
@Component(service = WebModule.class, immediate = true)
public final class LiveNotations implements WebModule {
    private static final Duration PATIENCE = Duration.ofSeconds(5);
    private static final Text MODES = new Text("Modes", "操作模式");

    /** The crew's choices, which last until the passage they were made in or before has ended. */
    public record Choices(Map<String, Choice> byNotation) {
        public Choices {
            byNotation.values().forEach(Objects::requireNonNull);
        }
    }

    public record Choosing(
            @Nullable String notation, @Nullable Choice choice) {}

    private final List<Notation> running = new CopyOnWriteArrayList<>();
    private final Bus bus;
    private final InstantSource clock;
    private final AlertAdvice alerts;
    private final Design design;
    private final ShipFeed motion;
    private final IceFeed ice;
    private final NotationBoard board;
    private final SavedState saved;
    private final StateFile<Choices> file;
    private final ScheduledExecutorService thread;
    private final AtomicBoolean due = new AtomicBoolean();
    private final List<Bus.Subscription> subscriptions;

    private volatile Map<String, Choice> choices;
    private volatile NotationStates states = NotationStates.NONE;
    private boolean passageRunning;

    @Activate
    public LiveNotations(
            @Reference Home home, @Reference Bus bus, @Reference InstantSource clock, @Reference AlertAdvice alerts) {
        this.bus = bus;
        this.clock = clock;
        this.alerts = alerts;
        design = Design.ofWhatIsRight(home.ship());
        motion = new ShipFeed(bus, clock);
        ice = new IceFeed(bus, clock);
        board = new NotationBoard(
                home.ship(), new PluginGuard(PATIENCE, fault -> bus.publish(Topics.PLUGIN_FAULT, fault)));
        saved = new SavedState("modes", new Text("the operating modes", "操作模式"), bus, clock);
        file = new StateFile<>(home.folder().resolve("state/modes.json"), 1, Choices.class);
        choices = saved.read(file).map(Choices::byNotation).orElse(Map.of());
        thread = Threads.repeat("notations", Duration.ofSeconds(1), this::refresh);
        subscriptions = List.of(
                bus.subscribe(Topics.ALERT_CHANGED, alert -> refreshSoon()),
                bus.subscribe(Topics.PASSAGE, this::follow));
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    public void addNotation(Notation notation) {
        running.add(notation);
        refreshSoon();
    }

    public void removeNotation(Notation notation) {
        running.remove(notation);
        refreshSoon();
    }

    @Deactivate
    public void stop() {
        subscriptions.forEach(Bus.Subscription::close);
        Threads.stop(thread);
        motion.close();
        ice.close();
    }

    @Override
    public List<Panel> panels() {
        return List.of(new Panel("modes", Panel.Slot.CARD, MODES, Role.BRIDGE, "web/modes.js"));
    }

    @Override
    public List<Route> routes() {
        return List.of(
                Route.post("/api/modes", Role.BRIDGE, request -> choose(request.json(Choosing.class), request.who())));
    }

    private synchronized Reply choose(Choosing choosing, String who) {
        List<String> modes = states.notations().stream()
                .filter(state -> state.mode() != null)
                .map(NotationStates.State::notation)
                .toList();
        if (choosing.notation() == null || choosing.choice() == null || !modes.contains(choosing.notation())) {
            throw new BadInputException("Give a 'choice' of auto, on or off, and a running 'notation': " + modes);
        }
        Map<String, Choice> changed = new TreeMap<>(choices);
        changed.put(choosing.notation(), choosing.choice());
        keep(changed);
        bus.publish(Topics.JOURNAL, JournalEntry.of(clock.instant(), "mode-chosen", who, choosing));
        return Reply.json(choosing);
    }

    /** A mode switched off and forgotten must not withhold advice on the next passage. */
    private synchronized void follow(Passage passage) {
        if (passageRunning && !passage.running() && !choices.isEmpty()) {
            keep(Map.of());
        }
        passageRunning = passage.running();
    }

    private void keep(Map<String, Choice> changed) {
        choices = changed;
        refreshSoon();
        saved.write(file, new Choices(changed));
    }

    private void refreshSoon() {
        if (!thread.isShutdown() && !due.getAndSet(true)) {
            thread.execute(this::refresh);
        }
    }

    private void refresh() {
        due.set(false);
        Circumstances now = new Circumstances(design, motion.latest(), clock.instant(), ice.here());
        states = board.update(running, choices, now);
        bus.publish(NotationStates.TOPIC, states);
        board.advise(alerts.standing(), now).forEach(alerts::add);
    }
}
