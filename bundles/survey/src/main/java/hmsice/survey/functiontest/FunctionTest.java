package hmsice.survey.functiontest;

import hmsice.api.Keyword;
import hmsice.api.Text;
import hmsice.api.Threads;
import hmsice.api.bus.Bus;
import hmsice.api.bus.Topic;
import hmsice.api.bus.Topics;
import hmsice.api.monitor.Alert;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.Alerts;
import hmsice.api.monitor.Condition;
import hmsice.api.monitor.Replays;
import hmsice.api.platform.Home;
import hmsice.api.samples.SampleBlock;
import hmsice.api.samples.SampleCodec;
import hmsice.api.ship.Ship;
import hmsice.api.web.Panel;
import hmsice.api.web.Reply;
import hmsice.api.web.Role;
import hmsice.api.web.Route;
import hmsice.api.web.WebModule;
import hmsice.survey.history.Frame;
import hmsice.survey.log.Book;
import hmsice.survey.log.LogKeeper;
import hmsice.survey.log.Logbook;
import hmsice.survey.log.Note;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledExecutorService;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/**
 * The function test (1.6.1, 1.7.1). Its samples and results have topics of their own and a chain of their own, so no
 * other bundle can take them for real, and real monitoring never pauses. A real warning or alarm ends it.
 */
@Component(immediate = true)
public final class FunctionTest implements WebModule {
    private static final Topic<SampleBlock> SAMPLES = new Topic<>(Topic.STREAM + "function-test", new SampleCodec());
    private static final Topic<State> STATE = Topic.state("function-test", State.class);
    private static final Duration PERIOD = Duration.ofMillis(50);
    private static final Duration SIGNAL_LIMIT = Duration.ofSeconds(45);
    private static final Duration ANSWER_LIMIT = Duration.ofMinutes(3);
    private static final Text TITLE = new Text("Function test", "功能测试");
    private static final Text YES = new Text("yes", "是");
    private static final Text NO = new Text("no", "否");
    private static final Condition CAUTION = Condition.ofSystem(
            "function-test",
            AlertKind.NOTICE,
            new Text("TEST: function test in progress", "测试：功能测试进行中"),
            new Text(
                    "Real monitoring goes on. No other alert in this list is part of the test.",
                    "实际监测仍在继续。本列表中的其他警报均与测试无关。"),
            new Text("Nothing need be done.", "无需采取措施。"),
            3);

    enum Phase implements Keyword {
        RUNNING,
        /** Waits for the technician to say what the display did. */
        ASKING,
        FINISHED
    }

    /** The frame is null unless the signal is running, and the verdict until the end. */
    record State(
            Phase phase,
            String who,
            Text step,
            @Nullable Frame frame,
            List<TestResult.Check> checks,
            @Nullable Text verdict) {}

    record Answer(boolean seen, boolean heard) {}

    private final BundleContext context;
    private final Ship ship;
    private final Bus bus;
    private final InstantSource clock;
    private final Replays replays;
    private final Logbook logbook;
    private final Bus.Subscription alerts;
    private List<Alert> standing = List.of();
    private @Nullable Session session;

    @Activate
    public FunctionTest(
            BundleContext context,
            @Reference Home home,
            @Reference Bus bus,
            @Reference InstantSource clock,
            @Reference Replays replays,
            @Reference LogKeeper keeper) {
        this.context = context;
        this.ship = home.ship();
        this.bus = bus;
        this.clock = clock;
        this.replays = replays;
        this.logbook = keeper.logbook();
        alerts = bus.subscribe(Topics.ALERTS, this::onAlerts);
    }

    @Override
    public List<Panel> panels() {
        return List.of(new Panel("function-test", Panel.Slot.PAGE, TITLE, Role.TECHNICIAN, "web/function-test.js"));
    }

    @Override
    public List<Route> routes() {
        return List.of(
                Route.post("/api/function-test/start", Role.TECHNICIAN, request -> start(request.who())),
                Route.post(
                        "/api/function-test/answer",
                        Role.TECHNICIAN,
                        request -> answer(request.json(Answer.class), request.who())));
    }

    private synchronized void onAlerts(Alerts now) {
        standing = now.alerts();
    }

    private boolean loaded() {
        return standing.stream()
                .anyMatch(alert -> alert.kind() == AlertKind.WARNING || alert.kind() == AlertKind.ALARM);
    }

    private synchronized Reply start(String who) {
        if (session != null) {
            return Reply.refusal(409, new Text("A test is under way already.", "已有测试正在进行。"));
        }
        if (loaded()) {
            return Reply.refusal(
                    409,
                    new Text(
                            "A real warning or alarm stands. Test when it is over and acknowledged.",
                            "当前存在真实的预警或报警。请待其消除并应答后再测试。"));
        }
        session = new Session(who);
        return Reply.json(Map.of("started", true));
    }

    private synchronized Reply answer(Answer answer, String who) {
        if (session == null || session.phase != Phase.ASKING) {
            return Reply.refusal(409, new Text("No test is waiting for an answer.", "没有等待确认的测试。"));
        }
        return Reply.json(session.finish(display(
                new Text("%s: seen %s, heard %s", "%s：看到（%s），听到（%s）")
                        .with(who, answer.seen() ? YES : NO, answer.heard() ? YES : NO),
                answer.seen() && answer.heard())));
    }

    private static TestResult.Check display(Text found, boolean passed) {
        return new TestResult.Check(new Text("Display", "显示"), new Text("seen and heard", "看到并听到"), found, passed);
    }

    @Deactivate
    public synchronized void stop() {
        alerts.close();
        if (session != null) {
            session.abandon(new Text("the system was shut down", "系统已关闭"));
        }
    }

    /** One test. Its timer and its subscription take the lock of the enclosing object. */
    private final class Session {
        private final String who;
        private final Instant start = clock.instant();
        private final TestSignal signal = new TestSignal(ship, start);
        private final TestRun run = new TestRun(signal.ship(), start, replays);
        private final Queue<SampleBlock> arrived = new LinkedBlockingQueue<>();
        private final Bus.Subscription samples = bus.subscribe(SAMPLES, arrived::add);
        private final ServiceRegistration<WebModule> strip =
                context.registerService(WebModule.class, new Strip(), null);
        private final ScheduledExecutorService timer;
        private Phase phase = Phase.RUNNING;
        private int sent;
        private int ticks;
        private boolean cautionListed;

        Session(String who) {
            this.who = who;
            timer = Threads.repeat("function-test", PERIOD, this::tick);
        }

        private void tick() {
            synchronized (FunctionTest.this) {
                Duration elapsed = Duration.between(start, clock.instant());
                if (phase == Phase.FINISHED) {
                    return;
                }
                if (loaded()) {
                    abandon(new Text("ended by a real warning or alarm", "因真实预警或报警而中止"));
                } else if (elapsed.compareTo(ANSWER_LIMIT) > 0) {
                    finish(display(new Text("not confirmed", "未确认"), false));
                } else {
                    advance(elapsed);
                }
            }
        }

        private void advance(Duration elapsed) {
            // The subscription needs a moment to reach the broker.
            long due = Math.min(TestSignal.BLOCKS, elapsed.minusSeconds(1).dividedBy(PERIOD));
            while (sent < due && bus.publish(SAMPLES, signal.block(sent))) {
                sent++;
            }
            while (!arrived.isEmpty()) {
                run.accept(arrived.remove());
            }
            cautionListed |= standing.stream().anyMatch(alert -> alert.id().equals(CAUTION.id()));
            if (run.complete() || elapsed.compareTo(SIGNAL_LIMIT) > 0) {
                phase = Phase.ASKING;
            }
            if (ticks++ % 4 == 0) {
                bus.publish(Topics.CONDITION, CAUTION);
                bus.publish(
                        STATE,
                        new State(
                                phase,
                                who,
                                run.step().label(),
                                phase == Phase.RUNNING ? run.frame() : null,
                                run.checks(),
                                null));
            }
        }

        void abandon(Text why) {
            end(Stream.concat(
                            run.checks().stream(),
                            Stream.of(new TestResult.Check(
                                    new Text("Completion", "完成情况"), new Text("runs to its end", "运行至结束"), why, false)))
                    .toList());
        }

        State finish(TestResult.Check display) {
            Text listed = new Text("the test's caution is listed: %s", "测试提示已列出：%s");
            TestResult.Check liveAlerts = new TestResult.Check(
                    new Text("Live alert list", "实时警报列表"),
                    listed.with(YES),
                    listed.with(cautionListed ? YES : NO),
                    cautionListed);
            return end(Stream.concat(run.checks().stream(), Stream.of(run.busCheck(), liveAlerts, display))
                    .toList());
        }

        private State end(List<TestResult.Check> checks) {
            phase = Phase.FINISHED;
            session = null;
            timer.shutdown();
            samples.close();
            strip.unregister();
            bus.publish(Topics.CONDITION, CAUTION.ended());
            TestResult result = new TestResult(checks);
            Text verdict = result.verdict();
            try {
                logbook.append(Note.of(start, Book.TEST, who, "", verdict, false, result));
            } catch (IOException e) {
                verdict = new Text("%s This could not be logged: %s", "%s未能写入日志：%s").with(verdict, e.toString());
            }
            State state = new State(phase, who, run.step().label(), null, checks, verdict);
            bus.publish(STATE, state);
            return state;
        }
    }

    /** A line on every display's main screen, for as long as a test runs. */
    private static final class Strip implements WebModule {
        @Override
        public List<Panel> panels() {
            return List.of(new Panel(
                    "function-test-strip", Panel.Slot.STRIP, TITLE, Role.BRIDGE, "web/function-test-strip.js"));
        }
    }
}
