package hmsice.bus;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.function.Consumer;

/**
 * The messages that have gone to the embedded broker and not yet come back. The broker silently drops what a subscriber
 * is too far behind on, alerts included, so the sender must never get that far ahead of this process's own receiver.
 * A backlog then stays in the outbox, where events go first and every loss is counted.
 */
final class RoundTrips {
    private static final int MOST_UNDER_WAY = 100;
    private static final int LONGER_WHEN_BUSY = 5;

    private record Trip(Envelope envelope, byte[] digest, long sinceNanos) {}

    private final Deque<Trip> underWay = new ArrayDeque<>();
    private final Consumer<Envelope> deliver;
    private boolean abandoned;
    private long echoedNanos = System.nanoTime();

    RoundTrips(Consumer<Envelope> deliver) {
        this.deliver = deliver;
    }

    /** Waits for room, so that the next message can be chosen as late as possible. */
    synchronized void awaitRoom() throws InterruptedException {
        while (underWay.size() >= MOST_UNDER_WAY) {
            wait();
        }
    }

    /** False once the broker has been given up. */
    synchronized boolean begin(Envelope envelope) {
        byte[] digest = EchoDigests.of(ByteBuffer.wrap(envelope.payload()));
        return !abandoned && underWay.add(new Trip(envelope, digest, System.nanoTime()));
    }

    /** Delivers a message whose {@link EchoDigests digest} came back. Anything else is a repeat, or was retained from before. */
    synchronized void end(Envelope echo) {
        for (Iterator<Trip> trips = underWay.iterator(); trips.hasNext(); ) {
            Trip trip = trips.next();
            Envelope sent = trip.envelope();
            if (sent.topic().equals(echo.topic()) && Arrays.equals(trip.digest(), echo.payload())) {
                trips.remove();
                echoedNanos = System.nanoTime();
                deliver.accept(sent);
                notifyAll();
                return;
            }
        }
    }

    /** A broker that still returns other messages is only busy, and is given longer. */
    synchronized boolean overdue(Duration limit) {
        long nowNanos = System.nanoTime();
        boolean busy = nowNanos - echoedNanos < limit.toNanos();
        long limitNanos = limit.toNanos() * (busy ? LONGER_WHEN_BUSY : 1);
        return !underWay.isEmpty() && nowNanos - underWay.getFirst().sinceNanos() > limitNanos;
    }

    /** Delivers what the broker still had, in order. */
    synchronized void abandon() {
        abandoned = true;
        while (!underWay.isEmpty()) {
            deliver.accept(underWay.removeFirst().envelope());
        }
        notifyAll();
    }
}
