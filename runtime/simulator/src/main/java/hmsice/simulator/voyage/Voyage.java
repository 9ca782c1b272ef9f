package hmsice.simulator.voyage;

import hmsice.api.ship.Place;
import hmsice.api.ship.Region;
import hmsice.api.ship.Side;
import hmsice.simulator.ship.DemoShip;
import hmsice.simulator.ship.Impact;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;

/** The ice of a seeded voyage. Each second's impacts depend on the seed and that second alone, so it resumes anywhere. */
public final class Voyage {
    /** No impact lasts longer. */
    public static final int LONGEST_IMPACT_S = 2;

    private static final double SCATTER = 0.36;

    /** A stretch of the ice belt, how often ice strikes each side of it, and how hard against its strength. */
    private record Belt(Region region, double fromM, double toM, double perMinute, double medianIndex) {}

    private static final List<Belt> BELTS = List.of(
            new Belt(Region.BOW, 149, 172, 36, 0.25),
            new Belt(Region.SHOULDER, 125, 146, 18, 0.21),
            new Belt(Region.MIDSHIP, 58, 112, 16, 0.15),
            new Belt(Region.QUARTER, 26, 48, 7, 0.14),
            new Belt(Region.STERN, 1, 18, 5, 0.11));

    /** A heavy floe, placed so that a visitor soon sees what the system does. */
    private record Floe(int atS, Place place, double xM, double index) {}

    private static final List<Floe> OPENING = List.of(
            new Floe(12, new Place(Region.SHOULDER, Side.PORT), 142.2, 0.89),
            new Floe(26, new Place(Region.BOW, Side.STARBOARD), 165.6, 1.12));

    private final long seed;
    private final DoubleFunction<Conditions> conditions;

    private final Scenario scenario;

    /** The usual voyage, in any conditions. */
    public Voyage(long seed, DoubleFunction<Conditions> conditions) {
        this(seed, conditions, Scenario.VOYAGE);
    }

    public Voyage(long seed, Scenario scenario) {
        this(seed, scenario::conditions, scenario);
    }

    private Voyage(long seed, DoubleFunction<Conditions> conditions, Scenario scenario) {
        this.scenario = scenario;
        this.seed = seed;
        this.conditions = conditions;
    }

    public Conditions conditions(double timeS) {
        return conditions.apply(timeS);
    }

    /** The impacts that begin in one second of the voyage. */
    public List<Impact> impacts(long second) {
        for (Floe floe : OPENING) {
            if (scenario == Scenario.VOYAGE && Math.abs(second - floe.atS()) <= LONGEST_IMPACT_S) {
                return second == floe.atS() ? List.of(strike(floe)) : List.of();
            }
        }
        SplittableRandom random = new SplittableRandom(new SplittableRandom(seed).nextLong() + second).split();
        Conditions now = conditions((double) second);
        List<Impact> impacts = new ArrayList<>();
        for (Belt belt : BELTS) {
            for (Side side : List.of(Side.PORT, Side.STARBOARD)) {
                if (random.nextDouble() < belt.perMinute() / 60 * now.speedKn() / 6.5) {
                    double index = belt.medianIndex()
                            * now.severity()
                            * scenario.belt(belt.region(), side, (double) second)
                            * turning(belt.region(), side, now.turn())
                            * Math.exp(SCATTER * random.nextGaussian());
                    impacts.add(new Impact(
                            second + random.nextDouble(),
                            random.nextDouble(0.05, 0.25),
                            random.nextDouble(0.15, 0.9),
                            side,
                            random.nextDouble(belt.fromM(), belt.toM()),
                            DemoShip.DRAUGHT_M + 0.3 * random.nextGaussian(),
                            random.nextDouble(2, 4.5),
                            0.6 * now.thicknessM(),
                            index * DemoShip.strengthMpa(belt.region())));
                }
            }
        }
        impacts.addAll(scenario.impacts(second, random));
        return impacts;
    }

    /** The loads that last for minutes, and act during one second. */
    List<Impact> squeezes(long second) {
        return scenario.squeezes(second);
    }

    /** 3.2.2: a turn presses the inner shoulder, and the outer side from midship aft, against the channel's edge. */
    private static double turning(Region region, Side side, double turn) {
        double inwards = side == Side.STARBOARD ? turn : -turn;
        return switch (region) {
            case BOW -> 1;
            case SHOULDER -> 1 + 0.4 * Math.max(0, inwards);
            case MIDSHIP, QUARTER, STERN -> 1 + 0.9 * Math.max(0, -inwards);
        };
    }

    private static Impact strike(Floe floe) {
        double pressureMpa = floe.index() * DemoShip.strengthMpa(floe.place().region());
        return new Impact(
                floe.atS(), 0.2, 1.2, floe.place().side(), floe.xM(), DemoShip.DRAUGHT_M, 3.5, 0.6, pressureMpa);
    }
}
