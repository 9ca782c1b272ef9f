package hmsice.acquisition;

/**
 * Gives scans their times on the system's clock. A scan is never taken after it arrives, so the least delay seen in a
 * second tells how the instrument's clock stands; the spacing is steered to keep that delay near zero. Times only rise.
 */
final class Timeline {
    private static final double WINDOW_MICROS = 1e6;
    private static final double STEERING_MICROS = 2e6;
    /** A delay above this is not drift: it is a backlog if it shrinks, and a loss if it stays. */
    private static final double DRIFT_LIMIT_MICROS = 100e3;

    private static final double SHRINKING_MICROS = 20e3;
    private static final double GREATEST_SQUEEZE = 0.5;

    /** Evenly spaced scans. */
    record Span(long startMicros, double spacingMicros) {}

    private double nextMicros;
    private double nominalMicros = Double.NaN;
    private double spacingMicros = Double.NaN;
    private double windowStartMicros;
    private long windowScans;
    private double leastDelayMicros = Double.POSITIVE_INFINITY;
    private double earlierDelayMicros;

    Timeline(long nowMicros) {
        nextMicros = nowMicros;
    }

    long nextMicros() {
        return Math.round(nextMicros);
    }

    /** Starts following an instrument afresh. */
    void restart(double rateHz, long nowMicros) {
        nominalMicros = 1e6 / rateHz;
        spacingMicros = nominalMicros;
        earlierDelayMicros = 0;
        openWindow(nowMicros);
    }

    void advanceTo(long nowMicros) {
        nextMicros = Math.max(nextMicros, (double) nowMicros);
    }

    /** How many scans should have come before this moment and have not; 0 while the rate is unknown. */
    long scansDueBy(long nowMicros) {
        return Math.max(0, Math.round((nowMicros - nextMicros) / nominalMicros));
    }

    void skip(long scans) {
        nextMicros += scans * nominalMicros;
    }

    /** Notes the arrival of a scan that has {@code waiting} untimed scans before it. */
    void arrived(int waiting, long nowMicros) {
        leastDelayMicros = Math.min(leastDelayMicros, nowMicros - (nextMicros + waiting * spacingMicros));
    }

    /** Times the next scans of a live instrument. */
    Span take(int scans) {
        Span span = new Span(nextMicros(), spacingMicros);
        nextMicros += scans * spacingMicros;
        windowScans += scans;
        return span;
    }

    /** Times the next scans of a replay, which has no clock to follow: they end now. */
    Span takeUntil(long nowMicros, int scans, double speed) {
        advanceTo(nowMicros - Math.round(Math.max(scans * nominalMicros / speed, scans)));
        Span span = new Span(nextMicros(), Math.max(1, nowMicros - nextMicros) / scans);
        nextMicros += scans * span.spacingMicros();
        return span;
    }

    /** Call between blocks. Returns the scans that an instrument left out without saying so; usually none. */
    long steer(long nowMicros) {
        if (nowMicros - windowStartMicros < WINDOW_MICROS || windowScans * nominalMicros < WINDOW_MICROS) {
            return 0;
        }
        double delayMicros = leastDelayMicros;
        double horizonMicros = STEERING_MICROS * Math.max(1, nominalMicros / WINDOW_MICROS);
        long missing = 0;
        if (delayMicros <= DRIFT_LIMIT_MICROS) {
            spacingMicros = nominalMicros * (1 + Math.max(-GREATEST_SQUEEZE, delayMicros / horizonMicros));
        } else if (earlierDelayMicros > DRIFT_LIMIT_MICROS && delayMicros > earlierDelayMicros - SHRINKING_MICROS) {
            missing = Math.round(Math.min(delayMicros, earlierDelayMicros) / nominalMicros);
        } else {
            spacingMicros = Math.max(spacingMicros, nominalMicros);
        }
        earlierDelayMicros = missing > 0 ? 0 : delayMicros;
        openWindow(nowMicros);
        return missing;
    }

    private void openWindow(long nowMicros) {
        windowStartMicros = nowMicros;
        windowScans = 0;
        leastDelayMicros = Double.POSITIVE_INFINITY;
    }
}
