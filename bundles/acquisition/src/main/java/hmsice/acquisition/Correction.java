package hmsice.acquisition;

/** What calibration does to a channel: it stretches readings about the one that the unloaded gauge gave. */
record Correction(double gain, double pivotUe) {
    static final Correction NONE = new Correction(1, 0);

    double apply(double value) {
        return pivotUe + gain * (value - pivotUe);
    }
}
