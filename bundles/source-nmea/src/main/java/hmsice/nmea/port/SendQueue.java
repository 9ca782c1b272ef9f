package hmsice.nmea.port;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What waits to go out on one connection. */
final class SendQueue {
    private static final int MOST_URGENT = 1000;

    private final Deque<List<String>> urgent = new ArrayDeque<>();
    private final Deque<String> routine = new ArrayDeque<>();
    private boolean closed;

    /** Returns false if the oldest message had to make room. */
    synchronized boolean add(List<String> message) {
        urgent.add(message);
        notifyAll();
        return urgent.size() <= MOST_URGENT || urgent.poll() == null;
    }

    synchronized boolean offerRoutine(List<String> sentences) {
        if (!routine.isEmpty()) {
            return false;
        }
        routine.addAll(sentences);
        notifyAll();
        return true;
    }

    /** Waits for a message; null once closed. */
    synchronized @Nullable List<String> take() throws InterruptedException {
        while (!closed && urgent.isEmpty() && routine.isEmpty()) {
            wait();
        }
        if (closed) {
            return null;
        }
        return urgent.isEmpty() ? List.of(routine.remove()) : urgent.remove();
    }

    synchronized void close() {
        closed = true;
        notifyAll();
    }
}
