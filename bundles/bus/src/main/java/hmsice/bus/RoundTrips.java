package hmsice.bus;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/**
 * Counts the messages that have gone to the broker and not yet come back. The broker silently drops what a subscriber
 * is too far behind on, alerts included, so the sender must never get that far ahead of this process's own receiver.
 * A backlog then stays in the outbox, where events go first and every loss is counted.
 */
final class RoundTrips {
    private static final int MOST_UNDER_WAY = 100;
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private int underWay;

    /** Waits for room. If nothing comes back at all, what was under way went with a broken connection. */
    synchronized void awaitRoom() throws InterruptedException {
        long deadlineNanos = System.nanoTime() + PATIENCE.toNanos();
        while (underWay >= MOST_UNDER_WAY) {
            long leftNanos = deadlineNanos - System.nanoTime();
            if (leftNanos <= 0) {
                reset();
            }
            TimeUnit.NANOSECONDS.timedWait(this, leftNanos);
        }
    }

    synchronized void sent() {
        underWay++;
    }

    synchronized void ended() {
        underWay = Math.max(0, underWay - 1);
        notifyAll();
    }

    synchronized void reset() {
        underWay = 0;
    }
}
