package hmsice.nmea.sentence;

/** Conversions by a sentence's unit letters. A letter that is not known gives NaN. */
public final class Units {
    public static final double M_S_PER_KN = 1852.0 / 3600;
    private static final double M_PER_FOOT = 0.3048;
    private static final double STANDARD_GRAVITY_M_S2 = 9.80665;

    private Units() {}

    /** Into 0 up to 360. */
    public static double bearing(double degrees) {
        double rest = degrees % 360;
        return rest < 0 ? rest + 360 : rest;
    }

    static double knots(double speed, String unit) {
        return switch (unit) {
            case "N" -> speed;
            case "M" -> speed / M_S_PER_KN;
            case "K" -> speed / 1.852;
            case "S" -> speed * 1.609344 / 1.852;
            default -> Double.NaN;
        };
    }

    static double celsius(double temperature, String unit) {
        return switch (unit) {
            case "C" -> temperature;
            case "F" -> (temperature - 32) / 1.8;
            case "K" -> temperature - 273.15;
            default -> Double.NaN;
        };
    }

    static double metresPerSecondSquared(double acceleration, String unit) {
        return switch (unit) {
            case "", "M" -> acceleration;
            case "G" -> acceleration * STANDARD_GRAVITY_M_S2;
            default -> Double.NaN;
        };
    }

    static double metresOfFeet(double feet) {
        return feet * M_PER_FOOT;
    }

    static double sign(String letter, String positive, String negative) {
        return letter.equals(positive) ? 1 : letter.equals(negative) ? -1 : Double.NaN;
    }
}
