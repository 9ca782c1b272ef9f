package hmsice.base.live;

import hmsice.api.StateFile;
import hmsice.api.Threads;
import hmsice.api.platform.LastMonitored;
import hmsice.base.HullMonitor;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Keeps the monitor's memory on disk from a thread of its own, so that a failing disk never holds back an alarm. */
final class MemoryKeeper implements AutoCloseable {
    private static final Duration STALLED_AFTER = Duration.ofSeconds(5);
    private static final Duration RETRY = Duration.ofSeconds(1);

    private record Unsaved(
            HullMonitor.@Nullable Memory memory, @Nullable LastMonitored mark) {
        static final Unsaved NOTHING = new Unsaved(null, null);

        Unsaved over(Unsaved older) {
            return new Unsaved(memory == null ? older.memory : memory, mark == null ? older.mark : mark);
        }

        boolean isEmpty() {
            return memory == null && mark == null;
        }
    }

    private final MemoryFiles files;
    private final StateFile<LastMonitored> marks;
    private final Thread writer;

    private Unsaved waiting = Unsaved.NOTHING;
    private Unsaved saving = Unsaved.NOTHING;
    private long savingSinceNanos;
    private @Nullable String failure;
    private boolean closed;

    MemoryKeeper(MemoryFiles files, StateFile<LastMonitored> marks) {
        this.files = files;
        this.marks = marks;
        writer = Threads.start("monitor-memory", this::write);
    }

    synchronized void save(HullMonitor.Memory memory) {
        waiting = new Unsaved(memory, waiting.mark());
        notifyAll();
    }

    /** It is written only after any memory given before it, so it never claims an alert that a restart would forget. */
    synchronized void save(LastMonitored mark) {
        waiting = new Unsaved(waiting.memory(), mark);
        notifyAll();
    }

    /** Whether all memory given so far reached the disk in time. */
    synchronized boolean awaitSaved(Duration patience) {
        long deadlineNanos = System.nanoTime() + patience.toNanos();
        try {
            while (!saved() && deadlineNanos - System.nanoTime() > 0) {
                TimeUnit.NANOSECONDS.timedWait(this, deadlineNanos - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return saved();
    }

    private boolean saved() {
        return waiting.memory() == null && saving.memory() == null;
    }

    /** Why the memory is not on disk, if it is not. */
    synchronized Optional<String> trouble() {
        boolean stalled = !saving.isEmpty() && System.nanoTime() - savingSinceNanos > STALLED_AFTER.toNanos();
        return stalled ? Optional.of("the disk does not answer") : Optional.ofNullable(failure);
    }

    private void write() {
        try {
            for (Unsaved next = next(); !next.isEmpty(); next = next()) {
                try {
                    if (next.memory() != null) {
                        files.write(next.memory());
                    }
                    if (next.mark() != null) {
                        marks.write(next.mark());
                    }
                    done(Unsaved.NOTHING, null);
                } catch (IOException | RuntimeException e) {
                    done(next, e.toString());
                    Thread.sleep(RETRY.toMillis());
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized Unsaved next() throws InterruptedException {
        while (waiting.isEmpty() && !closed) {
            wait();
        }
        saving = waiting;
        waiting = Unsaved.NOTHING;
        savingSinceNanos = System.nanoTime();
        return saving;
    }

    private synchronized void done(Unsaved toRetry, @Nullable String why) {
        saving = Unsaved.NOTHING;
        failure = why;
        if (!closed) {
            waiting = waiting.over(toRetry);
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
