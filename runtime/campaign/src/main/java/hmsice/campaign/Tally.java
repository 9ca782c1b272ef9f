package hmsice.campaign;

/**
 * A trial's counts.
 *
 * @param alarmed overloads whose alarm reached the display
 * @param inGaps overloads with no alarm, at a time that the display showed as unknown and the record has as a gap
 * @param missed all other overloads
 * @param blindMoments times when the display showed some point as unknown
 */
record Tally(
        int overloads, int alarmed, int inGaps, int missed, int blindMoments, double medianDelayS, double worstDelayS) {
    static final Tally NONE = new Tally(0, 0, 0, 0, 0, Double.NaN, Double.NaN);
}
