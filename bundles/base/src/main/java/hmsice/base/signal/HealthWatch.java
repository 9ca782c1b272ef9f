package hmsice.base.signal;

import hmsice.api.monitor.Health;

/** Finds a channel that is missing, stuck or out of range, and sees it recover (2.6.5). */
public final class HealthWatch {
    private static final double MISSING_AFTER_S = 0.5;
    /** A good reading makes up for a quarter of a missing one, so losing over a fifth of them is a fault. */
    private static final double MISSING_FORGIVEN = 0.25;

    private static final double IN_RANGE_TO_RETURN_S = 0.5;
    private static final double NOISY_STUCK_AFTER_S = 1;
    private static final double CLIPPED_AFTER_S = 0.04;
    private static final int FEWEST_REPEATS = 8;
    private static final int FEWEST_REPEATS_WHEN_STILL = 20;
    private static final double FROZEN_JUMP_UE = 200;
    private static final int NOISY_REVERSALS = 20;
    private static final double NOISY_SHARE_OF_CHANGES = 0.8;
    private static final double CHANGES_SMOOTHING = 0.02;

    private final double lowest;
    private final double highest;
    private final double stuckSamples;
    private final double rateHz;

    private double missingScore;
    private boolean missing;
    private double samplesUntilInRange;
    private boolean stuck;
    private double previous = Double.NaN;
    private long repeats;
    private boolean rising;
    private long reversals;
    private double shareOfChanges;
    private boolean noisyBeforeRepeats;
    private double greatest = Double.NEGATIVE_INFINITY;
    private double least = Double.POSITIVE_INFINITY;
    private int limitReached;

    /** An infinite {@code stuckS} is for a temperature, which may well stand still. */
    public HealthWatch(double rateHz, double lowest, double highest, double stuckS) {
        this.rateHz = rateHz;
        this.lowest = lowest;
        this.highest = highest;
        this.stuckSamples = Math.max(FEWEST_REPEATS_WHEN_STILL, stuckS * rateHz);
    }

    public Health health() {
        if (samplesUntilInRange > 0) {
            return Health.OUT_OF_RANGE;
        }
        if (missing) {
            return Health.MISSING;
        }
        return stuck ? Health.STUCK : Health.OK;
    }

    /** +1 or −1 if the last reading was the first to meet the gauge's upper or lower limit, else 0. */
    public int limitReached() {
        return limitReached;
    }

    public boolean inRange(double value) {
        return value >= lowest && value <= highest;
    }

    /**
     * Whether a reading can be used. A good one from a patchy channel can: it may be the overload.
     *
     * @param next the reading after it, or NaN
     */
    public boolean accept(double value, double next) {
        limitReached = 0;
        noteMissing(Double.isNaN(value));
        if (Double.isNaN(value)) {
            return false;
        }
        if (!inRange(value)) {
            limitReached = samplesUntilInRange > 0 ? 0 : (int) Math.signum(value);
            samplesUntilInRange = Math.max(1, IN_RANGE_TO_RETURN_S * rateHz);
            return false;
        }
        if (samplesUntilInRange > 0 && --samplesUntilInRange > 0) {
            return false;
        }
        if (Double.isFinite(stuckSamples)) {
            noteRepeats(value, next);
        }
        return !stuck;
    }

    private void noteMissing(boolean absent) {
        if (!absent && missingScore == 0) {
            return;
        }
        double limit = Math.max(1, MISSING_AFTER_S * rateHz);
        missingScore = Math.max(0, Math.min(limit, missingScore + (absent ? 1 : -MISSING_FORGIVEN)));
        missing = missingScore >= limit || (missing && missingScore > 0);
    }

    private void noteRepeats(double value, double next) {
        if (value != previous) {
            if ((value > previous) != rising) {
                rising = !rising;
                reversals++;
            }
            noisyBeforeRepeats = shareOfChanges > NOISY_SHARE_OF_CHANGES && reversals >= NOISY_REVERSALS;
            // A load neither arrives within one sample nor then stands without noise; a broken wire does both.
            stuck = noisyBeforeRepeats && Math.abs(value - previous) > FROZEN_JUMP_UE && next == value;
            repeats = 0;
            shareOfChanges += CHANGES_SMOOTHING * (1 - shareOfChanges);
            previous = value;
            if (!stuck && (value > greatest || value < least)) {
                greatest = Math.max(greatest, value);
                least = Math.min(least, value);
            }
            return;
        }
        repeats++;
        if (stuck) {
            return;
        }
        shareOfChanges *= 1 - CHANGES_SMOOTHING;
        if (noisyBeforeRepeats && repeats == (long) Math.max(FEWEST_REPEATS, CLIPPED_AFTER_S * rateHz)) {
            // Noise that stops at the most the channel ever read is an amplifier at its limit.
            limitReached = value >= greatest ? 1 : value <= least ? -1 : 0;
        }
        stuck = repeats >= stuckSamples
                || (noisyBeforeRepeats && repeats >= Math.max(FEWEST_REPEATS_WHEN_STILL, NOISY_STUCK_AFTER_S * rateHz));
    }

    /** Marks a clipped channel as stuck until its reading changes. */
    public void confirmClipped() {
        stuck = repeats > 0;
    }
}
