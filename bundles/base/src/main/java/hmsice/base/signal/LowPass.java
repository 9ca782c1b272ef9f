package hmsice.base.signal;

/** A second-order Butterworth low-pass (2.6.1). There is no high-pass anywhere: slow pressure is a load, not drift. */
public final class LowPass {
    /** High enough for an impact rising in 50 ms to keep 95% of its peak at 200 Hz, wherever the samples fall. */
    private static final double HIGHEST_SHARE_OF_RATE = 0.4;

    /** Unchecked, the filter rings a fifth above a sudden load. A little is kept for peaks between samples. */
    private static final double MOST_OVERSHOOT = 0.03;

    private static final double PERIODS_TO_SETTLE = 2;

    private final RecentRange inputs;
    private final double b0;
    private final double a1;
    private final double a2;
    private double state1;
    private double state2;
    private boolean primed;

    public LowPass(double cutOffHz, double rateHz) {
        double share = Math.min(cutOffHz / rateHz, HIGHEST_SHARE_OF_RATE);
        inputs = new RecentRange((int) Math.ceil(PERIODS_TO_SETTLE / share));
        double k = Math.tan(Math.PI * share);
        double norm = 1 / (1 + Math.sqrt(2) * k + k * k);
        b0 = k * k * norm;
        a1 = 2 * (k * k - 1) * norm;
        a2 = (1 - Math.sqrt(2) * k + k * k) * norm;
    }

    public double next(double x) {
        if (!primed) {
            // Start as if the input had always stood here, so that an offset does not ring.
            state1 = x * (1 - b0);
            state2 = x * (b0 - a2);
            inputs.restartAt(x);
            primed = true;
        }
        double y = b0 * x + state1;
        state1 = 2 * b0 * x - a1 * y + state2;
        state2 = b0 * x - a2 * y;
        inputs.add(x);
        return inputs.confine(y, MOST_OVERSHOOT);
    }

    /** After a break in the readings. */
    public void restart() {
        primed = false;
    }
}
