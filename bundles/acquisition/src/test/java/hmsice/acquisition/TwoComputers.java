package hmsice.acquisition;

import hmsice.api.bus.Bus;
import hmsice.api.bus.Network;
import hmsice.api.driver.Link;
import hmsice.api.driver.Sensor;
import hmsice.api.samples.Channel;
import hmsice.api.samples.Quantity;
import hmsice.api.ship.Settings;
import hmsice.api.ship.Ship;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/** A main system and its node {@code bow}, joined by a cable that a test can pull, on clocks advanced by hand. */
final class TwoComputers {
    static final int IMO = 9_999_993;
    static final Instant START = Instant.parse("2026-01-10T12:00:00Z");
    static final int RATE_HZ = 200;

    private static final int SCANS_PER_STEP = 10;
    private static final List<Channel> CHANNELS = List.of(new Channel("g", Quantity.MICROSTRAIN));
    private static final SampleStream.Format FORMAT = new SampleStream.Format(CHANNELS, RATE_HZ, 1);

    final RecordingBus bus = new RecordingBus();
    final Port mainPort = new Port();
    final List<Node> running = new ArrayList<>();
    final Station station;
    final Nodes nodes;
    Instant now = START;
    int ignored;

    private final Deque<Runnable> underWay = new ArrayDeque<>();

    TwoComputers() {
        Stations stations = new Stations(List.of(entry(Settings.empty("daq"))), bus, () -> now);
        station = stations.all().get(0);
        nodes = new Nodes(IMO, stations, mainPort, bus, () -> now);
    }

    private static Ship.InstrumentEntry entry(Settings settings) {
        return new Ship.InstrumentEntry("daq", "test", settings, "bow");
    }

    Node startNode(Duration clockAhead) {
        return startNode(clockAhead, IMO, Settings.empty("daq"));
    }

    Node startNode(Duration clockAhead, int imo, Settings settings) {
        Node node = new Node(() -> now.plus(clockAhead), imo, settings);
        running.add(node);
        return node;
    }

    void pass(double seconds) throws InterruptedException {
        for (long step = 0; step < Math.round(seconds * RATE_HZ / SCANS_PER_STEP); step++) {
            for (int scan = 0; scan < SCANS_PER_STEP; scan++) {
                now = now.plusMillis(1000 / RATE_HZ);
                for (Node node : running) {
                    node.scan();
                }
            }
            running.forEach(Node::tick);
            deliver();
            nodes.tick();
            deliver();
            station.tick();
        }
    }

    void deliver() {
        while (!underWay.isEmpty()) {
            underWay.remove().run();
        }
    }

    /** Its instrument reads the milliseconds since {@link #START}, so a sample says when it was truly taken. */
    final class Node {
        final Port port = new Port();
        final RecordingBus bus = new RecordingBus();
        final Station station;
        private final NodeSender sender;
        boolean reading = true;
        private long scans;

        private Node(InstantSource clock, int imo, Settings settings) {
            station = new Station(entry(settings), bus, clock, new Backlog());
            station.driverArrived();
            station.configured(new Layout(CHANNELS, List.of(Sensor.bridge("V", 350, 5e5))));
            station.identified("Model", "42");
            sender = new NodeSender("bow", imo, List.of(station), port, bus, clock);
        }

        private void scan() throws InterruptedException {
            if (reading) {
                double[] value = {(double) Duration.between(START, now).toMillis()};
                station.scan(FORMAT, scans++, value, new double[] {0.25}, () -> true);
            }
        }

        private void tick() {
            station.tick();
            sender.tick();
        }
    }

    /** One computer's connection to the broker. */
    final class Port implements Network {
        /** A pulled cable that its computer has not noticed yet. */
        boolean dead;

        long session = 1;
        private Receiver receiver = (topic, payload) -> {};

        @Override
        public Link link() {
            return new Link(session, null);
        }

        @Override
        public boolean send(String topic, byte[] payload) {
            if (session != 0 && !dead) {
                (this == mainPort ? running.stream().map(node -> node.port) : Stream.of(mainPort))
                        .forEach(port -> underWay.add(() -> port.arrive(topic, payload)));
            }
            return session != 0;
        }

        void arrive(String topic, byte[] payload) {
            try {
                if (session != 0 && !dead) {
                    receiver.receive(topic, payload);
                }
            } catch (IOException e) {
                ignored++;
            }
        }

        @Override
        public Bus.Subscription listen(Receiver given) {
            receiver = given;
            return () -> {};
        }
    }
}
