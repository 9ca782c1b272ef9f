package hmsice.bus;

import hmsice.api.Text;
import hmsice.api.bus.Bus;
import hmsice.api.bus.BusState;
import hmsice.api.bus.BusState.Broker;
import hmsice.api.bus.Network;
import hmsice.api.bus.Topics;
import hmsice.api.journal.JournalEntry;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.Condition;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Publishes how the bus is doing, tells the bridge what is wrong with it, and journals each time it was cut off. */
final class BusWatch {
    static final Duration PERIOD = Duration.ofMillis(250);

    private static final int LOOKS_PER_REPORT = 4;
    /** The embedded broker is usually back sooner, and nothing is lost meanwhile. */
    private static final int LOOKS_BEFORE_NOTICE = 40;

    private static final double HOLD_S = 3;
    private static final Text CUT_OFF = new Text("No connection to the broker", "与消息代理的连接中断");
    private static final Text BLIND = new Text(
            "Instruments on %s are not monitored: an overload there goes unseen. %s", "%s 上的仪器未受监测，该处的过载无法发现。%s");
    private static final Text UNHEARD =
            new Text("Monitoring goes on, but other computers get no data or alerts. %s", "监测仍在继续，但其他计算机收不到数据和警报。%s");
    private static final Text CALL_TECHNICIAN = new Text(
            "Do not take points without data as safe. Have the technician check the broker and the network.",
            "不要将无数据的测点视为安全。请技术员检查消息代理和网络。");
    private static final Condition TWO_SYSTEMS = Condition.ofSystem(
            "bus/second-system",
            AlertKind.SYSTEM_FAULT,
            new Text("A second HMS-ICE is on the broker", "消息代理上有另一套 HMS-ICE"),
            new Text(
                    "Both monitor, each with its own passage and alerts. Other computers see only the one started first.",
                    "两套系统各自监测，航行状态和警报互不相通。其他计算机只能看到先启动的一套。"),
            new Text(
                    "Have the technician stop one, or give it its own bus.broker.topic_prefix.",
                    "请技术员停止其中一套，或为其设置单独的 bus.broker.topic_prefix。"),
            HOLD_S);
    private static final Condition EMBEDDED_DOWN = Condition.ofSystem(
            "bus/embedded",
            AlertKind.NOTICE,
            new Text("The built-in broker does not start", "内置消息代理无法启动"),
            new Text("Monitoring goes on. Programs that watch the bus get nothing.", "监测仍在继续。监听总线的程序收不到数据。"),
            new Text("Have the technician read the log.", "请技术员查看日志。"),
            HOLD_S);

    /** The data of {@code broker-lost}, and with its end of {@code broker-restored}. */
    record Outage(Instant from, @Nullable Instant to, double seconds, List<String> nodes, Text reason) {}

    private final Bus bus;
    private final InstantSource clock;
    private final BrokerLink embedded;
    private final @Nullable Uplink uplink;
    private final List<String> nodes;
    private long looks;
    private long embeddedDownLooks;
    private Instant connectedAt;
    private @Nullable Text outageReason;

    BusWatch(Bus bus, InstantSource clock, BrokerLink embedded, @Nullable Uplink uplink, List<String> nodes) {
        this.bus = bus;
        this.clock = clock;
        this.embedded = embedded;
        this.uplink = uplink;
        this.nodes = nodes;
        this.connectedAt = clock.instant();
    }

    void look() {
        Instant now = clock.instant();
        embeddedDownLooks = embedded.connected() ? 0 : embeddedDownLooks + 1;
        Broker broker = uplink == null ? null : follow(uplink, now);
        if (looks++ % LOOKS_PER_REPORT != 0) {
            return;
        }
        bus.publish(
                Topics.BUS, new BusState(now, embedded.connected(), embedded.restarts(), bus.lostMessages(), broker));
        if (embeddedDownLooks > LOOKS_BEFORE_NOTICE) {
            bus.publish(Topics.CONDITION, EMBEDDED_DOWN);
        }
        if (uplink != null && uplink.rival() != Uplink.Rival.NONE) {
            bus.publish(Topics.CONDITION, TWO_SYSTEMS);
        }
    }

    private Broker follow(Uplink followed, Instant now) {
        Network.Link link = followed.link();
        Text problem = link.problem();
        if (problem != null) {
            if (outageReason == null) {
                outageReason = problem;
                journal(now, "broker-lost", new Outage(connectedAt, null, Double.NaN, nodes, problem));
            }
            Text danger = nodes.isEmpty() ? UNHEARD.with(problem) : BLIND.with(String.join(", ", nodes), problem);
            bus.publish(
                    Topics.CONDITION,
                    Condition.ofSystem("bus/broker", AlertKind.SYSTEM_FAULT, CUT_OFF, danger, CALL_TECHNICIAN, HOLD_S));
        } else if (link.connected()) {
            if (outageReason != null) {
                double seconds = Duration.between(connectedAt, now).toMillis() / 1e3;
                journal(now, "broker-restored", new Outage(connectedAt, now, seconds, nodes, outageReason));
                outageReason = null;
            }
            connectedAt = now.minus(followed.silence());
        }
        return new Broker(followed.url(), link.connected(), problem, followed.ignoredMessages());
    }

    private void journal(Instant now, String kind, Outage outage) {
        bus.publish(Topics.JOURNAL, JournalEntry.of(now, kind, JournalEntry.SYSTEM, outage));
    }
}
