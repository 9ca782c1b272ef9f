package hmsice.simulator.voyage;

/**
 * The ship and the ice at one moment.
 *
 * @param turn from −1, hard to port, to 1, hard to starboard
 */
public record Conditions(double speedKn, double thicknessM, double turn, double steelC) {
    /** Slow swings whose periods share no multiple, so that the hours differ. The ship slows in thicker ice. */
    public static Conditions at(double timeS) {
        double thicknessM = 0.8 + 0.2 * wave(timeS, 2830) + 0.1 * wave(timeS, 613);
        double speedKn = 6.5 - 3 * (thicknessM - 0.8) + 1.2 * wave(timeS, 1370);
        return new Conditions(speedKn, thicknessM, Math.pow(wave(timeS, 947), 7), -3 + 4 * wave(timeS, 5210));
    }

    /** Ice pressure relative to that of 6.5 kn in 0.8 m. The exponents are plausible, not measured. */
    public double severity() {
        return Math.pow(speedKn / 6.5, 0.6) * Math.pow(thicknessM / 0.8, 0.8);
    }

    private static double wave(double timeS, double periodS) {
        return Math.sin(2 * Math.PI * timeS / periodS);
    }
}
