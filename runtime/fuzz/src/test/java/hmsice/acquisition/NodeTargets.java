package hmsice.acquisition;

import hmsice.api.Json;
import hmsice.api.bus.Bus;
import hmsice.api.bus.Network;
import hmsice.api.bus.Topic;
import hmsice.api.bus.Topics;
import hmsice.api.driver.InstrumentStatus;
import hmsice.api.driver.Sensor;
import hmsice.api.samples.SampleBlock;
import hmsice.api.ship.Settings;
import hmsice.api.ship.Ship;
import hmsice.fuzz.Fixtures;
import hmsice.fuzz.Parts;
import hmsice.fuzz.Scratch;
import hmsice.fuzz.Target;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.util.Collections;
import java.util.List;

/** What a node says to the main system: an answer, a report and two blocks, and then the time passes. */
public final class NodeTargets {
    private static final int IMO = 9999993;
    private static final Network.Link LINK = new Network.Link(7, null);
    private static final List<String> KINDS =
            List.of(NodeTalk.ANSWER, NodeTalk.REPORT, NodeTalk.SAMPLES, NodeTalk.SAMPLES);

    private NodeTargets() {}

    public static List<Target> all() {
        return List.of(new Target("node", IOException.class, scratch -> List.of(talk()), NodeTargets::listen));
    }

    private static byte[] talk() {
        SampleBlock first = Fixtures.block(0, 4, 0);
        List<InstrumentStatus.Reading> readings = first.channels().stream()
                .map(channel -> new InstrumentStatus.Reading(channel.name(), channel.quantity(), 1, 1, 1, "V", 1))
                .toList();
        InstrumentStatus status = new InstrumentStatus(
                "bow", "any", Fixtures.NOW, InstrumentStatus.State.ONLINE, null, "model", "1", 200, 0, readings);
        return Parts.join(
                Json.bytes(new NodeTalk.Answer(IMO, LINK.session(), 1)),
                Json.bytes(new NodeTalk.Report(status, Collections.nCopies(readings.size(), Sensor.plain("V")), 1, "")),
                Topics.SAMPLES.codec().encode(first),
                Topics.SAMPLES.codec().encode(Fixtures.block(1, 4, 0)));
    }

    private static void listen(byte[] input, Scratch scratch) throws IOException, InterruptedException {
        long nowMicros = SampleBlock.microsOf(Fixtures.NOW);
        Ship.InstrumentEntry entry = new Ship.InstrumentEntry("bow", "any", Settings.empty("bow"), "fore");
        Station station = new Station(entry, encodingBus(), Fixtures.CLOCK, new Backlog());
        RemoteNode node =
                new RemoteNode("fore", IMO, List.of(new Relay(station, new ChannelNames(), nowMicros)), nowMicros);
        byte[][] messages = Parts.split(input, KINDS.size());
        for (int i = 0; i < messages.length; i++) {
            node.receive("run", KINDS.get(i), messages[i], LINK, nowMicros);
        }
        node.watch(LINK, nowMicros + 20_000_000);
        station.tick();
        Target.require(Json.bytes(node.conditions(LINK, true, nowMicros)).length > 0, "it can be shown");
    }

    /** Takes whatever can be encoded. */
    @SuppressWarnings("unchecked")
    private static Bus encodingBus() {
        return (Bus) Proxy.newProxyInstance(
                Bus.class.getClassLoader(),
                new Class<?>[] {Bus.class},
                (proxy, method, arguments) ->
                        ((Topic<Object>) arguments[0]).codec().encode(arguments[1]).length > 0);
    }
}
