package hmsice.formats.recording;

import hmsice.api.BadInputException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How far apart a recording's scans are.
 *
 * @param longestStepS a longer step between two times is a gap
 * @param coarse whether times are written too coarsely for each scan to have its own
 */
record Timing(double rateHz, double longestStepS, boolean coarse) {
    static final int SAMPLE = 5_000;

    private static final double JITTER = 1.6;
    private static final double DOUBLED_JITTER = 2.5;
    private static final double COARSE_SHARE = 0.02;
    private static final int COARSE_COUNT = 10;

    static Timing stated(double rateHz) {
        return new Timing(rateHz, JITTER / rateHz, false);
    }

    /** For a period that was rounded when written: 0.000977 s is 1,024 Hz. */
    static Timing ofPeriod(double periodS, double errorS) {
        if (!(periodS > 0 && Double.isFinite(periodS) && Double.isFinite(1 / periodS))) {
            return stated(Double.NaN);
        }
        BigDecimal exact = BigDecimal.valueOf(1 / periodS);
        for (int digits = 1; digits <= 7; digits++) {
            double round = exact.round(new MathContext(digits)).doubleValue();
            if (round == Math.rint(round) && Math.abs(1 / round - periodS) <= errorS + periodS * 1e-9) {
                return stated(round);
            }
        }
        return stated(exact.round(new MathContext(9)).doubleValue());
    }

    /** From a file's first times, leaving out gaps. The rate is NaN if they never advance. */
    static Timing measured(double[] timesS, String where) {
        double[] steps = IntStream.range(1, timesS.length)
                .mapToDouble(i -> timesS[i] - timesS[i - 1])
                .toArray();
        double[] forward =
                Arrays.stream(steps).filter(step -> step > 0).sorted().toArray();
        if (Arrays.stream(steps).filter(step -> step < 0).count() * 3 > steps.length) {
            throw new BadInputException(where + ": time does not run forwards; sort the rows by time, oldest first");
        }
        if (forward.length == 0) {
            return stated(Double.NaN);
        }
        double typical = forward[(forward.length - 1) / 2];
        boolean repeats = common(steps, 0, 0);
        // At 700 Hz, times in milliseconds step by 1 or 2, and neither is a gap.
        boolean lastDigit = Math.abs(Math.log10(typical) - Math.rint(Math.log10(typical))) < 1e-3;
        boolean doubles = lastDigit && typical < 1 && common(steps, JITTER * typical, DOUBLED_JITTER * typical);
        double longest = (doubles ? DOUBLED_JITTER : JITTER) * typical;
        double shortest = repeats ? 0 : typical / DOUBLED_JITTER;
        var regular = Arrays.stream(repeats && forward.length > 1 ? wholeTicks(steps) : steps)
                .filter(step -> step >= shortest && step <= longest)
                .summaryStatistics();
        double errorS = (regular.getMax() - regular.getMin()) / regular.getCount();
        return new Timing(ofPeriod(regular.getAverage(), errorS).rateHz(), longest, repeats);
    }

    private static boolean common(double[] steps, double from, double to) {
        long count =
                Arrays.stream(steps).filter(step -> step >= from && step <= to).count();
        return count >= COARSE_COUNT && count > COARSE_SHARE * steps.length;
    }

    /** The first and last tick of a coarse clock hold only part of their scans. */
    private static double[] wholeTicks(double[] steps) {
        var ticks = IntStream.range(0, steps.length).filter(i -> steps[i] > 0).summaryStatistics();
        return Arrays.copyOfRange(steps, ticks.getMin() + 1, ticks.getMax() + 1);
    }
}
