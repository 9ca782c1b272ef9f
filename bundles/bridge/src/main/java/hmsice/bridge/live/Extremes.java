package hmsice.bridge.live;

import java.util.stream.LongStream;

/** The least and greatest value of each step of time, over a window that moves on. NaN marks a step with none. */
final class Extremes {
    private final float[] least;
    private final float[] greatest;
    private long newestStep = Long.MIN_VALUE / 2;

    Extremes(int steps) {
        least = new float[steps];
        greatest = new float[steps];
    }

    void add(long step, float value) {
        if (!Float.isFinite(value) || step <= newestStep - least.length) {
            return;
        }
        for (long entered = Math.max(newestStep + 1, step - least.length + 1); entered <= step; entered++) {
            least[slot(entered)] = Float.NaN;
            greatest[slot(entered)] = Float.NaN;
        }
        newestStep = Math.max(newestStep, step);
        int slot = slot(step);
        boolean first = Float.isNaN(least[slot]);
        least[slot] = first ? value : Math.min(least[slot], value);
        greatest[slot] = first ? value : Math.max(greatest[slot], value);
    }

    /** A whole window that ends with this step. */
    double[] least(long lastStep) {
        return window(least, lastStep);
    }

    double[] greatest(long lastStep) {
        return window(greatest, lastStep);
    }

    private double[] window(float[] values, long lastStep) {
        return LongStream.rangeClosed(lastStep - values.length + 1, lastStep)
                .mapToDouble(step ->
                        step > newestStep || step <= newestStep - values.length ? Double.NaN : values[slot(step)])
                .toArray();
    }

    private int slot(long step) {
        return Math.floorMod(step, least.length);
    }
}
