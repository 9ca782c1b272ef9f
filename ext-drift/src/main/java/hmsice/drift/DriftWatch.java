package hmsice.drift;

import hmsice.api.StateFile;
import hmsice.api.Text;
import hmsice.api.Threads;
import hmsice.api.Unknowns;
import hmsice.api.bus.Bus;
import hmsice.api.operation.Design;
import hmsice.api.operation.History;
import hmsice.api.operation.Moment;
import hmsice.api.operation.OperationWatch;
import hmsice.api.operation.Points;
import hmsice.api.platform.Home;
import hmsice.api.platform.SavedState;
import hmsice.api.ship.Point;
import hmsice.api.ship.Region;
import hmsice.api.ship.Side;
import hmsice.api.web.Reply;
import hmsice.api.web.Role;
import hmsice.api.web.Route;
import hmsice.api.web.WebModule;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Predicate;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** The sustained load on each side and the bottom: now, how fast it rises, and over the last two weeks. */
@Component(service = WebModule.class, immediate = true)
public final class DriftWatch extends OperationWatch {
    private static final Duration LONG_STEP = Duration.ofMinutes(5);
    private static final Duration LONG_KEPT = Duration.ofDays(14);

    private final Map<String, Predicate<Point>> parts;
    private final SavedState saved;
    private final StateFile<History> file;
    /** A slow disk on the bus's thread would get this plug-in cut off. */
    private final ExecutorService writer = Executors.newSingleThreadExecutor(Threads.named("drift-history"));

    private final Map<String, Double> greatestInStep = new HashMap<>();
    private Instant longStepEnds;
    private volatile History days;

    @Activate
    public DriftWatch(@Reference Home home, @Reference Bus bus, @Reference InstantSource clock) {
        super("drift", new Text("Lying in the ice", "冰区驻留"), home.ship());
        Predicate<Point> midship = Points.in(Region.MIDSHIP);
        Predicate<Point> bottom = Points.onBottom(Design.of(home.ship()));
        parts = Map.of(
                "port", midship.and(bottom.negate()).and(Points.on(Side.PORT)),
                "starboard", midship.and(bottom.negate()).and(Points.on(Side.STARBOARD)),
                "bottom", midship.and(bottom));
        saved = new SavedState("drift", new Text("the ice pressure history", "冰挤压历史"), bus, clock);
        file = new StateFile<>(home.folder().resolve("state/drift.json"), 1, History.class);
        days = saved.read(file).orElse(History.EMPTY);
        longStepEnds = clock.instant().plus(LONG_STEP);
        start(bus, clock);
    }

    @Deactivate
    public void stop() {
        Threads.stop(writer);
    }

    @Override
    protected List<Route> moreRoutes() {
        return List.of(Route.get("/api/drift/days", Role.BRIDGE, request -> Reply.json(days)));
    }

    @Override
    protected Map<String, Double> figures(Moment moment) {
        Map<String, Double> figures = new HashMap<>();
        parts.forEach((part, points) -> {
            double index = moment.sustained(points);
            Rise rise = Rise.of(history().timeS(), history().figure(part), index);
            figures.put(part, index);
            figures.put(part + "_per_hour", rise.perHour());
            figures.put(part + "_hours_left", rise.hoursToThreshold());
            greatestInStep.merge(part, index, Unknowns::greater);
        });
        figures.put("unknown_points", moment.unknown(Points.in(Region.MIDSHIP)));
        keepForDays(moment.circumstances().time(), moment.passage().running());
        return figures;
    }

    private void keepForDays(Instant now, boolean passageRunning) {
        if (now.isBefore(longStepEnds)) {
            return;
        }
        if (passageRunning && !writer.isShutdown()) {
            days = days.plus(now, greatestInStep, LONG_STEP, LONG_KEPT);
            writer.execute(() -> saved.write(file, days));
        }
        longStepEnds = now.plus(LONG_STEP);
        greatestInStep.clear();
    }
}
