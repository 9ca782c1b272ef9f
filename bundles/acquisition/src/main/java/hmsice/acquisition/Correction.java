package hmsice.acquisition;

/** What calibration does to a channel: it stretches readings about the one that the unloaded gauge gave. */
record Correction(double gain, double pivotUe) {
    static final Correction NONE = new Correction(1, 0);

    private static final double LEAST_GAIN = 0.8;
    private static final double GREATEST_GAIN = 1.25;

    double apply(double value) {
        return pivotUe + gain * (value - pivotUe);
    }

    double undo(double corrected) {
        return pivotUe + (corrected - pivotUe) / gain;
    }

    /** A larger correction would cover up a gauge that needs mending. */
    boolean plausible() {
        return gain >= LEAST_GAIN && gain <= GREATEST_GAIN && Double.isFinite(pivotUe);
    }
}
