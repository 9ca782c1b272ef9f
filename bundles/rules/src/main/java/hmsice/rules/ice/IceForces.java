package hmsice.rules.ice;

/** The force of a level sheet of sea ice on a structure. */
public final class IceForces {
    /** Crushing holds for a contact wider than this many thicknesses. */
    public static final double LEAST_ASPECT = 1;
    /** On a steeper slope the ice crushes. */
    public static final double STEEPEST_DEG = 75;

    private static final double NARROW_UP_TO_ASPECT = 5;

    private IceForces() {}

    /** ISO 19906, with its term for narrow contacts. The strength is the coefficient CR. */
    public static double crushingKn(double widthM, double thicknessM, double strengthMpa) {
        double aspect = widthM / thicknessM;
        double sizeExponent = thicknessM < 1 ? -0.5 + thicknessM / 5 : -0.3;
        double narrow = aspect > NARROW_UP_TO_ASPECT ? 0 : Math.exp(-aspect / 3) * Math.sqrt(1 + 5 / aspect);
        double pressureMpa = strengthMpa * (Math.pow(thicknessM, sizeExponent) * Math.pow(aspect, -0.16) + narrow);
        return 1000 * pressureMpa * widthM * thicknessM;
    }

    /** Q/HSn 3000. */
    public static double bendingVerticalKn(double widthM, double thicknessM, double flexuralStrengthMpa) {
        return 1000 * 0.1 * widthM * thicknessM * thicknessM * flexuralStrengthMpa;
    }

    /** Q/HSn 3000; the slope is measured from the horizontal. */
    public static double bendingHorizontalKn(double verticalKn, double slopeDeg) {
        return verticalKn * Math.tan(Math.toRadians(slopeDeg));
    }

    /** Zubov's growth, from degree-days below −1.8 °C. */
    public static double grownM(double freezingDegreeDays) {
        return (Math.sqrt(625 + 8 * freezingDegreeDays) - 25) / 100;
    }
}
