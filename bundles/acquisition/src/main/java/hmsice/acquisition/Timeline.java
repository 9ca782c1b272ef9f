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
    private double delayToSteerMicros;
    /** What steering has added to the times in this window. */
    private double steeredMicros;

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
        delayToSteerMicros = 0;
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
        double unsteeredMicros = nextMicros - steeredMicros + waiting * nominalMicros;
        leastDelayMicros = Math.min(leastDelayMicros, nowMicros - unsteeredMicros);
    }

    /** Times the next scans of a live instrument. */
    Span take(int scans) {
        // Never past the delay that was measured: an overshoot would look like a loss.
        double stepMicros = Math.min(1, scans * nominalMicros / horizonMicros()) * delayToSteerMicros;
        double leftMicros = Math.abs(delayToSteerMicros - steeredMicros);
        double limitMicros = Math.min(leftMicros, GREATEST_SQUEEZE * scans * nominalMicros);
        stepMicros = Math.max(-limitMicros, Math.min(limitMicros, stepMicros));
        Span span = new Span(nextMicros(), nominalMicros + stepMicros / scans);
        nextMicros += scans * span.spacingMicros();
        steeredMicros += stepMicros;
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
        double delayMicros = leastDelayMicros - steeredMicros;
        long missing = 0;
        if (delayMicros <= DRIFT_LIMIT_MICROS) {
            delayToSteerMicros = delayMicros;
        } else if (earlierDelayMicros > DRIFT_LIMIT_MICROS && delayMicros > earlierDelayMicros - SHRINKING_MICROS) {
            missing = Math.round(Math.min(delayMicros, earlierDelayMicros) / nominalMicros);
        } else {
            delayToSteerMicros = Math.max(delayToSteerMicros, 0);
        }
        earlierDelayMicros = missing > 0 ? 0 : delayMicros;
        openWindow(nowMicros);
        return missing;
    }

    private double horizonMicros() {
        return STEERING_MICROS * Math.max(1, nominalMicros / WINDOW_MICROS);
    }

    private void openWindow(long nowMicros) {
        steeredMicros = 0;
        windowStartMicros = nowMicros;
        windowScans = 0;
        leastDelayMicros = Double.POSITIVE_INFINITY;
    }
}
