package hmsice.statistics;

import java.util.function.Consumer;

/**
 * Separates a signal into impacts, a peak each. An impact starts when the signal has risen by the least rise within a
 * few seconds, so noise and slow pressure start none. It ends when the signal has fallen half-way back (the Rayleigh
 * separator), so the teeth of one crushing event count once.
 */
public final class PeakFinder {
    private static final double SEPARATOR = 0.5;
    private static final double RISE_WITHIN_S = 5;
    private static final double LONGEST_IMPACT_S = 20;

    private final double leastRise;
    private final Consumer<Sample> peaks;
    private double trough = Double.NaN;
    private double previousS;
    private double top = Double.NaN;
    private double topS;
    private double startS;

    public PeakFinder(double leastRise, Consumer<Sample> peaks) {
        this.leastRise = leastRise;
        this.peaks = peaks;
    }

    /** An unknown value (NaN) ends the impact under way. */
    public void add(double timeS, double value) {
        if (Double.isNaN(value)) {
            finish();
        } else if (!Double.isNaN(top)) {
            follow(timeS, value);
        } else if (Double.isNaN(trough) || value < trough) {
            trough = value;
        } else if (value - trough >= leastRise) {
            top = value;
            topS = timeS;
            startS = timeS;
        } else {
            trough = Math.min(value, trough + Math.max(0, timeS - previousS) * leastRise / RISE_WITHIN_S);
        }
        previousS = timeS;
    }

    /** Reports the impact under way, if there is one. */
    public void finish() {
        if (!Double.isNaN(top)) {
            peaks.accept(new Sample(topS, top));
        }
        top = Double.NaN;
        trough = Double.NaN;
    }

    private void follow(double timeS, double value) {
        if (value > top) {
            top = value;
            topS = timeS;
        }
        // A load that stays on would otherwise hide every impact on top of it.
        if (value - trough <= SEPARATOR * (top - trough) || timeS - startS > LONGEST_IMPACT_S) {
            finish();
            trough = value;
        }
    }
}
