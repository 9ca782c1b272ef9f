package hmsice.drivers.fbg;

/** Follows one grating from scan to scan. Peaks carry no identity, so it goes by the window alone. */
final class PeakFinder {
    /** A peak last seen this far out in its window has left through the edge, however slowly it moved. */
    private static final double EDGE = 0.97;

    private static final int SCANS_AHEAD = 2;

    private final Grating grating;
    private double lastNm = Double.NaN;
    private double stepNm;

    PeakFinder(Grating grating) {
        this.grating = grating;
    }

    /** The wavelength; NaN for no peak or several; infinite while a load holds it outside the window. */
    double find(Peaks peaks) {
        int found = 0;
        double peakNm = Double.NaN;
        for (int i = peaks.start(grating.fibre()); i < peaks.end(grating.fibre()); i++) {
            double candidateNm = peaks.wavelengthNm(i);
            if (candidateNm >= grating.minNm() && candidateNm < grating.maxNm()) {
                found++;
                peakNm = candidateNm;
            }
        }
        double nowNm =
                switch (found) {
                    case 0 -> whereItWent();
                    case 1 -> peakNm;
                    default -> Double.NaN;
                };
        // A peak that flickers back in at the edge is no stray: if it goes again, it is outside again.
        stepNm = Double.isInfinite(lastNm) ? 0 : nowNm - lastNm;
        lastNm = nowNm;
        return nowNm;
    }

    private double whereItWent() {
        if (Double.isInfinite(lastNm)) {
            return lastNm;
        }
        // A stray peak seen only once has no step, and so goes nowhere.
        double headingNm = lastNm + SCANS_AHEAD * stepNm - grating.wavelengthNm();
        return Math.abs(headingNm) >= EDGE * grating.windowNm() ? headingNm * Double.POSITIVE_INFINITY : Double.NaN;
    }
}
