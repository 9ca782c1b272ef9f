package hmsice.acquisition;

import hmsice.acquisition.NodeTalk.Answer;
import hmsice.acquisition.NodeTalk.Call;
import hmsice.acquisition.NodeTalk.Position;
import hmsice.acquisition.NodeTalk.Report;
import hmsice.api.Json;
import hmsice.api.bus.Bus;
import hmsice.api.bus.Network;
import hmsice.api.bus.Topic;
import hmsice.api.bus.Topics;
import hmsice.api.driver.InstrumentStatus;
import hmsice.api.driver.Sensor;
import hmsice.api.monitor.Passage;
import hmsice.api.samples.SampleBlock;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.security.SecureRandom;
import java.time.InstantSource;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** On a node: sends its instruments to the main system, and after a break sends again what that one lacks. */
final class NodeSender implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(NodeSender.class);
    private static final long HELD_BYTES = 24L << 20;
    private static final long CALL_LAPSES_MICROS = 5 * Micros.SECOND;
    private static final int HELD_JOURNAL_ENTRIES = 100;

    private record Held(String instrument, long stream, long sequence, long atMicros, byte[] payload) {}

    private final String name;
    private final int imo;
    private final List<Station> stations;
    private final Network network;
    private final Bus bus;
    private final InstantSource clock;
    private final String run = HexFormat.of().toHexDigits(new SecureRandom().nextLong());
    private final Deque<Held> held = new ArrayDeque<>();
    private final Deque<byte[]> unsentJournal = new ArrayDeque<>();
    /** When each main system's session last called. Nothing is sent while none has. */
    private final Map<Long, Long> callers = new LinkedHashMap<>();

    private final List<Bus.Subscription> subscriptions;
    private long heldBytes;
    private long session;
    private long unheardSinceMicros;
    private boolean warned;
    private Passage passage = Passage.NONE;

    NodeSender(String name, int imo, List<Station> stations, Network network, Bus bus, InstantSource clock) {
        this.name = name;
        this.imo = imo;
        this.stations = stations;
        this.network = network;
        this.bus = bus;
        this.clock = clock;
        // One subscription keeps an instrument's fault behind its last samples.
        subscriptions = List.of(
                bus.watch(Topic.ROOT + "#", this::forward),
                network.listen((topic, payload) -> answer(Json.read(payload, Call.class))));
    }

    /** Call each second. A node that hears no call says so, to its log and to whoever may be listening. */
    synchronized void tick() {
        if (called() || session == 0) {
            unheardSinceMicros = Micros.now(clock);
            warned = false;
        } else if (Micros.now(clock) - unheardSinceMicros > CALL_LAPSES_MICROS) {
            if (!warned) {
                LOG.warn(
                        "No main system of IMO {} is heard. Check that it runs, and that this login may read {}",
                        imo,
                        Topic.ROOT + Network.CALL);
            }
            warned = true;
            send(NodeTalk.ANSWER, Json.bytes(new Answer(imo, 0, 0)));
        }
    }

    private synchronized void answer(Call call) throws IOException {
        if (call.imo() != imo) {
            throw new IOException("a call from another ship");
        }
        boolean first = !called();
        if (session == 0) {
            return;
        }
        boolean fresh = callers.put(call.session(), Micros.now(clock)) == null;
        send(NodeTalk.ANSWER, Json.bytes(new Answer(imo, call.session(), call.micros())));
        if (fresh) {
            held.stream()
                    .filter(block -> follows(block, call.positions().get(block.instrument())))
                    .forEach(block -> send(NodeTalk.SAMPLES, block.payload()));
            stations.forEach(station -> report(station.status()));
            sendJournal();
        }
        if (first) {
            LOG.info("Sending to the main system");
        }
        // A replay waits for the passage. Of two main systems, the first to call decides.
        if (callers.keySet().iterator().next() == call.session() && !passage.equals(call.passage())) {
            passage = call.passage();
            bus.publish(Topics.PASSAGE, passage);
        }
    }

    private static boolean follows(Held block, @Nullable Position position) {
        return position != null && block.stream() == position.stream() && block.sequence() > position.sequence();
    }

    private synchronized void forward(String topic, byte[] payload) {
        try {
            if (topic.startsWith(Topics.SAMPLES.name() + "/")) {
                hold(Topics.SAMPLES.codec().decode(payload), payload);
                if (called()) {
                    send(NodeTalk.SAMPLES, payload);
                }
            } else if (topic.startsWith(Topics.INSTRUMENT.name() + "/") && payload.length > 0 && called()) {
                report(Topics.INSTRUMENT.codec().decode(payload));
            } else if (topic.equals(Topics.JOURNAL.name()) && unsentJournal.size() < HELD_JOURNAL_ENTRIES) {
                unsentJournal.add(payload);
                sendJournal();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void hold(SampleBlock block, byte[] payload) {
        long nowMicros = Micros.now(clock);
        held.add(new Held(block.instrument(), block.stream(), block.sequence(), nowMicros, payload));
        heldBytes += payload.length;
        while (heldBytes > HELD_BYTES || nowMicros - held.getFirst().atMicros() > NodeTalk.HOLD_MICROS) {
            heldBytes -= held.removeFirst().payload().length;
        }
    }

    private void report(InstrumentStatus status) {
        for (Station station : stations) {
            List<Sensor> sensors = station.layout().sensors();
            // A status from before the driver was configured is about to be replaced.
            if (station.entry().id().equals(status.id())
                    && sensors.size() == status.channels().size()) {
                String settings = station.entry().settings().digest();
                send(NodeTalk.REPORT, Json.bytes(new Report(status, sensors, station.speed(), settings)));
            }
        }
    }

    private void sendJournal() {
        while (!unsentJournal.isEmpty() && called() && send(NodeTalk.JOURNAL, unsentJournal.getFirst())) {
            unsentJournal.removeFirst();
        }
    }

    /** After a break of its own a node waits for a new call, which says where to go on from. */
    private boolean called() {
        long current = network.link().session();
        long nowMicros = Micros.now(clock);
        if (current != session) {
            session = current;
            unheardSinceMicros = nowMicros;
            callers.clear();
        }
        callers.values().removeIf(atMicros -> nowMicros - atMicros > CALL_LAPSES_MICROS);
        return !callers.isEmpty();
    }

    private boolean send(String kind, byte[] payload) {
        return network.send(NodeTalk.topic(name, run, kind), payload);
    }

    @Override
    public void close() {
        subscriptions.forEach(Bus.Subscription::close);
    }
}
