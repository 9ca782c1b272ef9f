package hmsice.simulator.voyage;

import java.util.function.DoubleFunction;

/** Where the ship's motion has taken it. The answer depends on the voyage time alone, so a voyage resumes anywhere. */
public final class Reckoning {
    /** In the Kara Sea. */
    public static final Fix DEPARTURE = new Fix(75, 70, 30);

    private static final double NM_PER_DEG = 60;

    public record Fix(double lat, double lon, double headingDeg) {}

    private final DoubleFunction<Motion> motion;
    private long second;
    private Fix reached = DEPARTURE;

    public Reckoning(DoubleFunction<Motion> motion) {
        this.motion = motion;
    }

    /** Quickest when times are asked for in order. */
    public synchronized Fix at(double voyageS) {
        if (voyageS < second) {
            second = 0;
            reached = DEPARTURE;
        }
        for (; second + 1 <= voyageS; second++) {
            reached = step(reached, (double) second, 1);
        }
        return step(reached, (double) second, voyageS - second);
    }

    private Fix step(Fix from, double startS, double seconds) {
        Motion now = motion.apply(startS + seconds / 2);
        double turnDeg = now.rateOfTurnDegMin() * seconds / 60;
        double course = Math.toRadians(from.headingDeg() + turnDeg / 2 + now.driftAngleDeg());
        double arcDeg = now.speedKn() * seconds / 3600 / NM_PER_DEG;
        double lat = Math.toRadians(from.lat());
        double eastDeg = arcDeg * Math.sin(course) / Math.cos(lat);
        // The meridians converge, so the heading changes even on a straight run.
        double headingDeg = from.headingDeg() + turnDeg + eastDeg * Math.sin(lat);
        return new Fix(
                from.lat() + arcDeg * Math.cos(course),
                Math.IEEEremainder(from.lon() + eastDeg, 360),
                (headingDeg + 360) % 360);
    }
}
