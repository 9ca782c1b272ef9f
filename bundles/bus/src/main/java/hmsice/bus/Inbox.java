package hmsice.bus;

import hmsice.api.Threads;
import hmsice.api.bus.Topic;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One subscription: a bounded queue and the thread that feeds its handler. */
final class Inbox {
    private static final long CAPACITY_BYTES = 32L << 20;

    private final String[] filterLevels;
    private final Consumer<Envelope> handler;
    private final EnvelopeQueue queue = new EnvelopeQueue(CAPACITY_BYTES);
    private final Thread thread;
    private boolean closed;
    private boolean handling;
    private int looksAtThisMessage;

    Inbox(String filter, Consumer<Envelope> handler) {
        this.filterLevels = filter.split("/", -1);
        this.handler = handler;
        this.thread = Threads.named("bus " + filter.replace(Topic.ROOT, "")).newThread(this::feed);
        thread.start();
    }

    boolean isOnlyFor(String topic) {
        return String.join("/", filterLevels).equals(topic);
    }

    boolean wants(String[] topicLevels) {
        for (int i = 0; i < filterLevels.length; i++) {
            if (filterLevels[i].equals("#")) {
                return true;
            }
            if (i == topicLevels.length || !(filterLevels[i].equals("+") || filterLevels[i].equals(topicLevels[i]))) {
                return false;
            }
        }
        return filterLevels.length == topicLevels.length;
    }

    /** Returns how many older messages were dropped to make room. */
    synchronized int add(Envelope envelope) {
        int dropped = 0;
        for (; queue.full(); dropped++) {
            queue.remove();
        }
        queue.add(envelope);
        notifyAll();
        return dropped;
    }

    /** Counting calls, not time, keeps a pause of this whole process from being laid to the handler. */
    synchronized boolean blockedFor(int looks) {
        return handling && ++looksAtThisMessage > looks;
    }

    /** Lets the handler finish what is queued, for a short while. */
    void close() {
        synchronized (this) {
            closed = true;
            notifyAll();
        }
        if (Thread.currentThread() != thread) {
            Threads.join(thread);
        }
        discard();
    }

    /** Ends at once, for a handler that cannot be trusted to. */
    void cutOff() {
        discard();
        thread.interrupt();
    }

    private synchronized void discard() {
        closed = true;
        while (!queue.isEmpty()) {
            queue.remove();
        }
        notifyAll();
    }

    private void feed() {
        try {
            for (Envelope envelope = next(); envelope != null; envelope = next()) {
                handler.accept(envelope);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized @Nullable Envelope next() throws InterruptedException {
        handling = false;
        while (queue.isEmpty()) {
            if (closed) {
                return null;
            }
            wait();
        }
        handling = true;
        looksAtThisMessage = 0;
        return queue.remove();
    }
}
