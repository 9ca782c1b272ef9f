package hmsice.simulator.voyage;

import hmsice.api.Keyword;
import hmsice.api.ship.Region;
import hmsice.api.ship.Side;
import hmsice.simulator.ship.DemoShip;
import hmsice.simulator.ship.Impact;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * What the simulated ship does: the usual voyage, or one of the operations of section 3. Each operation repeats, and
 * reaches a warning within a minute or, for the slow squeeze of a drift, within five.
 */
public enum Scenario implements Keyword {
    VOYAGE,
    TURN,
    GLANCING,
    STERN_AHEAD,
    SHALLOW_WATER,
    OBLIQUE,
    DRIFT;

    private static final int RAM_EVERY_S = 50;
    private static final int RAM_AT_S = 18;
    private static final int HEAVY_FLOE_EVERY_S = 120;
    private static final int HEAVY_FLOE_AT_S = 24;
    private static final double SQUEEZE_RISE_S = 420;
    private static final double SQUEEZE_FALL_S = 1500;
    private static final double SQUEEZE_EVERY_S = 2700;

    public Conditions conditions(double timeS) {
        Conditions usual = Conditions.at(timeS);
        double speedKn =
                switch (this) {
                    case VOYAGE, TURN, SHALLOW_WATER -> usual.speedKn();
                    case GLANCING -> Math.abs(rammingKn(timeS));
                    case STERN_AHEAD -> 0.6 * usual.speedKn();
                    case OBLIQUE -> 0.5 * usual.speedKn();
                    case DRIFT -> 0.05;
                };
        double thicknessM = this == GLANCING || this == STERN_AHEAD ? usual.thicknessM() + 0.7 : usual.thicknessM();
        double turn = this == VOYAGE ? usual.turn() : this == TURN ? Math.sin(timeS / 19) : 0;
        return new Conditions(speedKn, thicknessM, turn, usual.steelC());
    }

    public Motion motion(double timeS) {
        Motion usual = Motion.usual(this::conditions).apply(timeS);
        double speedKn = conditions(timeS).speedKn();
        double driftRad = this == OBLIQUE ? Math.toRadians(driftAngleDeg(timeS)) : 0;
        return switch (this) {
            case VOYAGE, TURN, DRIFT -> usual;
            case GLANCING -> moving(usual, rammingKn(timeS), 0, usual.depthUnderKeelM());
            case STERN_AHEAD -> moving(usual, -speedKn, 0, usual.depthUnderKeelM());
            case SHALLOW_WATER -> moving(usual, speedKn, 0, underKeelM(timeS));
            case OBLIQUE ->
                moving(usual, speedKn * Math.cos(driftRad), speedKn * Math.sin(driftRad), usual.depthUnderKeelM());
        };
    }

    /** How much harder or softer than on the usual voyage the floes along the ice belt strike. */
    double belt(Region region, Side side, double timeS) {
        boolean aft = region == Region.QUARTER || region == Region.STERN;
        return switch (this) {
            case VOYAGE, TURN, SHALLOW_WATER, DRIFT -> 1;
            case GLANCING -> 0.5;
            case STERN_AHEAD -> aft ? 1.7 : 0.3;
            case OBLIQUE -> side == Side.PORT ? 1 - driftAngleDeg(timeS) / 40 : 0.3;
        };
    }

    /** The operation's own loads that begin in one second. */
    List<Impact> impacts(long second, SplittableRandom random) {
        if (this == GLANCING) {
            // The speed at impact varies, and the load with it.
            double index = 0.88 * Math.pow(rammingKn((double) second) / 6, 1.2);
            return second % RAM_EVERY_S == RAM_AT_S
                    ? Stream.of(Side.PORT, Side.STARBOARD)
                            .map(side -> blow(second, Region.BOW, side, 165.6, DemoShip.DRAUGHT_M, 1.3, index))
                            .toList()
                    : List.of();
        }
        if (second % HEAVY_FLOE_EVERY_S == HEAVY_FLOE_AT_S) {
            return heavyFloe(second);
        }
        if (this == SHALLOW_WATER && random.nextDouble() < 0.5) {
            boolean forward = random.nextDouble() < 0.65;
            double index = 0.5 / underKeelM((double) second) * Math.exp(0.3 * random.nextGaussian());
            return List.of(blow(
                    second,
                    forward ? Region.BOW : Region.STERN,
                    random.nextBoolean() ? Side.PORT : Side.STARBOARD,
                    (forward ? 153 : 16.2) + random.nextGaussian(),
                    DemoShip.BOTTOM_M,
                    0.5,
                    index));
        }
        return List.of();
    }

    /** The pack closing on both sides and letting go again, which lasts far longer than any impact. */
    List<Impact> squeezes(long second) {
        double startS = Math.floor(second / SQUEEZE_EVERY_S) * SQUEEZE_EVERY_S + 8;
        double strengthMpa = DemoShip.strengthMpa(Region.MIDSHIP);
        return this != DRIFT
                ? List.of()
                : List.of(
                        new Impact(
                                startS,
                                SQUEEZE_RISE_S,
                                SQUEEZE_FALL_S,
                                Side.PORT,
                                85,
                                DemoShip.DRAUGHT_M,
                                45,
                                9,
                                1.06 * strengthMpa),
                        new Impact(
                                startS,
                                SQUEEZE_RISE_S,
                                SQUEEZE_FALL_S,
                                Side.STARBOARD,
                                85,
                                DemoShip.DRAUGHT_M,
                                45,
                                9,
                                0.75 * strengthMpa));
    }

    private List<Impact> heavyFloe(long second) {
        double draughtM = DemoShip.DRAUGHT_M;
        Side inner = conditions((double) second).turn() > 0 ? Side.STARBOARD : Side.PORT;
        return switch (this) {
            case VOYAGE, GLANCING, DRIFT -> List.of();
            case TURN -> List.of(blow(second, Region.SHOULDER, inner, 142.2, draughtM, 0.6, 0.88));
            case STERN_AHEAD -> List.of(blow(second, Region.STERN, Side.PORT, 14.4, draughtM, 0.6, 0.88));
            case SHALLOW_WATER -> List.of(blow(second, Region.BOW, Side.PORT, 153, DemoShip.BOTTOM_M, 0.5, 0.88));
            case OBLIQUE -> List.of(blow(second, Region.MIDSHIP, Side.PORT, 99, draughtM, 0.6, 0.88));
        };
    }

    private static Impact blow(
            long second, Region region, Side side, double xM, double zM, double heightM, double index) {
        return new Impact((double) second, 0.3, 1.2, side, xM, zM, 3.5, heightM, index * DemoShip.strengthMpa(region));
    }

    /** A run-up, a stop in the ice, and backing off for the next. */
    private static double rammingKn(double timeS) {
        double topKn = 6 + 0.9 * Math.sin(Math.floor(timeS / RAM_EVERY_S) * 2.2);
        double sinceS = timeS % RAM_EVERY_S;
        return topKn * Impact.pulse(sinceS, RAM_AT_S, 0, 7) - 2 * Impact.pulse(sinceS - RAM_AT_S - 10, 8, 6, 8);
    }

    private static double underKeelM(double timeS) {
        return 2.6 + 1.4 * Math.cos(timeS / 11);
    }

    /** With the port side leading. */
    private static double driftAngleDeg(double timeS) {
        return -40 - 20 * Math.sin(timeS / 17);
    }

    private static Motion moving(Motion usual, double aheadKn, double sidewaysKn, double underKeelM) {
        return new Motion(
                aheadKn, sidewaysKn, usual.rateOfTurnDegMin(), underKeelM, usual.draughtForeM(), usual.draughtAftM());
    }
}
