package hmsice.drivers.resistive;

import hmsice.api.Keyword;
import hmsice.api.ship.Settings;
import java.nio.ByteBuffer;

/** Where an amplifier keeps one channel's signal, and how it is written. */
record Register(int address, Format format, boolean lowWordFirst, double scale, double offset) {
    enum Format implements Keyword {
        INT16,
        UINT16,
        INT32,
        UINT32,
        FLOAT32
    }

    static Register read(Settings settings, int firstNumber, boolean lowWordFirst) {
        Register register = new Register(
                settings.integer("register", firstNumber, firstNumber + 65_535) - firstNumber,
                settings.keyword("format", Format.class),
                lowWordFirst,
                settings.number("scale", -1e12, 1e12, 1),
                settings.number("offset", -1e12, 1e12, 0));
        if (register.scale == 0) {
            settings.problem("scale", "0 would hide every load; give the signal per count");
        }
        return register;
    }

    /** The address after its last word. */
    int end() {
        return address + (format == Format.INT16 || format == Format.UINT16 ? 1 : 2);
    }

    /** Reads the signal from registers that start at {@code firstAddress}. An integer at its limit is saturated. */
    double signal(ByteBuffer words, int firstAddress) {
        int at = 2 * (address - firstAddress);
        double number =
                switch (format) {
                    case INT16 -> bounded(words.getShort(at), Short.MIN_VALUE, Short.MAX_VALUE);
                    case UINT16 -> bounded(Short.toUnsignedInt(words.getShort(at)), 0, 0xFFFF);
                    case INT32 -> bounded(bits(words, at), Integer.MIN_VALUE, Integer.MAX_VALUE);
                    case UINT32 -> bounded(Integer.toUnsignedLong(bits(words, at)), 0, 0xFFFF_FFFFL);
                    case FLOAT32 -> Float.intBitsToFloat(bits(words, at));
                };
        return number * scale + offset;
    }

    private int bits(ByteBuffer words, int at) {
        return lowWordFirst ? Integer.rotateLeft(words.getInt(at), Short.SIZE) : words.getInt(at);
    }

    private static double bounded(long count, long min, long max) {
        if (count == min || count == max) {
            return count == min ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        return (double) count;
    }
}
