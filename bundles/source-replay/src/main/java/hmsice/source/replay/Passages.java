package hmsice.source.replay;

import hmsice.api.monitor.Passage;
import java.util.concurrent.TimeUnit;

/** Which passage is running, for replays to wait on. */
final class Passages {
    static final long NONE = -1;

    private volatile long running = NONE;

    synchronized void update(Passage passage) {
        running = passage.running() ? passage.number() : NONE;
        notifyAll();
    }

    long running() {
        return running;
    }

    synchronized void awaitChange(long passage) throws InterruptedException {
        while (running == passage) {
            wait();
        }
    }

    /** Waits until the given {@link System#nanoTime}, or until the passage ends. Returns whether it still runs. */
    boolean runsUntil(long passage, long dueNanos) throws InterruptedException {
        if (dueNanos - System.nanoTime() > 0) {
            synchronized (this) {
                while (running == passage && dueNanos - System.nanoTime() > 0) {
                    TimeUnit.NANOSECONDS.timedWait(this, dueNanos - System.nanoTime());
                }
            }
        }
        if (Thread.interrupted()) {
            throw new InterruptedException();
        }
        return running == passage;
    }
}
