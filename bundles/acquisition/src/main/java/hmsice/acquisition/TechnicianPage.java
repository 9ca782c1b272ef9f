package hmsice.acquisition;

import hmsice.api.BadInputException;
import hmsice.api.Text;
import hmsice.api.Threads;
import hmsice.api.bus.Bus;
import hmsice.api.bus.Topics;
import hmsice.api.monitor.Monitor;
import hmsice.api.web.Panel;
import hmsice.api.web.Reply;
import hmsice.api.web.Request;
import hmsice.api.web.Role;
import hmsice.api.web.Route;
import hmsice.api.web.WebModule;
import java.io.IOException;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ScheduledExecutorService;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** The technician's page, and the routes of its guided calibration. Each answers with the whole state. */
@Component(immediate = true)
public final class TechnicianPage implements WebModule {
    private static final String PATH = "/api/calibration";
    private static final int CONFLICT = 409;

    private record TrialView(
            String channel,
            Calibration.Method method,
            Trial.Step step,
            double shuntOhm,
            List<Double> readingsUe,
            double expectedUe,
            double stepUe,
            double gainBefore,
            double gainAfter,
            @Nullable Text objection) {
        static TrialView of(Trial trial) {
            return new TrialView(
                    trial.channel(),
                    trial.method(),
                    trial.step(),
                    trial.shuntOhm(),
                    trial.readingsUe(),
                    trial.expectedUe(),
                    trial.stepUe(),
                    trial.found().gain(),
                    trial.corrected().gain(),
                    trial.objection().orElse(null));
        }
    }

    /** @param bridges the channels that a shunt can calibrate */
    private record View(@Nullable TrialView trial, List<Calibration> calibrations, List<String> bridges) {}

    private record Decision(boolean adjust) {}

    private record Named(@Nullable String channel) {}

    private interface Action {
        void take(Request request) throws Refusal, IOException;
    }

    private final Acquisition acquisition;
    private final Calibrator calibrator;
    private final ScheduledExecutorService reporter;

    @Activate
    public TechnicianPage(
            @Reference Acquisition acquisition,
            @Reference Monitor monitor,
            @Reference Bus bus,
            @Reference InstantSource clock) {
        this.acquisition = acquisition;
        this.calibrator = new Calibrator(acquisition.stations(), acquisition.book(), monitor::passage, clock);
        this.reporter = Threads.repeat(
                "calibration",
                Duration.ofSeconds(1),
                () -> calibrator.conditions().forEach(condition -> bus.publish(Topics.CONDITION, condition)));
    }

    @Deactivate
    void deactivate() {
        Threads.stop(reporter);
    }

    @Override
    public List<Panel> panels() {
        return List.of(new Panel(
                "instruments", Panel.Slot.PAGE, new Text("Instruments", "仪器"), Role.TECHNICIAN, "web/instruments.js"));
    }

    @Override
    public List<Route> routes() {
        return List.of(
                Route.get(
                        "/api/instruments",
                        Role.TECHNICIAN,
                        request -> Reply.json(Map.of(
                                "instruments",
                                acquisition.stations().stream()
                                        .map(Station::status)
                                        .toList()))),
                Route.get(PATH, Role.TECHNICIAN, request -> Reply.json(view())),
                step("begin", request -> calibrator.begin(plan(request))),
                step("loaded", request -> calibrator.complete(Trial.Step.LOAD)),
                step("released", request -> calibrator.complete(Trial.Step.RELEASE)),
                step(
                        "finish",
                        request ->
                                calibrator.finish(request.json(Decision.class).adjust(), request.who())),
                step("cancel", request -> calibrator.cancel()),
                step(
                        "reset",
                        request -> calibrator.reset(
                                required(request.json(Named.class).channel(), "channel"), request.who())));
    }

    private Route step(String name, Action action) {
        return Route.post(PATH + "/" + name, Role.TECHNICIAN, request -> {
            try {
                action.take(request);
                return Reply.json(view());
            } catch (Refusal refusal) {
                return Reply.refusal(CONFLICT, refusal.reason());
            }
        });
    }

    private View view() {
        return new View(
                calibrator.trial().map(TrialView::of).orElse(null),
                List.copyOf(acquisition.book().channels().values()),
                acquisition.stations().stream()
                        .flatMap(station -> station.layout().bridges())
                        .toList());
    }

    private static Calibrator.Plan plan(Request request) {
        Calibrator.Plan plan = request.json(Calibrator.Plan.class);
        required(plan.channel(), "channel");
        required(plan.method(), "method");
        return plan;
    }

    private static <T> T required(@Nullable T value, String field) {
        if (value == null) {
            throw new BadInputException("The request lacks '" + field + "'.");
        }
        return value;
    }
}
