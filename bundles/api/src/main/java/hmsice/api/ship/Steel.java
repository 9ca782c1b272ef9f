package hmsice.api.ship;

/** Elastic constants of the hull. */
public record Steel(double youngsModulusMpa, double poissonRatio) {
    public static final Steel DEFAULT = new Steel(206_000, 0.3);
}
