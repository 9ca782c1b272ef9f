package hmsice.acquisition;

import com.fasterxml.jackson.databind.JsonNode;
import hmsice.api.Json;
import hmsice.api.bus.Bus;
import hmsice.api.bus.Network;
import hmsice.api.bus.NodeStates;
import hmsice.api.bus.Topics;
import hmsice.api.journal.JournalEntry;
import hmsice.api.monitor.Passage;
import java.io.IOException;
import java.time.Duration;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** On the main system: calls the nodes, takes in what they send, and tells the bridge about them. */
final class Nodes implements AutoCloseable {
    static final Duration TICK = Duration.ofMillis(50);

    private static final int TICKS_PER_CALL = 5;
    private static final int TICKS_PER_STATE = 20;

    /** The data of a journal entry of kind {@code node-event}, such as a driver swapped on the node. */
    private record NodeEvent(String node, String kind, JsonNode data) {}

    private final int imo;
    private final Network network;
    private final Bus bus;
    private final InstantSource clock;
    private final Map<String, RemoteNode> nodes = new LinkedHashMap<>();
    private final List<Bus.Subscription> subscriptions;
    private volatile Passage passage = Passage.NONE;
    private long ticks;

    Nodes(int imo, Stations stations, Network network, Bus bus, InstantSource clock) {
        this.imo = imo;
        this.network = network;
        this.bus = bus;
        this.clock = clock;
        long nowMicros = Micros.now(clock);
        Map<String, List<Relay>> relays = new LinkedHashMap<>();
        for (Station station : stations.all()) {
            String node = station.entry().node();
            if (node != null) {
                relays.computeIfAbsent(node, unused -> new ArrayList<>())
                        .add(new Relay(station, stations.names(), nowMicros));
            }
        }
        relays.forEach((name, own) -> nodes.put(name, new RemoteNode(name, imo, own, nowMicros)));
        subscriptions =
                List.of(bus.subscribe(Topics.PASSAGE, changed -> passage = changed), network.listen(this::receive));
    }

    void tick() {
        Network.Link link = network.link();
        long nowMicros = Micros.now(clock);
        nodes.values().forEach(node -> node.watch(link, nowMicros));
        if (ticks % TICKS_PER_CALL == 0 && link.connected()) {
            Map<String, NodeTalk.Position> positions = new HashMap<>();
            nodes.values().forEach(node -> node.addPositions(positions, nowMicros));
            network.send(
                    Network.CALL, Json.bytes(new NodeTalk.Call(imo, link.session(), nowMicros, passage, positions)));
        }
        if (ticks++ % TICKS_PER_STATE == 0) {
            bus.publish(
                    Topics.NODES,
                    new NodeStates(
                            Micros.instant(nowMicros),
                            nodes.values().stream()
                                    .map(node -> node.state(link, nowMicros))
                                    .toList()));
            nodes.values().stream()
                    .flatMap(node -> node.conditions(link, passage.running(), nowMicros).stream())
                    .forEach(condition -> bus.publish(Topics.CONDITION, condition));
        }
    }

    private void receive(String topic, byte[] payload) throws IOException {
        String[] levels = topic.split("/", -1);
        RemoteNode node = levels.length == 4 && !levels[2].isEmpty() ? nodes.get(levels[1]) : null;
        if (node == null) {
            throw new IOException("not a topic of a node in the ship file");
        }
        try {
            if (node.receive(levels[2], levels[3], payload, network.link(), Micros.now(clock))
                    && levels[3].equals(NodeTalk.JOURNAL)) {
                JournalEntry entry = Topics.JOURNAL.codec().decode(payload);
                NodeEvent event = new NodeEvent(levels[1], entry.kind(), entry.data());
                bus.publish(
                        Topics.JOURNAL,
                        JournalEntry.of(clock.instant(), "node-event", entry.who() + "@" + levels[1], event));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        subscriptions.forEach(Bus.Subscription::close);
        nodes.values().forEach(node -> node.giveUp(network.link(), Micros.now(clock)));
    }
}
