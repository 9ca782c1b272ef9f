package hmsice.base.live;

import hmsice.api.StateFile;
import hmsice.api.Threads;
import hmsice.base.HullMonitor;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps the monitor's memory on disk from a thread of its own, so that a failing disk never holds back an alarm. */
final class MemoryKeeper implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(MemoryKeeper.class);
    private static final Duration STALLED_AFTER = Duration.ofSeconds(5);
    private static final Duration RETRY = Duration.ofSeconds(1);

    private final StateFile<HullMonitor.Memory> file;
    private final Thread writer;

    private HullMonitor.@Nullable Memory unsaved;
    private boolean saving;
    private long savingSinceNanos;
    private @Nullable String failure;
    private boolean closed;

    MemoryKeeper(Path home) {
        file = new StateFile<>(home.resolve("state/monitor.json"), 1, HullMonitor.Memory.class);
        writer = Threads.start("monitor-memory", this::write);
    }

    /** Empty if the file is damaged; it is then set aside. */
    Optional<HullMonitor.Memory> load(Instant now) {
        try {
            return Optional.of(file.read().orElse(HullMonitor.Memory.EMPTY));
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

    synchronized void save(HullMonitor.Memory memory) {
        unsaved = memory;
        notifyAll();
    }

    /** Whether everything given so far reached the disk in time. */
    synchronized boolean awaitSaved(Duration patience) {
        long deadlineNanos = System.nanoTime() + patience.toNanos();
        try {
            while ((unsaved != null || saving) && deadlineNanos - System.nanoTime() > 0) {
                TimeUnit.NANOSECONDS.timedWait(this, deadlineNanos - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return unsaved == null && !saving;
    }

    /** Why the memory is not on disk, if it is not. */
    synchronized Optional<String> trouble() {
        boolean stalled = saving && System.nanoTime() - savingSinceNanos > STALLED_AFTER.toNanos();
        return stalled ? Optional.of("the disk does not answer") : Optional.ofNullable(failure);
    }

    private void write() {
        try {
            for (HullMonitor.Memory memory = next(); memory != null; memory = next()) {
                try {
                    file.write(memory);
                    done(null, null);
                } catch (IOException | UncheckedIOException e) {
                    done(memory, e.toString());
                    Thread.sleep(RETRY.toMillis());
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized HullMonitor.@Nullable Memory next() throws InterruptedException {
        while (unsaved == null && !closed) {
            wait();
        }
        HullMonitor.Memory memory = unsaved;
        unsaved = null;
        saving = memory != null;
        savingSinceNanos = System.nanoTime();
        return memory;
    }

    private synchronized void done(HullMonitor.@Nullable Memory toRetry, @Nullable String why) {
        saving = false;
        failure = why;
        if (unsaved == null && !closed) {
            unsaved = toRetry;
        }
        notifyAll();
    }

    @Override
    public void close() {
        synchronized (this) {
            closed = true;
            notifyAll();
        }
        Threads.join(writer);
    }
}
