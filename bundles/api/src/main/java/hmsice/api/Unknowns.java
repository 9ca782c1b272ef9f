package hmsice.api;

/** Arithmetic in which NaN is a number that is not known. */
public final class Unknowns {
    private Unknowns() {}

    /** The known one, if only one is. */
    public static double greater(double first, double second) {
        return Double.isNaN(first) || second > first ? second : first;
    }
}
