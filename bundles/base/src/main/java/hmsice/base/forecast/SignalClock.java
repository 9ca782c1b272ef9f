package hmsice.base.forecast;

import hmsice.api.samples.SampleBlock;
import java.time.Instant;

/** The time of the signal itself, in seconds. It is the system's time, but for what a fast replay has gained on that. */
final class SignalClock {
    /** An instrument whose spacing is this close to its rate runs in real time; the rest is its drift. */
    private static final double REAL_TIME_TOLERANCE = 0.25;

    private double leadS;
    private double latestS = Double.NEGATIVE_INFINITY;

    double leadS() {
        return leadS;
    }

    void restore(double savedLeadS) {
        leadS = savedLeadS;
    }

    double at(Instant time) {
        return time.toEpochMilli() / 1e3 + leadS;
    }

    /** Moves on with a block, and returns the time of its first scan. */
    double startOf(SampleBlock block) {
        double startS = block.startMicros() / 1e6;
        double endS = block.micros(block.scans()) / 1e6;
        double gain = 1e6 / block.rateHz() / block.spacingMicros() - 1;
        if (!Double.isFinite(gain) || Math.abs(gain) < REAL_TIME_TOLERANCE) {
            return startS + leadS;
        }
        // Instruments replayed side by side gain the same time, once.
        leadS += gain * Math.max(0, endS - Math.max(startS, latestS));
        latestS = Math.max(latestS, endS);
        return startS + leadS - gain * (latestS - startS);
    }
}
