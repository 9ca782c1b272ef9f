package hmsice.bridge.live;

import hmsice.api.StateFile;
import hmsice.api.Text;
import hmsice.api.Threads;
import hmsice.api.bus.Bus;
import hmsice.api.bus.Topics;
import hmsice.api.platform.Home;
import hmsice.api.web.Reply;
import hmsice.api.web.Role;
import hmsice.api.web.Route;
import hmsice.api.web.WebModule;
import java.io.IOException;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.concurrent.ScheduledExecutorService;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Records traces and the trend from the stress stream, which unlike the hull's state skips nothing, and serves them. */
@Component(immediate = true)
public final class HistoryRoutes implements WebModule {
    private static final Logger LOG = LoggerFactory.getLogger(HistoryRoutes.class);
    private static final Duration SAVE_PERIOD = Duration.ofMinutes(1);
    private static final Text NO_POINT = new Text("This ship has no such point.", "本船没有该测点。");

    private final History history;
    private final InstantSource clock;
    private final StateFile<History.Trend> savedTrend;
    private final Bus.Subscription stress;
    private final ScheduledExecutorService saver;

    @Activate
    public HistoryRoutes(@Reference Home home, @Reference Bus bus, @Reference InstantSource clock) {
        this.history = new History(home.ship().points());
        this.clock = clock;
        this.savedTrend = new StateFile<>(home.folder().resolve("state").resolve("trend.json"), 1, History.Trend.class);
        try {
            savedTrend.read().ifPresent(trend -> history.restore(trend, clock.instant()));
        } catch (IOException e) {
            LOG.warn("The trend starts empty, as {} could not be read", savedTrend.path());
        }
        stress = bus.subscribe(Topics.STRESS.of("+"), history::add);
        saver = Threads.repeat("trend", SAVE_PERIOD, this::save);
    }

    @Deactivate
    void stop() {
        stress.close();
        Threads.stop(saver);
        save();
    }

    @Override
    public List<Route> routes() {
        return List.of(
                Route.get("/api/trend", Role.BRIDGE, request -> Reply.json(history.trend(clock.instant()))),
                Route.get(
                        "/api/trace",
                        Role.BRIDGE,
                        request -> history.trace(request.parameter("point").orElse(""), clock.instant())
                                .map(Reply::json)
                                .orElseGet(() -> Reply.refusal(404, NO_POINT))));
    }

    private void save() {
        try {
            savedTrend.write(history.trend(clock.instant()));
        } catch (IOException e) {
            LOG.warn("Could not save the trend: {}", e.toString());
        }
    }
}
