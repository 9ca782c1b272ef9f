package hmsice.base.forecast;

import hmsice.api.Text;
import hmsice.api.Threads;
import hmsice.api.bus.Bus;
import hmsice.api.bus.Topics;
import hmsice.api.monitor.Condition;
import hmsice.api.monitor.Passage;
import hmsice.api.platform.Home;
import hmsice.api.platform.SavedState;
import hmsice.api.web.Panel;
import hmsice.api.web.Reply;
import hmsice.api.web.Role;
import hmsice.api.web.Route;
import hmsice.api.web.WebModule;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.concurrent.ScheduledExecutorService;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Runs the forecast on threads of its own, so that it can never delay an alarm. */
@Component(immediate = true)
public final class ForecastService implements WebModule {
    private static final Duration TICK = Duration.ofSeconds(1);
    private static final int SAVE_EVERY_TICKS = 5;

    private final Bus bus;
    private final InstantSource clock;
    private final Forecaster forecaster;
    private final ForecastFiles files;
    private final Scorecard scorecard;
    private final List<Bus.Subscription> subscriptions;
    private final ScheduledExecutorService timer;
    private volatile Passage passage = Passage.NONE;
    private volatile Outlook outlook;
    private volatile Scorecard.Memory record;
    private Passage forecastFor = Passage.NONE;
    private double dueS;
    private long ticks;

    /** The scored record as it is served. */
    record Scores(List<Scorecard.Tally> tallies, List<Scorecard.Scored> recent, int waiting) {}

    @Activate
    public ForecastService(@Reference Home home, @Reference Bus bus, @Reference InstantSource clock) {
        this.bus = bus;
        this.clock = clock;
        forecaster = new Forecaster(home.ship());
        files = new ForecastFiles(
                home.folder().resolve("state/forecast"),
                new SavedState("forecast", new Text("the forecast", "预报"), bus, clock));
        files.restore(forecaster.history());
        scorecard = files.readScorecard();
        record = scorecard.memory();
        outlook = forecaster.outlook(clock.instant());
        subscriptions = List.of(
                bus.subscribe(Topics.PASSAGE, this::follow), bus.subscribe(Topics.STRESS.of("+"), forecaster::accept));
        timer = Threads.repeat("forecast", TICK, this::tick);
    }

    @Deactivate
    public void stop() {
        subscriptions.forEach(Bus.Subscription::close);
        Threads.stop(timer);
        files.save(forecaster.history());
    }

    @Override
    public List<Route> routes() {
        return List.of(
                Route.get("/api/forecast", Role.BRIDGE, request -> Reply.json(outlook)),
                Route.get("/api/forecast/record", Role.BRIDGE, request -> {
                    Scorecard.Memory now = record;
                    return Reply.json(new Scores(
                            now.tallies(), now.recent(), now.waiting().size()));
                }));
    }

    @Override
    public List<Panel> panels() {
        return List.of(
                new Panel("forecast", Panel.Slot.PAGE, new Text("Forecast", "预报"), Role.BRIDGE, "web/forecast.js"));
    }

    private void follow(Passage changed) {
        forecaster.history().follow(changed.number());
        passage = changed;
    }

    private void tick() {
        Instant now = clock.instant();
        Passage present = passage;
        double nowS = forecaster.history().signalS(now);
        if (nowS >= dueS || !present.equals(forecastFor)) {
            dueS = nowS + Forecaster.PERIOD.toSeconds();
            forecastFor = present;
            List<Condition> hints = present.running() ? forecaster.update(now) : forecaster.end();
            hints.forEach(hint -> bus.publish(Topics.CONDITION, hint));
            if (scorecard.update(forecaster, now)) {
                record = scorecard.memory();
                files.save(record);
            }
        }
        Outlook fresh = forecaster.outlook(now);
        if (ticks == 0 || !fresh.equals(outlook)) {
            outlook = fresh;
            bus.publish(Outlook.TOPIC, fresh);
        }
        if (++ticks % SAVE_EVERY_TICKS == 0) {
            files.save(forecaster.history());
        }
    }
}
