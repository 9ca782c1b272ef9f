package hmsice.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import hmsice.api.Json;
import hmsice.api.StateFile;
import hmsice.api.bus.Topic;
import hmsice.api.bus.Topics;
import hmsice.api.driver.InstrumentStatus;
import hmsice.api.ice.IceState;
import hmsice.api.journal.JournalEntry;
import hmsice.api.monitor.Alerts;
import hmsice.api.monitor.ChannelStates;
import hmsice.api.monitor.Condition;
import hmsice.api.monitor.HullState;
import hmsice.api.monitor.Passage;
import hmsice.api.plugin.Features;
import hmsice.api.plugin.PluginFault;
import hmsice.api.samples.Gap;
import hmsice.api.samples.SampleCodec;
import hmsice.api.voyage.ShipData;
import hmsice.base.HullMonitor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;

/** What reaches the monitor from the bus and from its own file. Whatever is accepted, it must go on working. */
final class MonitorTargets {
    private static final int BLOCKS = 3;
    private static final List<Topic<?>> TOPICS = List.of(
            Topics.CONDITION,
            Topics.INSTRUMENT,
            Topics.PASSAGE,
            Topics.HULL,
            Topics.CHANNELS,
            Topics.ALERTS,
            Topics.FEATURES,
            Topics.GAP,
            Topics.JOURNAL,
            Topics.PLUGIN_FAULT,
            IceState.TOPIC,
            ShipData.TOPIC);

    private MonitorTargets() {}

    static List<Target> all() {
        return List.of(
                new Target("sample-block", IOException.class, scratch -> List.of(blocks()), MonitorTargets::blocks),
                new Target("bus-json", IOException.class, scratch -> messages(), MonitorTargets::message),
                new Target("monitor-state", IOException.class, MonitorTargets::memories, MonitorTargets::memory));
    }

    private static byte[] blocks() {
        return Parts.join(IntStream.range(0, BLOCKS)
                .mapToObj(i -> new SampleCodec().encode(Fixtures.block(i, 4, 500f * i)))
                .toArray());
    }

    private static void blocks(byte[] input, Scratch scratch) throws IOException {
        HullMonitor monitor = underWay(scratch);
        for (byte[] payload : Parts.split(input, BLOCKS)) {
            monitor.accept(new SampleCodec().decode(payload), Fixtures.NOW);
        }
        goOn(monitor);
    }

    private static List<byte[]> messages() {
        List<Class<?>> types = List.of(
                Condition.class,
                InstrumentStatus.class,
                Passage.class,
                HullState.class,
                ChannelStates.class,
                Alerts.class,
                Features.class,
                Gap.class,
                JournalEntry.class,
                PluginFault.class,
                IceState.class,
                ShipData.class);
        return IntStream.range(0, types.size())
                .mapToObj(i -> Parts.join(TOPICS.get(i).name(), Examples.json(types.get(i))))
                .toList();
    }

    private static void message(byte[] input, Scratch scratch) throws IOException {
        byte[][] parts = Parts.split(input, 2);
        Object message = TOPICS.stream()
                .filter(topic -> topic.name().equals(new String(parts[0], UTF_8)))
                .findFirst()
                .orElse(Topics.CONDITION)
                .codec()
                .decode(parts[1]);
        Target.require(Json.bytes(message).length > 0, "it can be written again");
        HullMonitor monitor = underWay(scratch);
        if (message instanceof Condition condition) {
            monitor.board().report(condition, Fixtures.NOW);
        } else if (message instanceof InstrumentStatus status) {
            monitor.note(status);
        }
        goOn(monitor);
    }

    private static List<byte[]> memories(Scratch scratch) throws IOException {
        HullMonitor monitor = underWay(scratch);
        for (int i = 0; i < 8; i++) {
            monitor.accept(Fixtures.block(i, 200, i < 6 ? 0 : 1500), Fixtures.NOW.plusSeconds(i));
            monitor.advanceTo(Fixtures.NOW.plusSeconds(i));
        }
        StateFile<HullMonitor.Memory> file = memoryFile(scratch.folder().resolve("monitor.json"));
        file.write(monitor.memory());
        return List.of(Files.readAllBytes(file.path()));
    }

    private static void memory(byte[] input, Scratch scratch) throws IOException {
        HullMonitor.Memory memory =
                memoryFile(scratch.write("monitor.json", input)).read().orElseThrow();
        goOn(new HullMonitor(Fixtures.ship(scratch), memory, Fixtures.NOW, alert -> {}));
    }

    private static StateFile<HullMonitor.Memory> memoryFile(Path path) {
        return new StateFile<>(path, 1, HullMonitor.Memory.class);
    }

    private static HullMonitor underWay(Scratch scratch) throws IOException {
        HullMonitor monitor =
                new HullMonitor(Fixtures.ship(scratch), HullMonitor.Memory.EMPTY, Fixtures.NOW, alert -> {});
        monitor.startPassage("mate", Fixtures.NOW);
        return monitor;
    }

    private static void goOn(HullMonitor monitor) {
        monitor.accept(Fixtures.block(BLOCKS, 20, 1500), Fixtures.NOW);
        monitor.flush();
        for (int afterS : new int[] {1, 60}) {
            Instant now = Fixtures.NOW.plusSeconds(afterS);
            Target.require(monitor.advanceTo(now).size() == 2, "a state for each point");
            monitor.board()
                    .alerts()
                    .forEach(alert -> monitor.board().acknowledge(alert.id(), alert.announcement(), "mate", now));
        }
        Target.require(Json.bytes(monitor.memory()).length > 0, "its memory can be saved");
    }
}
