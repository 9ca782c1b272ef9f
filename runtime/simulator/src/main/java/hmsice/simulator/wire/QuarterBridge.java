package hmsice.simulator.wire;

/** The simulated foil gauge: one active arm of a bridge, at the end of a lead. */
public final class QuarterBridge {
    private static final double GAUGE_FACTOR = 2.1;
    private static final double GAUGE_OHM = 350;
    private static final double LEAD_OHM = 6;

    static final String SETTINGS = "bridge: quarter, gauge_factor: " + GAUGE_FACTOR + ", lead_ohm: " + LEAD_OHM;

    private QuarterBridge() {}

    /** Output over excitation, from the two voltage dividers. With three wires, a lead lies in each of two arms. */
    static double ratio(double microstrain) {
        double activeOhm = GAUGE_OHM * (1 + GAUGE_FACTOR * microstrain / 1e6) + LEAD_OHM;
        double fixedOhm = GAUGE_OHM + LEAD_OHM;
        return fixedOhm / (activeOhm + fixedOhm) - 0.5;
    }

    /** The strain that would lower the gauge's resistance as much as a resistor across it does. */
    public static double shuntMicrostrain(double shuntOhm) {
        double parallelOhm = 1 / (1 / GAUGE_OHM + 1 / shuntOhm);
        return 1e6 * (parallelOhm / GAUGE_OHM - 1) / GAUGE_FACTOR;
    }
}
