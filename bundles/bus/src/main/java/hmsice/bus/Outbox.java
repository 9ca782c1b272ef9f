package hmsice.bus;

import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Messages waiting for the broker: events first, then the newest of each state, then streams. */
final class Outbox {
    private static final long EVENT_BYTES = 8L << 20;
    private static final long STREAM_BYTES = 16L << 20;

    private final EnvelopeQueue events;
    private final EnvelopeQueue streams = new EnvelopeQueue(STREAM_BYTES);
    private final Map<String, Envelope> unsentStates = new LinkedHashMap<>();
    private final Map<String, Envelope> currentStates = new HashMap<>();

    Outbox() {
        this(EVENT_BYTES);
    }

    /** Whatever is neither state nor stream counts as an event. */
    Outbox(long eventBytes) {
        events = new EnvelopeQueue(eventBytes);
    }

    synchronized boolean offer(Envelope envelope) {
        if (envelope.isState()) {
            unsentStates.put(envelope.topic(), envelope);
            currentStates.put(envelope.topic(), envelope);
        } else {
            EnvelopeQueue queue = envelope.isStream() ? streams : events;
            if (queue.full()) {
                return false;
            }
            queue.add(envelope);
        }
        notifyAll();
        return true;
    }

    /** For a broker that has started again and remembers nothing. */
    synchronized void resendStates() {
        unsentStates.putAll(currentStates);
    }

    /** Null when nothing came in time. */
    synchronized @Nullable Envelope take(Duration patience) throws InterruptedException {
        long deadlineNanos = System.nanoTime() + patience.toNanos();
        while (events.isEmpty() && unsentStates.isEmpty() && streams.isEmpty()) {
            long leftNanos = deadlineNanos - System.nanoTime();
            if (leftNanos <= 0) {
                return null;
            }
            TimeUnit.NANOSECONDS.timedWait(this, leftNanos);
        }
        if (!events.isEmpty()) {
            return events.remove();
        }
        if (!unsentStates.isEmpty()) {
            return unsentStates.remove(unsentStates.keySet().iterator().next());
        }
        return streams.remove();
    }
}
