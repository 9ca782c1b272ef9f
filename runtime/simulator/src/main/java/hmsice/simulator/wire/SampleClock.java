package hmsice.simulator.wire;

import hmsice.simulator.voyage.World;
import java.time.Instant;
import java.util.concurrent.TimeUnit;

/** An instrument's own clock, which can be made to drift, stall, jump and skip scans. */
public final class SampleClock {
    /** Scans that wait longer for their client are lost, as in a full buffer. */
    private static final double BUFFER_S = 8;

    private final World world;
    private double driftPpm;
    private double offsetS;
    private double stalledS;
    private long skipped;
    private long served;

    /** @param lost scans dropped just before this one */
    record Scan(double timeS, long lost) {}

    /** The scans of one stream. */
    final class Beat {
        private final double rateHz;
        private double nextS = world.nowS();
        private double stalledSeenS = stalledS;
        private long skippedSeen = skipped;

        private Beat(double rateHz) {
            this.rateHz = rateHz;
        }

        /** The next scan, which may lie in the future. */
        Scan next() {
            synchronized (SampleClock.this) {
                double periodS = 1 / (rateHz * (1 + driftPpm / 1e6));
                double behindS = world.nowS() - nextS;
                long lost = skipped - skippedSeen + (behindS > BUFFER_S ? (long) (behindS / periodS) : 0);
                Scan scan = new Scan(nextS + lost * periodS + stalledS - stalledSeenS, lost);
                nextS = scan.timeS() + periodS;
                skippedSeen = skipped;
                stalledSeenS = stalledS;
                served++;
                return scan;
            }
        }
    }

    SampleClock(World world) {
        this.world = world;
    }

    public synchronized void drift(double ppm) {
        driftPpm = ppm;
    }

    /** Sets the time of day forward or back; sampling goes on. */
    public synchronized void jump(double seconds) {
        offsetS += seconds;
    }

    /** Sampling stops, and goes on later as if nothing had happened. */
    public synchronized void stall(double seconds) {
        stalledS += seconds;
    }

    /** Scans are lost, and the instrument says so. */
    public synchronized void skip(long scans) {
        skipped += scans;
    }

    /** Scans streamed to any client so far. */
    public synchronized long served() {
        return served;
    }

    synchronized Beat start(double rateHz) {
        return new Beat(rateHz);
    }

    /** The instrument's time of day at a moment of running time. */
    synchronized Instant timeOfDay(double timeS) {
        return Instant.now().plusNanos(Math.round((timeS - world.nowS() + offsetS) * 1e9));
    }

    void sleepUntil(double timeS) throws InterruptedException {
        TimeUnit.NANOSECONDS.sleep(Math.round((timeS - world.nowS()) * 1e9));
    }
}
