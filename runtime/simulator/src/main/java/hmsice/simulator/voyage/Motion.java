package hmsice.simulator.voyage;

import hmsice.simulator.ship.DemoShip;
import java.util.function.DoubleFunction;

/**
 * How the ship moves and floats at one moment. A scenario supplies it as a function of voyage time.
 *
 * @param aheadKn through the water; negative astern
 * @param sidewaysKn leeway or drift, positive to starboard
 * @param rateOfTurnDegMin positive to starboard
 */
public record Motion(
        double aheadKn,
        double sidewaysKn,
        double rateOfTurnDegMin,
        double depthUnderKeelM,
        double draughtForeM,
        double draughtAftM) {
    private static final double HARD_OVER_DEG_MIN = 20;
    /** One lap a day, so that a demo left running stays on its chart. */
    private static final double LAP_DEG_MIN = 360.0 / (24 * 60);
    /** In a turn the stern swings out, and the ship slides a little with it. */
    private static final double SLIP_KN = 0.3;

    private static final double TRIM_BY_STERN_M = 0.4;

    /** Ahead through deep water, at the speed and with the turns that the ice loads are made from. */
    public static DoubleFunction<Motion> usual(DoubleFunction<Conditions> conditions) {
        return timeS -> {
            Conditions now = conditions.apply(timeS);
            return new Motion(
                    now.speedKn(),
                    -SLIP_KN * now.turn(),
                    LAP_DEG_MIN + HARD_OVER_DEG_MIN * now.turn(),
                    140 + 45 * Math.sin(timeS / 1130) + 6 * Math.sin(timeS / 97),
                    DemoShip.DRAUGHT_M - TRIM_BY_STERN_M / 2,
                    DemoShip.DRAUGHT_M + TRIM_BY_STERN_M / 2);
        };
    }

    public double speedKn() {
        return Math.hypot(aheadKn, sidewaysKn);
    }

    /** Of the way made good, clockwise from the bow. */
    public double driftAngleDeg() {
        return Math.toDegrees(Math.atan2(sidewaysKn, aheadKn));
    }
}
