package hmsice.base.live;

import hmsice.api.StateFile;
import hmsice.base.HullMonitor;
import hmsice.base.alerts.AlertBoard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The monitor's memory on disk. A spare copy has the passage and its zeros, which could not be taken again in ice. */
final class MemoryFiles {
    private static final Logger LOG = LoggerFactory.getLogger(MemoryFiles.class);

    enum Source {
        MAIN,
        SPARE,
        /** Both are damaged or missing, though something had been saved. */
        LOST
    }

    record Loaded(HullMonitor.Memory memory, Source source) {}

    private final StateFile<HullMonitor.Memory> main;
    private final StateFile<HullMonitor.Memory> spare;
    private HullMonitor.@Nullable Memory inSpare;

    MemoryFiles(Path home) {
        main = new StateFile<>(home.resolve("state/monitor.json"), 1, HullMonitor.Memory.class);
        spare = new StateFile<>(home.resolve("state/monitor-spare.json"), 1, HullMonitor.Memory.class);
    }

    /** A damaged file is set aside. */
    Loaded load(Instant now) {
        if (Files.notExists(main.path()) && Files.notExists(spare.path())) {
            return new Loaded(HullMonitor.Memory.EMPTY, Source.MAIN);
        }
        return read(main, now)
                .map(memory -> new Loaded(memory, Source.MAIN))
                .or(() -> read(spare, now).map(memory -> new Loaded(memory, Source.SPARE)))
                .orElse(new Loaded(HullMonitor.Memory.EMPTY, Source.LOST));
    }

    void write(HullMonitor.Memory memory) throws IOException {
        main.write(memory);
        if (inSpare == null
                || !inSpare.passage().equals(memory.passage())
                || !inSpare.chain().zeros().equals(memory.chain().zeros())) {
            spare.write(new HullMonitor.Memory(memory.passage(), memory.chain(), AlertBoard.Memory.EMPTY));
            inSpare = memory;
        }
    }

    private static Optional<HullMonitor.Memory> read(StateFile<HullMonitor.Memory> file, Instant now) {
        try {
            return file.read();
        } catch (IOException e) {
            LOG.error("Cannot read {}: {}", file.path(), e.getMessage());
            try {
                LOG.error("Set it aside as {}", StateFile.setAside(file.path(), now));
            } catch (IOException moving) {
                LOG.error("Cannot set it aside either: {}", moving.toString());
            }
            return Optional.empty();
        }
    }
}
