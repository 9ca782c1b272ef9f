package hmsice.base.deformation;

/**
 * A point that has taken a large impact and has not yet been seen back at rest.
 *
 * @param restMpa its stress before the impact
 * @param remainingMpa how far from that it has settled; NaN until it has settled away from it
 */
public record Offset(String point, double restMpa, double peakIndex, double remainingMpa) {
    boolean found() {
        return !Double.isNaN(remainingMpa);
    }
}
