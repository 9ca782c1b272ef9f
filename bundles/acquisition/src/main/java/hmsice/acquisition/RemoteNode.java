package hmsice.acquisition;

import hmsice.acquisition.NodeTalk.Answer;
import hmsice.acquisition.NodeTalk.Report;
import hmsice.api.Json;
import hmsice.api.Text;
import hmsice.api.bus.Network;
import hmsice.api.bus.NodeStates;
import hmsice.api.bus.Topics;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.Condition;
import hmsice.api.samples.SampleBlock;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** One node as the main system knows it. It believes only the run of it that has answered on the present connection. */
final class RemoteNode {
    private static final long SILENT_MICROS = Micros.SECOND;
    private static final long LATE_MICROS = 3 * Micros.SECOND;
    private static final long REMEMBERED_MICROS = 3 * Micros.SECOND;
    private static final long START_MICROS = 5 * Micros.SECOND;
    private static final double HOLD_S = 3;

    private static final Text NO_BROKER = new Text("there is no connection to the broker", "与消息代理的连接中断");
    private static final Text SILENT = new Text(
            "node %s does not answer; check its power and cable, and that hms-ice node runs there",
            "节点 %s 无应答，请检查其电源、电缆及 hms-ice node 是否运行");
    private static final Text DEAF = new Text(
            "node %s does not hear this system; check its login's ACL, and that its ship file has this IMO number",
            "节点 %s 收不到本系统的消息，请检查其账号的 ACL 及其船舶文件中的 IMO 编号");
    private static final Text NOT_SENT = new Text(
            "node %s sends nothing of it; check that its ship file is a copy of this one",
            "节点 %s 未发送该仪器的数据，请确认其船舶文件与本机一致");
    private static final Text JUST_BACK = new Text("node %s has only just connected", "节点 %s 刚刚连接");
    private static final Text NO_DATA = new Text("No data from node %s", "节点 %s 无数据");
    private static final Text UNSEEN =
            new Text("No data from %s: %s. An overload there may go unseen.", "%s 无数据：%s。该处的过载可能无法发现。");
    private static final Text LATE = new Text("Data from node %s come late", "节点 %s 的数据延迟");
    private static final Text LATE_DANGER =
            new Text("Its readings and alarms are %.0f s behind the hull.", "其读数和警报比实际情况滞后 %.0f 秒。");
    private static final Text TWIN = new Text("Two nodes are called %s", "有两个节点名为 %s");
    private static final Text TWIN_DANGER =
            new Text("Only the first is read, and it may be the wrong one.", "只读取先出现的节点，而它可能不是正确的节点。");
    private static final Text DIFFERENT = new Text("Node %s has other settings", "节点 %s 的设置不一致");
    private static final Text DIFFERENT_DANGER = new Text(
            "Its ship file differs from this one for %s. Readings follow the node's.",
            "其船舶文件中 %s 的设置与本机不同。读数以节点的设置为准。");
    private static final Text CHECK = new Text(
            "Do not take its points as safe. Have the technician check the node and the network.",
            "不要将其测点视为安全。请技术员检查节点和网络。");
    private static final Text COPY = new Text(
            "Have the technician copy the instruments of the right ship file to the other, and restart that computer's"
                    + " HMS-ICE.",
            "请技术员将正确船舶文件中的仪器设置复制到另一台计算机，并重启其上的 HMS-ICE。");

    private final String name;
    private final int imo;
    private final Map<String, Relay> relays = new LinkedHashMap<>();
    private final long startMicros;
    private String run = "";
    private long session;
    private long heardMicros;
    private long answeringSinceMicros;
    private long delayMicros;
    private long deafUntilMicros;
    private long twinUntilMicros;

    RemoteNode(String name, int imo, List<Relay> relays, long nowMicros) {
        this.name = name;
        this.imo = imo;
        this.startMicros = nowMicros;
        relays.forEach(relay -> this.relays.put(relay.id(), relay));
    }

    /** Whether the message is from the node in use. One that is not may be from before a break, and is no fault. */
    synchronized boolean receive(String from, String kind, byte[] payload, Network.Link link, long nowMicros)
            throws IOException, InterruptedException {
        if (kind.equals(NodeTalk.ANSWER)) {
            answered(from, Json.read(payload, Answer.class), link, nowMicros);
            return true;
        }
        if (!from.equals(run)) {
            throw new IOException("not from the node that answers");
        }
        if (session != link.session()) {
            return false;
        }
        switch (kind) {
            case NodeTalk.SAMPLES -> {
                SampleBlock block = Topics.SAMPLES.codec().decode(payload);
                relay(block.instrument()).accept(block, nowMicros);
            }
            case NodeTalk.REPORT -> {
                Report report = Json.read(payload, Report.class);
                relay(report.status().id()).accept(report, nowMicros);
            }
            case NodeTalk.JOURNAL -> {}
            default -> throw new IOException("no node sends that");
        }
        heardMicros = nowMicros;
        return true;
    }

    private void answered(String from, Answer answer, Network.Link link, long nowMicros) throws IOException {
        if (answer.session() == 0) {
            deafUntilMicros = nowMicros + REMEMBERED_MICROS;
        } else if (answer.imo() != imo) {
            throw new IOException("an answer from another ship");
        } else if (answer.session() == link.session()) {
            if (!from.equals(run) && answering(link, nowMicros)) {
                twinUntilMicros = nowMicros + REMEMBERED_MICROS;
                return;
            }
            if (!from.equals(run)) {
                relays.values().forEach(relay -> relay.giveUp(SILENT.with(name), nowMicros));
            }
            if (!answering(link, nowMicros)) {
                answeringSinceMicros = nowMicros;
            }
            run = from;
            session = answer.session();
            heardMicros = nowMicros;
            delayMicros = nowMicros - answer.micros();
        }
    }

    synchronized void addPositions(Map<String, NodeTalk.Position> positions, long nowMicros) {
        relays.forEach((id, relay) -> relay.position(nowMicros).ifPresent(position -> positions.put(id, position)));
    }

    synchronized void watch(Network.Link link, long nowMicros) {
        if (!run.isEmpty() || started(nowMicros)) {
            Text why = whySilent(link, nowMicros);
            relays.values().forEach(relay -> relay.watch(why, nowMicros));
        }
    }

    synchronized void giveUp(Network.Link link, long nowMicros) {
        relays.values().forEach(relay -> relay.giveUp(whySilent(link, nowMicros), nowMicros));
    }

    synchronized NodeStates.Node state(Network.Link link, long nowMicros) {
        return answering(link, nowMicros)
                ? new NodeStates.Node(name, true, null, delayMicros / 1e3)
                : new NodeStates.Node(name, false, whySilent(link, nowMicros), Double.NaN);
    }

    /** What the base cannot tell by itself. An instrument that it knows gets its own alert when it falls silent. */
    synchronized List<Condition> conditions(Network.Link link, boolean passageRunning, long nowMicros) {
        List<Condition> conditions = new ArrayList<>();
        AlertKind kind = passageRunning ? AlertKind.SENSOR_FAULT : AlertKind.NOTICE;
        boolean answering = answering(link, nowMicros);
        String unknown = ids(relay -> !relay.known());
        if (!unknown.isEmpty() && link.connected() && !answering && started(nowMicros)) {
            conditions.add(condition("silent", kind, NO_DATA, UNSEEN.with(unknown, whySilent(link, nowMicros)), CHECK));
        }
        if (answering && delayMicros > LATE_MICROS) {
            conditions.add(condition("late", kind, LATE, LATE_DANGER.with(delayMicros / 1e6), CHECK));
        }
        if (nowMicros < twinUntilMicros) {
            conditions.add(condition("twin", AlertKind.SYSTEM_FAULT, TWIN, TWIN_DANGER, CHECK));
        }
        String different = ids(Relay::settingsDiffer);
        if (!different.isEmpty()) {
            conditions.add(
                    condition("settings", AlertKind.SYSTEM_FAULT, DIFFERENT, DIFFERENT_DANGER.with(different), COPY));
        }
        return conditions;
    }

    private Condition condition(String what, AlertKind kind, Text title, Text danger, Text advice) {
        return Condition.ofSystem("node/" + name + "/" + what, kind, title.with(name), danger, advice, HOLD_S);
    }

    private String ids(Predicate<Relay> which) {
        return relays.values().stream().filter(which).map(Relay::id).collect(Collectors.joining(", "));
    }

    private boolean started(long nowMicros) {
        return nowMicros - startMicros > START_MICROS;
    }

    private boolean answering(Network.Link link, long nowMicros) {
        return link.connected() && session == link.session() && nowMicros - heardMicros < SILENT_MICROS;
    }

    private Text whySilent(Network.Link link, long nowMicros) {
        if (!link.connected()) {
            return NO_BROKER;
        }
        if (answering(link, nowMicros)) {
            return (nowMicros - answeringSinceMicros > REMEMBERED_MICROS ? NOT_SENT : JUST_BACK).with(name);
        }
        return (nowMicros < deafUntilMicros ? DEAF : SILENT).with(name);
    }

    private Relay relay(String instrument) throws IOException {
        Relay relay = relays.get(instrument);
        if (relay == null) {
            throw new IOException("the ship file does not put that instrument on this node");
        }
        return relay;
    }
}
