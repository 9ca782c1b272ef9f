package hmsice.base.signal;

import java.util.DoubleSummaryStatistics;
import java.util.OptionalDouble;

/** The mean of a channel's last few seconds, if nothing moved it in that time. */
public final class QuietWatch {
    private static final double WINDOW_S = 2;
    private static final double QUIET_SPREAD_UE = 40;

    private final double windowSamples;
    private DoubleSummaryStatistics current = new DoubleSummaryStatistics();
    private DoubleSummaryStatistics complete = new DoubleSummaryStatistics();

    public QuietWatch(double rateHz) {
        windowSamples = WINDOW_S * rateHz;
    }

    public void add(double value) {
        current.accept(value);
        if (current.getCount() >= windowSamples) {
            complete = current;
            current = new DoubleSummaryStatistics();
        }
    }

    public OptionalDouble quietMean() {
        double spread = Math.max(complete.getMax(), current.getMax()) - Math.min(complete.getMin(), current.getMin());
        return complete.getCount() > 0 && spread <= QUIET_SPREAD_UE
                ? OptionalDouble.of(complete.getAverage())
                : OptionalDouble.empty();
    }
}
