package hmsice.simulator.ship;

import hmsice.api.ship.Side;

/**
 * Ice on the shell: a patch of pressure that builds and lets go.
 *
 * @param startS into the voyage
 * @param xM the patch's centre, from the aft end
 * @param zM the patch's centre, above base
 */
public record Impact(
        double startS,
        double riseS,
        double fallS,
        Side side,
        double xM,
        double zM,
        double widthM,
        double heightM,
        double pressureMpa) {
    /** The part of the peak that acts at a moment. */
    public double share(double timeS) {
        return pulse(timeS - startS, riseS, 0, fallS);
    }

    /** A smooth rise from 0 to 1, a hold, and a smooth fall. */
    public static double pulse(double sinceS, double riseS, double holdS, double fallS) {
        double phase = Math.min(sinceS / riseS, (riseS + holdS + fallS - sinceS) / fallS);
        return phase <= 0 ? 0 : (1 - Math.cos(Math.PI * Math.min(1, phase))) / 2;
    }
}
