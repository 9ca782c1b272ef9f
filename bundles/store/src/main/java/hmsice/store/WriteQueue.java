package hmsice.store;

import hmsice.api.Threads;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Writes from a thread of its own. While the disk fails, items wait in memory up to a limit, and it keeps trying. */
final class WriteQueue<T> implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(WriteQueue.class);
    private static final Duration RETRY = Duration.ofSeconds(1);
    private static final Duration STALLED_AFTER = Duration.ofSeconds(10);
    /** The first write also opens the database, while everything else is starting. */
    private static final Duration FIRST_STALLED_AFTER = Duration.ofSeconds(60);

    private static final int HEAVY_BATCHES_TO_FILL = 8;
    /** The rest is room for what is already on its way. */
    private static final double BEHIND_FROM_SHARE = 0.4;

    private record Waiting<T>(T item, int bytes, CompletableFuture<Void> written) {}

    private final Sink<T> sink;
    private final long capacityBytes;
    private final Duration pause;
    private final List<Waiting<T>> waiting = new ArrayList<>();
    private final CountDownLatch closing = new CountDownLatch(1);
    private final Thread writer;

    private long waitingBytes;
    private long progressNanos;
    private long dropped;
    private Duration patience = FIRST_STALLED_AFTER;
    private @Nullable String failure;

    /** The pause after each write gathers items into fewer, larger ones. */
    WriteQueue(String name, Sink<T> sink, long capacityBytes, Duration pause) {
        this.sink = sink;
        this.capacityBytes = capacityBytes;
        this.pause = pause;
        this.writer = Threads.start(name, this::run);
    }

    synchronized CompletableFuture<Void> add(T item, int bytes) {
        if (waitingBytes + bytes > capacityBytes) {
            dropped++;
            return CompletableFuture.failedFuture(new IOException("the disk has failed, and no more can wait for it"));
        }
        if (waiting.isEmpty()) {
            progressNanos = System.nanoTime();
        }
        Waiting<T> added = new Waiting<>(item, bytes, new CompletableFuture<>());
        waiting.add(added);
        waitingBytes += bytes;
        notifyAll();
        return added.written();
    }

    /** Why items are not reaching the disk, if they are not. */
    synchronized Optional<String> trouble() {
        boolean stalled = !waiting.isEmpty() && System.nanoTime() - progressNanos > patience.toNanos();
        return failure == null && stalled ? Optional.of("the disk does not answer") : Optional.ofNullable(failure);
    }

    /** Whether a source that can wait should. Never while the disk fails, since monitoring has to go on without it. */
    synchronized boolean behind() {
        return waitingBytes > capacityBytes * BEHIND_FROM_SHARE && trouble().isEmpty();
    }

    /** How many items found no room since the last call. */
    synchronized long takeDropped() {
        long count = dropped;
        dropped = 0;
        return count;
    }

    private void run() {
        try (sink) {
            for (List<Waiting<T>> batch = next(); !batch.isEmpty(); batch = next()) {
                boolean lastTry = closing.getCount() == 0;
                boolean written = write(batch);
                if (lastTry && !written) {
                    return;
                }
                boolean unused = closing.await((written ? pauseAfter(batch) : RETRY).toMillis(), TimeUnit.MILLISECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Shorter as the batches grow, or a heavy stream would fill the queue during the pause alone. */
    private Duration pauseAfter(List<Waiting<T>> batch) {
        long bytes = batch.stream().mapToLong(Waiting::bytes).sum();
        return bytes > capacityBytes / HEAVY_BATCHES_TO_FILL ? pause.dividedBy(HEAVY_BATCHES_TO_FILL) : pause;
    }

    private synchronized List<Waiting<T>> next() throws InterruptedException {
        while (waiting.isEmpty() && closing.getCount() > 0) {
            wait();
        }
        return List.copyOf(waiting);
    }

    private boolean write(List<Waiting<T>> batch) {
        try {
            sink.write(batch.stream().map(Waiting::item).toList());
        } catch (SQLException | IOException | RuntimeException e) {
            sink.close();
            failed(e);
            return false;
        }
        synchronized (this) {
            waiting.subList(0, batch.size()).clear();
            waitingBytes -= batch.stream().mapToLong(Waiting::bytes).sum();
            progressNanos = System.nanoTime();
            failure = null;
            patience = STALLED_AFTER;
        }
        batch.forEach(each -> each.written().complete(null));
        return true;
    }

    private synchronized void failed(Exception e) {
        if (failure == null) {
            LOG.error("Cannot write; will keep trying: {}", e.toString());
        }
        failure = reason(e);
    }

    /** The first line of the root cause, such as "No space left on device". */
    static String reason(Throwable failure) {
        Throwable cause = failure;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        return String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
    }

    @Override
    public void close() {
        synchronized (this) {
            closing.countDown();
            notifyAll();
        }
        Threads.join(writer);
    }
}
