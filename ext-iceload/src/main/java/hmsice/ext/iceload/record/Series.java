package hmsice.ext.iceload.record;

import hmsice.statistics.Exceedance;
import hmsice.statistics.Histogram;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * One load or stress over one interval (4.4.1). With nothing watched, its figures are NaN.
 *
 * @param limit its ultimate capacity or threshold; NaN if it has none
 * @param peaks magnitudes, in order of time
 */
public record Series(
        String name,
        String unit,
        double limit,
        double watchedS,
        double max,
        double min,
        double mean,
        double deviation,
        double[] peaks) {
    private static final int BINS = 20;
    private static final int CURVE_STEPS = 40;

    /** The probability that a value is passed within a time. */
    public record Chance(double value, double probability) {}

    /** In round bins, about twenty up to the highest peak (4.4.2). */
    public Histogram histogram() {
        double highest = highestPeak();
        return Histogram.of(peaks, highest > 0 ? roundedUp(highest / BINS) : 1, BINS + 1);
    }

    /** Clause 4.4.3; empty when the peaks are too few. */
    public List<Chance> curve(int minutes) {
        double step = roundedUp(Math.max(2 * highestPeak(), Double.isNaN(limit) ? 0 : limit) / CURVE_STEPS);
        return Exceedance.of(peaks, watchedS).stream()
                .flatMap(law -> IntStream.rangeClosed(0, CURVE_STEPS)
                        .mapToObj(i -> new Chance(i * step, law.probability(i * step, 60.0 * minutes))))
                .toList();
    }

    /** Clause 4.4.4; NaN when the peaks are too few. */
    public Chance chance(double value, int minutes) {
        return new Chance(
                value,
                Exceedance.of(peaks, watchedS)
                        .filter(unused -> !Double.isNaN(value))
                        .map(law -> law.probability(value, 60.0 * minutes))
                        .orElse(Double.NaN));
    }

    private double highestPeak() {
        return Arrays.stream(peaks).max().orElse(0);
    }

    private static double roundedUp(double value) {
        double decade = Math.pow(10, Math.floor(Math.log10(value)));
        return DoubleStream.of(1, 2, 2.5, 5)
                .map(factor -> factor * decade)
                .filter(round -> round >= value)
                .findFirst()
                .orElse(10 * decade);
    }
}
