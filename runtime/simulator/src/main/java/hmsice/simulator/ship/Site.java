package hmsice.simulator.ship;

import hmsice.api.ship.Gauge;
import hmsice.api.ship.Member;
import hmsice.api.ship.Place;
import hmsice.api.ship.Steel;
import java.util.Map;

/**
 * A monitored point of the simulated ship.
 *
 * @param threshold the columns of points.csv that give or derive its threshold
 */
public record Site(
        String name,
        Member member,
        Gauge gauge,
        Place place,
        double xM,
        double zM,
        Map<String, String> threshold,
        Response response) {
    private static final double MINOR_STRESS_RATIO = 0.35;
    private static final double PRINCIPAL_ANGLE_DEG = 20;

    /** How the structure answers a load. */
    public interface Response {
        /** At the impact's peak: normal, shear or greatest principal stress, as the gauge measures. */
        double stressMpa(Impact impact);
    }

    /** A response to where the load is at each moment, as it slides along the shell. */
    public interface Sliding extends Response {
        /** Under the impact's peak pressure, placed as it is at a time of the voyage. */
        double stressMpa(Impact impact, double timeS);

        @Override
        default double stressMpa(Impact impact) {
            return stressMpa(impact, impact.startS() + impact.riseS());
        }
    }

    /** The strain along one leg of the gauge for each MPa at the point, by Hooke's law in plane stress. */
    public double microstrainPerMpa(int leg) {
        double modulusMpa = Steel.DEFAULT.youngsModulusMpa();
        double poisson = Steel.DEFAULT.poissonRatio();
        double shape =
                switch (gauge) {
                    case UNIAXIAL -> 1;
                    case SHEAR -> (leg == 0 ? 1 : -1) * (1 + poisson);
                    case ROSETTE_45 -> biaxial(45.0 * leg, poisson);
                    case ROSETTE_60 -> biaxial(60.0 * leg, poisson);
                    case ROSETTE_120 -> biaxial(120.0 * leg, poisson);
                };
        return 1e6 * shape / modulusMpa;
    }

    public String channel(int leg) {
        return gauge.channels() == 1 ? name : name + "." + (char) ('a' + leg);
    }

    private static double biaxial(double legDeg, double poisson) {
        double major = 1 - poisson * MINOR_STRESS_RATIO;
        double minor = MINOR_STRESS_RATIO - poisson;
        return (major + minor) / 2 + (major - minor) / 2 * Math.cos(Math.toRadians(2 * (legDeg - PRINCIPAL_ANGLE_DEG)));
    }
}
