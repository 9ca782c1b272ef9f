package hmsice.simulator.voyage;

import hmsice.simulator.ship.Impact;

/** Something ordered for one point or channel, over a stretch of the simulator's running time. */
public record Effect(Kind kind, String target, double amount, double fromS, double forS) {
    private static final double RISE_S = 0.1;
    private static final double FALL_S = 0.3;

    public enum Kind {
        /** MPa at a point. */
        STRESS,
        /** Microstrain on one channel. */
        STRAIN,
        /** A factor on a channel's sensitivity. */
        GAIN,
        BROKEN,
        STUCK,
        /** A second peak in a grating's window. */
        GHOST
    }

    boolean acts(Kind wanted, String name, double timeS) {
        return kind == wanted && target.equals(name) && timeS >= fromS && timeS < fromS + forS;
    }

    /** How much of a load acts: it rises, is held for its time, and falls. */
    double load(Kind wanted, String name, double timeS) {
        return kind == wanted && target.equals(name) ? amount * Impact.pulse(timeS - fromS, RISE_S, forS, FALL_S) : 0;
    }

    /** When a rising load reaches a share of its amount. */
    public double reachesS(double share) {
        return fromS + RISE_S * Math.acos(1 - 2 * share) / Math.PI;
    }

    boolean over(double timeS) {
        return timeS > fromS + RISE_S + forS + FALL_S;
    }
}
