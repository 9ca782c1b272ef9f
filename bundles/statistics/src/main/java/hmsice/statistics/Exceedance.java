package hmsice.statistics;

import java.util.Arrays;
import java.util.Optional;

/**
 * The probability that a level is passed within a given time (4.4.3), if impacts go on as recorded. They are taken to
 * come at random; their heights follow the record where it is dense, and a fitted tail above that.
 */
public final class Exceedance {
    private final double[] peaks;
    private final Tail tail;
    private final double recordS;

    private Exceedance(double[] peaks, double recordS) {
        this.peaks = peaks.clone();
        this.tail = new Tail(peaks);
        this.recordS = recordS;
    }

    /** Empty when the peaks are too few. */
    public static Optional<Exceedance> of(double[] peaks, double recordS) {
        return peaks.length < Forecast.FEWEST_PEAKS ? Optional.empty() : Optional.of(new Exceedance(peaks, recordS));
    }

    public double probability(double level, double withinS) {
        double times = withinS / recordS;
        if (level >= tail.threshold()) {
            return tail.exceedance(level, times);
        }
        return -Math.expm1(
                -times * Arrays.stream(peaks).filter(peak -> peak > level).count());
    }
}
