package hmsice.bus;

import java.util.ArrayDeque;
import java.util.Deque;

/** A queue that knows its weight. Its owner locks it. */
final class EnvelopeQueue {
    private final Deque<Envelope> envelopes = new ArrayDeque<>();
    private final long capacityBytes;
    private long bytes;

    EnvelopeQueue(long capacityBytes) {
        this.capacityBytes = capacityBytes;
    }

    boolean full() {
        return bytes >= capacityBytes;
    }

    boolean isEmpty() {
        return envelopes.isEmpty();
    }

    void add(Envelope envelope) {
        envelopes.add(envelope);
        bytes += envelope.weightBytes();
    }

    Envelope remove() {
        Envelope envelope = envelopes.remove();
        bytes -= envelope.weightBytes();
        return envelope;
    }
}
