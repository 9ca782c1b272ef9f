package hmsice.planning;

import hmsice.api.BadInputException;
import hmsice.api.Text;
import hmsice.api.Threads;
import hmsice.api.bus.Bus;
import hmsice.api.bus.Topic;
import hmsice.api.bus.Topics;
import hmsice.api.ice.IceFeed;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.Condition;
import hmsice.api.platform.Home;
import hmsice.api.web.Panel;
import hmsice.api.web.Reply;
import hmsice.api.web.Request;
import hmsice.api.web.Role;
import hmsice.api.web.Route;
import hmsice.api.web.WebModule;
import hmsice.planning.input.Input;
import hmsice.planning.input.Inputs;
import hmsice.planning.input.Refusal;
import hmsice.planning.resistance.Besetting;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.concurrent.ScheduledExecutorService;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** The live plug-in: the page, its routes, and the watch for besetting. */
@Component(immediate = true)
public final class Planning implements WebModule {
    private static final Topic<Outlook> BESETTING = Topic.state("besetting", Outlook.class);
    private static final Duration PERIOD = Duration.ofSeconds(2);
    private static final double HOLD_S = 10;
    /** This computer is monitoring a hull; longer runs belong on the command line. */
    private static final int MOST_SAMPLES = 200_000;

    private static final Text NO_THRUST =
            new Text("The ship file has no thrust curve, so besetting is not watched for.", "船舶文件中没有推力曲线，因此不监视冰困。");
    private static final Text UNUSABLE = new Text("Besetting is not being watched for", "冰困监视未运行");
    private static final Text MEND = new Text("Have a technician correct the ship file.", "请技术人员更正船舶文件。");

    /** The ice at the ship comes first. With a problem there are no legs. */
    record Outlook(
            Instant time,
            List<Besetting.Leg> legs,
            @Nullable Text problem) {}

    /** The inputs come with a refusal too, so that the page can offer them for mending. */
    record Answer(
            List<Inputs.Shown> inputs,
            @Nullable Object result,
            @Nullable Text refusal) {}

    private final Bus bus;
    private final InstantSource clock;
    private final IceFeed ice;
    private final ScheduledExecutorService ticker;
    private Basis basis = Basis.NO_SHIP;
    private @Nullable Besetting besetting;
    private @Nullable Text mistake;

    @Activate
    public Planning(@Reference Home home, @Reference Bus bus, @Reference InstantSource clock) {
        this.bus = bus;
        this.clock = clock;
        try {
            basis = Basis.of(home.ship());
            besetting = basis.besetting().orElse(null);
        } catch (BadInputException e) {
            mistake = Text.untranslated(e.problems().get(0));
        }
        ice = new IceFeed(bus, clock);
        ticker = Threads.repeat("planning", PERIOD, this::watch);
    }

    @Deactivate
    void close() {
        Threads.stop(ticker);
        ice.close();
    }

    @Override
    public List<Panel> panels() {
        return List.of(
                new Panel("planning", Panel.Slot.PAGE, new Text("Planning", "规划计算"), Role.BRIDGE, "web/planning.js"));
    }

    @Override
    public List<Route> routes() {
        return Calculation.ALL.stream()
                .map(each -> Route.get(
                        "/api/planning/" + each.name(), Role.BRIDGE, request -> Reply.json(answer(each, request))))
                .toList();
    }

    /** One at a time, so that several displays cannot take every core from the monitor. */
    private synchronized Answer answer(Calculation<?> calculation, Request request) {
        Inputs inputs = calculation.gather(
                basis, ice.here(), input -> request.parameter(input.key()).orElse(""), Input::label);
        try {
            inputs.number(Input.SAMPLES, inputs.text(Input.SAMPLES), Input.SAMPLES.min(), MOST_SAMPLES);
            Object result = calculation.method().apply(inputs, basis);
            return new Answer(inputs.show(calculation.inputs()), result, null);
        } catch (Refusal e) {
            return new Answer(inputs.show(calculation.inputs()), null, e.reason());
        }
    }

    private void watch() {
        if (mistake != null) {
            bus.publish(
                    Topics.CONDITION,
                    Condition.ofSystem("planning/settings", AlertKind.SYSTEM_FAULT, UNUSABLE, mistake, MEND, HOLD_S));
        }
        if (besetting == null) {
            bus.publish(BESETTING, new Outlook(clock.instant(), List.of(), mistake == null ? NO_THRUST : mistake));
            return;
        }
        List<Besetting.Leg> legs = besetting.judge(ice.here(), ice.ahead());
        besetting.warning(legs).ifPresent(warning -> bus.publish(Topics.CONDITION, warning));
        bus.publish(BESETTING, new Outlook(clock.instant(), legs, null));
    }
}
