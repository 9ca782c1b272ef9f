package hmsice.base.chain;

/** Finds an instrument that keeps losing scans, in gaps too short to count as silence (2.6.5). */
final class LossWatch {
    private static final double PATCHY_AFTER_S = 3;

    /** So that one gap, however long, is not a pattern. */
    private static final double MOST_COUNTED_OF_A_GAP_S = 1.5;

    /** As for a channel, losing over a fifth is a fault. */
    private static final double FORGIVEN = 0.25;

    private double lostS;
    private boolean patchy;

    void note(double gapS, double deliveredS) {
        lostS = Math.min(PATCHY_AFTER_S, lostS + Math.max(0, Math.min(gapS, MOST_COUNTED_OF_A_GAP_S)));
        patchy = lostS >= PATCHY_AFTER_S || (patchy && lostS > 0);
        lostS = Math.max(0, lostS - FORGIVEN * deliveredS);
    }

    boolean patchy() {
        return patchy;
    }
}
