package hmsice.rules;

import hmsice.api.ship.Gauge;
import hmsice.api.ship.Steel;

/** Stress from strain (2.5, 4.3). Called for every scan of every point, so it allocates nothing. */
public final class Stresses {
    private static final double PER_MICROSTRAIN = 1e-6;
    private static final double SQRT_3 = Math.sqrt(3);

    private Stresses() {}

    /**
     * Signed stress, tension positive; of a rosette, the principal stress of greater magnitude. The readings are in
     * the order of {@link Gauge}, and those the gauge does not have are ignored. NaN in a used one gives NaN.
     */
    public static double stressMpa(Gauge gauge, Steel steel, double aUe, double bUe, double cUe) {
        return switch (gauge) {
            case UNIAXIAL -> steel.youngsModulusMpa() * aUe * PER_MICROSTRAIN;
            case SHEAR -> shearMpa(steel, bUe - aUe);
            case ROSETTE_45 -> principalMpa(steel, (aUe + cUe) / 2, (aUe - cUe) / 2, bUe - (aUe + cUe) / 2);
            // A gauge at 240° lies along one at 60°, so these two differ only in the sign of the shear.
            case ROSETTE_60, ROSETTE_120 ->
                principalMpa(steel, (aUe + bUe + cUe) / 3, (2 * aUe - bUe - cUe) / 3, (bUe - cUe) / SQRT_3);
        };
    }

    /** 4.3.1: τ = Eγ / 2(1+ν). */
    private static double shearMpa(Steel steel, double gammaUe) {
        return steel.youngsModulusMpa() * gammaUe * PER_MICROSTRAIN / (2 * (1 + steel.poissonRatio()));
    }

    /** 4.3.5, as Mohr's circle of strain, then plane stress. The centre's sign says which end is the greater. */
    private static double principalMpa(Steel steel, double centreUe, double halfDifferenceUe, double halfShearUe) {
        double radiusUe = Math.sqrt(halfDifferenceUe * halfDifferenceUe + halfShearUe * halfShearUe);
        double nu = steel.poissonRatio();
        double principalUe = centreUe / (1 - nu) + (centreUe < 0 ? -radiusUe : radiusUe) / (1 + nu);
        return steel.youngsModulusMpa() * principalUe * PER_MICROSTRAIN;
    }
}
