package hmsice.simulator.wire;

import java.nio.ByteBuffer;

/** The simulated T7's converter. Its constants are off nominal, so a client that ignores the flash reads wrongly. */
final class T7Converter {
    static final int FLASH_ADDRESS = 0x3C4000;
    private static final int RANGES = 4;
    private static final double SLOPE_AT_10_V = 0.00031580578 * 1.03;
    private static final double CENTRE = 33_410;

    private T7Converter() {}

    /** An open input, which is NaN, floats to the upper end. */
    static short counts(double volts, double rangeV) {
        double counts = CENTRE + volts / (SLOPE_AT_10_V * rangeV / 10);
        return (short) (Double.isNaN(counts) ? 0xFFFF : Math.max(0, Math.min(0xFFFF, Math.round(counts))));
    }

    /** The constants of both converters, and erased flash around them. */
    static byte[] flash(int address, int bytes) {
        ByteBuffer constants = ByteBuffer.allocate(2 * RANGES * 4 * Float.BYTES);
        for (int set = 0; set < 2 * RANGES; set++) {
            double slope = SLOPE_AT_10_V / Math.pow(10, set % RANGES);
            constants
                    .putFloat((float) slope)
                    .putFloat((float) -slope)
                    .putFloat((float) CENTRE)
                    .putFloat((float) (-CENTRE * slope));
        }
        byte[] read = new byte[bytes];
        for (int i = 0; i < bytes; i++) {
            long at = (long) address - FLASH_ADDRESS + i;
            read[i] = at >= 0 && at < constants.capacity() ? constants.get((int) at) : (byte) 0xFF;
        }
        return read;
    }
}
