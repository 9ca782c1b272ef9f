package hmsice.store;

import hmsice.api.samples.Quantity;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * One channel's readings as whole steps, each Rice-coded as its difference from the one before. NaN, the infinities
 * and readings too large to count in steps are escaped, and kept exactly.
 */
final class ChannelPacking {
    /** An escape, its tag and a float. */
    static final int MOST_BYTES_A_SAMPLE = 6;

    private static final byte CONSTANT = -1;
    private static final byte EXACT = -2;
    private static final double[] STEPS_PER_UNIT = {1, 10, 100, 1000, 10_000};
    private static final int MOST_STEPS = 1 << 28;
    /** A channel that moves by fewer steps a sample gets finer ones: rounded flat, it would be taken for stuck. */
    private static final int FEWEST_STEPS_A_CHANGE = 4;

    private static final int ESCAPE = 12;
    private static final int TAG_BITS = 2;
    private static final float[] TAGGED = {Float.NaN, Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY};
    private static final int TAG_FLOAT = 3;
    private static final int MEMORY_BITS = 4;

    private final ByteBuffer bytes;
    private long bits;
    private int bitCount;
    private int previous;
    /** Sixteen times the running mean of the coded differences, which sets the length of the next code. */
    private long recent = 32 << MEMORY_BITS;

    private ChannelPacking(ByteBuffer bytes) {
        this.bytes = bytes;
    }

    static void write(ByteBuffer out, Quantity quantity, float[] values) {
        if (constant(values)) {
            out.put(CONSTANT).putFloat(values[0]);
        } else if (quantity == Quantity.MICROSTRAIN || quantity == Quantity.CELSIUS) {
            int decimals = decimals(values, quantity == Quantity.MICROSTRAIN ? 1 : 2);
            new ChannelPacking(out.put((byte) decimals)).pack(values, STEPS_PER_UNIT[decimals]);
        } else {
            out.put(EXACT);
            for (float value : values) {
                out.putFloat(value);
            }
        }
    }

    static float[] read(ByteBuffer in, int scans) {
        float[] values = new float[scans];
        byte form = in.get();
        switch (form) {
            case CONSTANT -> Arrays.fill(values, in.getFloat());
            case EXACT -> in.asFloatBuffer().get(values);
            default -> new ChannelPacking(in).unpack(values, STEPS_PER_UNIT[form]);
        }
        return values;
    }

    private static boolean constant(float[] values) {
        for (float value : values) {
            if (Float.compare(value, values[0]) != 0) {
                return false;
            }
        }
        return true;
    }

    private static int decimals(float[] values, int fewest) {
        double changes = 0;
        for (int i = 1; i < values.length; i++) {
            float change = Math.abs(values[i] - values[i - 1]);
            changes += Float.isFinite(change) ? change : 0;
        }
        int decimals = fewest;
        while (decimals < STEPS_PER_UNIT.length - 1
                && changes * STEPS_PER_UNIT[decimals] < FEWEST_STEPS_A_CHANGE * (values.length - 1.0)
                && !onGrid(values, STEPS_PER_UNIT[decimals])) {
            decimals++;
        }
        return decimals;
    }

    private static boolean onGrid(float[] values, double stepsPerUnit) {
        for (float value : values) {
            if (Float.isFinite(value) && (float) (Math.rint(value * stepsPerUnit) / stepsPerUnit) != value) {
                return false;
            }
        }
        return true;
    }

    private void pack(float[] values, double stepsPerUnit) {
        for (float value : values) {
            double steps = Math.rint(value * stepsPerUnit);
            if (!(Math.abs(steps) < MOST_STEPS)) {
                escape(value);
                continue;
            }
            int difference = (int) steps - previous;
            int code = (difference << 1) ^ (difference >> 31);
            int low = lowBits();
            int high = code >>> low;
            if (high < ESCAPE) {
                put((1L << (high + 1)) - 2, high + 1);
                put(code & ((1L << low) - 1), low);
                follow((int) steps, code);
            } else {
                float rounded = (float) (steps / stepsPerUnit);
                escape(rounded);
                jumpTo(rounded, stepsPerUnit);
            }
        }
        put(0, -bitCount & 7);
    }

    private void escape(float value) {
        int tag = Float.isFinite(value) ? TAG_FLOAT : Float.isNaN(value) ? 0 : value > 0 ? 1 : 2;
        put((1L << ESCAPE) - 1, ESCAPE);
        put(tag, TAG_BITS);
        if (tag == TAG_FLOAT) {
            put(Integer.toUnsignedLong(Float.floatToIntBits(value)), Integer.SIZE);
        }
    }

    private void unpack(float[] values, double stepsPerUnit) {
        for (int i = 0; i < values.length; i++) {
            int high = 0;
            while (high < ESCAPE && take(1) == 1) {
                high++;
            }
            if (high < ESCAPE) {
                int low = lowBits();
                int code = high << low | take(low);
                follow(previous + ((code >>> 1) ^ -(code & 1)), code);
                values[i] = (float) (previous / stepsPerUnit);
            } else {
                int tag = take(TAG_BITS);
                values[i] = tag == TAG_FLOAT ? Float.intBitsToFloat(take(Integer.SIZE)) : TAGGED[tag];
                jumpTo(values[i], stepsPerUnit);
            }
        }
    }

    private int lowBits() {
        return Math.max(0, 63 - Long.numberOfLeadingZeros(recent >> MEMORY_BITS));
    }

    private void follow(int steps, long code) {
        previous = steps;
        recent = Math.min(recent + code - (recent >> MEMORY_BITS), (long) MOST_STEPS << MEMORY_BITS);
    }

    /** One jump, such as the first reading, says little of the noise; several in a row lengthen the codes fast. */
    private void jumpTo(float value, double stepsPerUnit) {
        double steps = Math.rint(value * stepsPerUnit);
        if (Math.abs(steps) < MOST_STEPS) {
            follow((int) steps, (long) ESCAPE << lowBits());
        }
    }

    private void put(long value, int length) {
        bits = bits << length | value;
        for (bitCount += length; bitCount >= Byte.SIZE; bitCount -= Byte.SIZE) {
            bytes.put((byte) (bits >>> (bitCount - Byte.SIZE)));
        }
    }

    private int take(int length) {
        for (; bitCount < length; bitCount += Byte.SIZE) {
            bits = bits << Byte.SIZE | Byte.toUnsignedInt(bytes.get());
        }
        bitCount -= length;
        return (int) ((bits >>> bitCount) & ((1L << length) - 1));
    }
}
