package hmsice.rules.ice;

/** A ship's resistance in level ice by Lindqvist (1989), without that of open water. */
public record Lindqvist(
        double lengthM,
        double breadthM,
        double draughtM,
        double stemAngleDeg,
        double waterlineAngleDeg,
        double friction,
        double flexuralStrengthMpa,
        double iceModulusGpa,
        double iceDensityKgM3) {
    private static final double GRAVITY = 9.81;
    private static final double WATER_KG_M3 = 1025;
    private static final double ICE_POISSON = 0.3;

    /** Crushing at the stem and bending, at a speed. */
    public double breakingKn(double thicknessM, double speedMs) {
        if (thicknessM == 0) {
            return 0;
        }
        double strengthPa = flexuralStrengthMpa * 1e6;
        double crushingN = 0.5
                * strengthPa
                * thicknessM
                * thicknessM
                * (Math.tan(phi()) + friction * Math.cos(phi()) / Math.cos(psi()))
                / slip();
        double stiffness =
                Math.sqrt(iceModulusGpa * 1e9 / (12 * (1 - ICE_POISSON * ICE_POISSON) * WATER_KG_M3 * GRAVITY));
        double bendingN = 27.0
                / 64
                * strengthPa
                * breadthM
                * Math.pow(thicknessM, 1.5)
                / stiffness
                * (Math.tan(psi()) + friction * Math.cos(phi()) / (Math.sin(alpha()) * Math.cos(psi())))
                * (1 + 1 / Math.cos(psi()));
        return (crushingN + bendingN) * (1 + 1.4 * speedMs / Math.sqrt(GRAVITY * thicknessM)) / 1000;
    }

    /** Pushing the broken ice under and sliding over it, at a speed. */
    public double submersionKn(double thicknessM, double speedMs) {
        double depthM = draughtM * (breadthM + draughtM) / (breadthM + 2 * draughtM);
        double bowM =
                draughtM * Math.cos(phi()) * Math.cos(psi()) * Math.hypot(1 / Math.sin(phi()), 1 / Math.tan(alpha()));
        double restingN = (WATER_KG_M3 - iceDensityKgM3)
                * GRAVITY
                * thicknessM
                * breadthM
                * (depthM + friction * (coveredBottomM() + bowM));
        return restingN * (1 + 9.4 * speedMs / Math.sqrt(GRAVITY * lengthM)) / 1000;
    }

    /** The length of flat bottom that the ice covers; the method needs it to be positive. */
    public double coveredBottomM() {
        return 0.7 * lengthM - draughtM / Math.tan(phi()) - breadthM / (4 * Math.tan(alpha()));
    }

    /** 1 − μ·sin φ/cos ψ. At 0 friction locks the ice against the stem, and the method has no answer. */
    public double slip() {
        return 1 - friction * Math.sin(phi()) / Math.cos(psi());
    }

    private double phi() {
        return Math.toRadians(stemAngleDeg);
    }

    private double alpha() {
        return Math.toRadians(waterlineAngleDeg);
    }

    private double psi() {
        return Math.atan(Math.tan(phi()) / Math.sin(alpha()));
    }
}
