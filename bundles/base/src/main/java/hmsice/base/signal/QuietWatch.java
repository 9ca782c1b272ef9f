package hmsice.base.signal;

import java.util.OptionalDouble;

/** The mean of a channel's last few seconds, if nothing moved it in that time. */
public final class QuietWatch {
    private static final double WINDOW_S = 2;
    private static final double QUIET_SPREAD_UE = 40;

    private final double windowSamples;

    private Window current = new Window();
    private Window complete = new Window();

    /** Plain sums and comparisons: this sees every sample. */
    private static final class Window {
        long count;
        double sum;
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
    }

    public QuietWatch(double rateHz) {
        windowSamples = WINDOW_S * rateHz;
    }

    public void add(double value) {
        Window window = current;
        window.sum += value;
        if (value < window.least) {
            window.least = value;
        }
        if (value > window.greatest) {
            window.greatest = value;
        }
        if (++window.count >= windowSamples) {
            complete = window;
            current = new Window();
        }
    }

    public OptionalDouble quietMean() {
        double spread = Math.max(complete.greatest, current.greatest) - Math.min(complete.least, current.least);
        return complete.count > 0 && spread <= QUIET_SPREAD_UE
                ? OptionalDouble.of(complete.sum / complete.count)
                : OptionalDouble.empty();
    }
}
