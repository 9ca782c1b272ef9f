package hmsice.rules.design;

import hmsice.api.ship.IceClass;

/**
 * The hull girder's loads in a ram, by UR I2. A position is a share of the length, from aft.
 *
 * @param bowForceMn FIB, the vertical force at the stem
 */
public record Girder(double bowForceMn, double lengthM, double stemAngleDeg) {
    /** {@code bowForm} is Kf, from {@link #wedgeBow} or {@link #bluntBow}. */
    public static Girder of(
            IceClass iceClass,
            double displacementT,
            double lengthM,
            double stemAngleDeg,
            double waterplaneAreaM2,
            double bowForm) {
        ClassFactors factors = ClassFactors.of(iceClass);
        double stiffnessMnPerM = 0.01 * waterplaneAreaM2;
        double rammingMn = 0.534
                * Math.pow(bowForm / stiffnessMnPerM, 0.15)
                * stemFactor(stemAngleDeg)
                * Math.sqrt(Math.max(10, displacementT / 1000) * stiffnessMnPerM)
                * factors.longitudinal();
        return new Girder(Math.min(rammingMn, 1.2 * factors.flexural()), lengthM, stemAngleDeg);
    }

    public static double wedgeBow(double waterlineAngleDeg, double stemAngleDeg) {
        return Math.pow(tan(waterlineAngleDeg) / Math.pow(tan(stemAngleDeg), 2), 0.9);
    }

    public static double bluntBow(double breadthM, double bowLengthM, double exponent, double stemAngleDeg) {
        double c = 1 / (2 * Math.pow(bowLengthM / breadthM, exponent));
        return Math.pow(2 * c * Math.pow(breadthM, 1 - exponent) / (1 + exponent), 0.9)
                * Math.pow(tan(stemAngleDeg), -0.9 * (1 + exponent));
    }

    public double momentMnm(double position) {
        double share = ramp(position, 0, 0.5) - 0.7 * ramp(position, 0.7, 0.95) - 0.3 * ramp(position, 0.95, 1);
        return 0.1 * Math.max(0, share) * lengthM * bowForceMn / stemFactor(stemAngleDeg);
    }

    public double positiveShearMn(double position) {
        return ramp(position, 0.6, 0.9) * bowForceMn;
    }

    /** This distribution has not been checked against the text of the rules. */
    public double negativeShearMn(double position) {
        return 0.5 * (ramp(position, 0.6, 0.8) - ramp(position, 0, 0.2)) * bowForceMn;
    }

    private static double ramp(double position, double from, double to) {
        return Math.max(0, Math.min(1, (position - from) / (to - from)));
    }

    private static double stemFactor(double stemAngleDeg) {
        return Math.pow(Math.sin(Math.toRadians(stemAngleDeg)), 0.2);
    }

    private static double tan(double degrees) {
        return Math.tan(Math.toRadians(degrees));
    }
}
