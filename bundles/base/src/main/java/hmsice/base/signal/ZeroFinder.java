package hmsice.base.signal;

import java.util.Arrays;

/** Takes a zero as the median of one second of good readings, which a brief impact does not move (2.7.1). */
public final class ZeroFinder {
    public static final double WINDOW_S = 1;

    private static final int MOST_SAMPLES = 100_000;

    private final double[] values;
    private int count;

    public ZeroFinder(double rateHz) {
        values = new double[(int) Math.max(1, Math.min(MOST_SAMPLES, Math.round(rateHz * WINDOW_S)))];
    }

    /** Returns whether the second is now complete. */
    public boolean add(double value) {
        if (count < values.length) {
            values[count++] = value;
        }
        return count == values.length;
    }

    public int count() {
        return count;
    }

    public double median() {
        Arrays.sort(values, 0, count);
        return (values[(count - 1) / 2] + values[count / 2]) / 2;
    }
}
