package hmsice.base.forecast;

import java.util.Arrays;

/**
 * Five seconds of every point, in thousandths of its index.
 *
 * @param number counts slots of signal time since 1970
 * @param peak the highest impact; one a slot loses no maximum, and bounds what is kept
 */
record Slot(long number, short[] low, short[] high, short[] peak) {
    static final int LENGTH_S = 5;
    static final short NONE = -1;
    private static final double PER_INDEX = 1000;

    Slot {
        if (low.length != high.length || low.length != peak.length) {
            throw new IllegalArgumentException("a slot needs the same points in each row");
        }
    }

    static Slot empty(long number, int points) {
        short[] none = new short[points];
        Arrays.fill(none, NONE);
        return new Slot(number, none, none.clone(), none.clone());
    }

    static long at(double timeS) {
        return (long) Math.floor(timeS / LENGTH_S);
    }

    static double index(int stored) {
        return stored / PER_INDEX;
    }

    /** The greatest of some points in one of the rows; {@link #NONE} if none of them has a value. */
    static int greatest(short[] row, int[] points) {
        int greatest = NONE;
        for (int point : points) {
            greatest = Math.max(greatest, row[point]);
        }
        return greatest;
    }

    void noteRange(int point, double lowest, double highest) {
        low[point] = low[point] == NONE ? stored(lowest) : (short) Math.min(low[point], stored(lowest));
        high[point] = (short) Math.max(high[point], stored(highest));
    }

    void notePeak(int point, double index) {
        peak[point] = (short) Math.max(peak[point], stored(index));
    }

    Slot copy() {
        return new Slot(number, low.clone(), high.clone(), peak.clone());
    }

    private static short stored(double index) {
        return (short) Math.min(Short.MAX_VALUE, Math.round(index * PER_INDEX));
    }
}
