package hmsice.drivers.resistive;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;

/** One input range's constants, from the unit's own flash. */
record T7Calibration(double positiveSlope, double negativeSlope, double centre) {
    /** In the order of the flash. */
    static final List<Double> RANGES_V = List.of(10.0, 1.0, 0.1, 0.01);

    static final int FULL_SCALE = 0xFFFF;
    private static final int FLASH_POINTER = 61_810;
    private static final int FLASH_READ = 61_812;
    private static final int FLASH_ADDRESS = 0x3C4000;
    private static final int BYTES = 16;
    private static final double NOMINAL_SLOPE_PER_RANGE_V = 0.000031580578;
    private static final double NOMINAL_CENTRE = 33_523;
    private static final double TOLERANCE = 0.1;

    /** Refuses constants far from nominal, as erased flash gives: they would turn a load into a wrong number. */
    static T7Calibration read(Modbus t7, double rangeV) throws IOException {
        t7.writeInt(FLASH_POINTER, FLASH_ADDRESS + BYTES * RANGES_V.indexOf(rangeV));
        ByteBuffer flash = t7.read(Modbus.READ_HOLDING, FLASH_READ, BYTES / 2);
        T7Calibration found = new T7Calibration(flash.getFloat(), flash.getFloat(), flash.getFloat());
        double slope = NOMINAL_SLOPE_PER_RANGE_V * rangeV;
        if (!(near(found.positiveSlope, slope)
                && near(found.negativeSlope, -slope)
                && near(found.centre, NOMINAL_CENTRE))) {
            throw new IOException("the T7's calibration for ±" + rangeV + " V is damaged; have the unit recalibrated");
        }
        return found;
    }

    /** Infinite at either end of the converter. */
    double volts(int raw) {
        if (raw == 0 || raw == FULL_SCALE) {
            return raw == 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        return raw >= centre ? (raw - centre) * positiveSlope : (centre - raw) * negativeSlope;
    }

    private static boolean near(double value, double nominal) {
        return Math.abs(value / nominal - 1) <= TOLERANCE;
    }
}
