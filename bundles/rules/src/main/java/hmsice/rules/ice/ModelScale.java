package hmsice.rules.ice;

/**
 * From model to ship in the three-part method.
 *
 * @param length λ, ship over model
 * @param modulus λE, the elastic modulus of the sea ice over that of the ice in the breaking tests
 */
public record ModelScale(double length, double modulus) {
    public double speed(double model) {
        return model * Math.sqrt(length);
    }

    public double force(double model) {
        return model * Math.pow(length, 3);
    }

    /** Breaking tests hold E·h³/L⁴. */
    public double breakingThickness(double model) {
        return model * Math.cbrt(Math.pow(length, 4) / modulus);
    }

    public double floeThickness(double model) {
        return model * length;
    }
}
