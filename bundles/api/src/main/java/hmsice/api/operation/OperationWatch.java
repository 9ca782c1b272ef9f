package hmsice.api.operation;

import hmsice.api.Text;
import hmsice.api.bus.Bus;
import hmsice.api.bus.Topic;
import hmsice.api.bus.Topics;
import hmsice.api.ice.IceFeed;
import hmsice.api.monitor.HullState;
import hmsice.api.monitor.Passage;
import hmsice.api.monitor.PointState;
import hmsice.api.ship.Ship;
import hmsice.api.voyage.ShipFeed;
import hmsice.api.web.Panel;
import hmsice.api.web.Reply;
import hmsice.api.web.Role;
import hmsice.api.web.Route;
import hmsice.api.web.WebModule;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The running part of an operating notation. Every two seconds it has the notation's figures worked out, publishes
 * them on {@code state/NAME} and keeps the last hour for its page, whose script is {@code web/NAME.js}. Its
 * subscriptions end when its bundle lets go of the bus.
 */
@ConsumerType
public abstract class OperationWatch implements WebModule {
    public static final Duration STEP = Duration.ofSeconds(2);

    private static final Duration KEPT = Duration.ofHours(1);

    /** What is published. A figure that is not known is NaN, and null in JSON. */
    public record Figures(Instant time, Map<String, Double> figures) {}

    private final String name;
    private final Text title;
    private final Ship ship;
    private final Design design;

    private Map<String, List<Double>> indexes = new HashMap<>();
    private Instant due = Instant.MIN;
    private volatile Passage passage = Passage.NONE;
    private volatile NotationStates notations = NotationStates.NONE;
    private volatile History history = History.EMPTY;

    protected OperationWatch(String name, Text title, Ship ship) {
        this.name = name;
        this.title = title;
        this.ship = ship;
        this.design = Design.of(ship);
    }

    /** Called on one thread. */
    protected abstract Map<String, Double> figures(Moment moment);

    /** The last thing a subclass's constructor does. */
    protected final void start(Bus bus, InstantSource clock) {
        ShipFeed motion = new ShipFeed(bus, clock);
        IceFeed ice = new IceFeed(bus, clock);
        Topic<Figures> topic = Topic.state(name, Figures.class);
        bus.subscribe(Topics.PASSAGE, latest -> passage = latest);
        bus.subscribe(NotationStates.TOPIC, latest -> notations = latest);
        bus.subscribe(Topics.HULL, hull -> {
            gather(hull);
            if (!hull.time().isBefore(due)) {
                bus.publish(topic, step(new Circumstances(design, motion.latest(), hull.time(), ice.here())));
            }
        });
    }

    protected final History history() {
        return history;
    }

    @Override
    public List<Panel> panels() {
        return List.of(
                new Panel(name, Panel.Slot.PAGE, title, Role.BRIDGE, "web/" + name + ".js").in(Panel.Group.NOTATIONS));
    }

    @Override
    public final List<Route> routes() {
        Route lastHour = Route.get("/api/" + name + "/history", Role.BRIDGE, request -> Reply.json(history));
        return Stream.concat(Stream.of(lastHour), moreRoutes().stream()).toList();
    }

    protected List<Route> moreRoutes() {
        return List.of();
    }

    private void gather(HullState hull) {
        for (PointState point : hull.points()) {
            if (point.status() == PointState.Status.OK) {
                indexes.computeIfAbsent(point.point(), unused -> new ArrayList<>())
                        .add(point.index());
            }
        }
    }

    private Figures step(Circumstances now) {
        due = now.time().plus(STEP);
        Map<String, Double> figures = new TreeMap<>(figures(new Moment(ship, passage, now, notations, indexes)));
        indexes = new HashMap<>();
        history = history.plus(now.time(), figures, STEP, KEPT);
        return new Figures(now.time(), figures);
    }
}
