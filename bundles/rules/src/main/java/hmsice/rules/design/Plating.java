package hmsice.rules.design;

/** Net shell thickness by UR I2, with no allowance for corrosion or abrasion. */
public final class Plating {
    private Plating() {}

    /** The pressure includes the area factor. */
    public static double transverseMm(double pressureMpa, double patchHeightM, double spacingM, double yieldMpa) {
        double peakFactor = Math.max(1.2, 1.8 - spacingM);
        return stripMm(peakFactor * pressureMpa, spacingM, yieldMpa) / (1 + spacingM / (2 * patchHeightM));
    }

    /** The pressure includes the area factor. */
    public static double longitudinalMm(
            double pressureMpa, double patchHeightM, double spacingM, double spanM, double yieldMpa) {
        double peakFactor = Math.max(1.5, 2.2 - 1.2 * spacingM);
        double loaded = Math.min(1, patchHeightM / spacingM);
        return stripMm(peakFactor * pressureMpa, spacingM, yieldMpa)
                * Math.sqrt(2 * loaded - loaded * loaded)
                / (1 + spacingM / (2 * spanM));
    }

    private static double stripMm(double pressureMpa, double spacingM, double yieldMpa) {
        return 500 * spacingM * Math.sqrt(pressureMpa / yieldMpa);
    }
}
