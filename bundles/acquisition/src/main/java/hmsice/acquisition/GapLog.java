package hmsice.acquisition;

import hmsice.api.bus.Bus;
import hmsice.api.bus.Topics;
import hmsice.api.samples.Gap;
import java.util.ArrayDeque;
import java.util.Deque;

/** Publishes an instrument's gaps. Those that follow within a second are merged, so that a bad line floods nothing. */
final class GapLog {
    private final Bus bus;
    private final Deque<Gap> unsent = new ArrayDeque<>();
    private long quietUntilMicros;
    private long lostScans;

    GapLog(Bus bus) {
        this.bus = bus;
    }

    long lostScans() {
        return lostScans;
    }

    void add(Gap gap) {
        lostScans += gap.scans();
        Gap last = unsent.peekLast();
        if (last != null && last.reason().equals(gap.reason()) && last.channels() == gap.channels()) {
            unsent.removeLast();
            unsent.add(new Gap(
                    gap.instrument(), last.from(), gap.to(), last.scans() + gap.scans(), gap.channels(), gap.reason()));
        } else {
            unsent.add(gap);
        }
    }

    void tick(long nowMicros) {
        if (!unsent.isEmpty() && nowMicros >= quietUntilMicros) {
            quietUntilMicros = nowMicros + Micros.SECOND;
            flush();
        }
    }

    void flush() {
        while (!unsent.isEmpty() && bus.publish(Topics.GAP, unsent.getFirst())) {
            unsent.removeFirst();
        }
    }
}
