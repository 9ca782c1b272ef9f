package hmsice.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.random.SobolSequenceGenerator;

/**
 * What chance decides in one possible future. The draws are fixed and evenly spread (a Sobol sequence), so the same
 * record always gives the same forecast. Ranks lie between 0 and 1; errors are standard normal.
 *
 * @param luck for each step, a standard exponential variate: the smaller, the higher that step's greatest peak
 */
record Draw(
        double tailRank,
        double courseRank,
        double persistenceRank,
        double relapseRank,
        double severityError,
        double pressureError,
        double[] luck) {
    private static final int COUNT = 1024;
    private static final int SCALARS = 6;

    static final List<Draw> ALL = spreadEvenly();

    private static List<Draw> spreadEvenly() {
        SobolSequenceGenerator sobol = new SobolSequenceGenerator(Forecast.STEPS + SCALARS);
        NormalDistribution normal = new NormalDistribution(null, 0, 1);
        return Stream.generate(sobol::nextVector)
                .limit(COUNT)
                .map(point -> Arrays.stream(point).map(u -> u + 0.5 / COUNT).toArray())
                .map(u -> new Draw(
                        u[0],
                        u[1],
                        u[2],
                        u[3],
                        normal.inverseCumulativeProbability(u[4]),
                        normal.inverseCumulativeProbability(u[5]),
                        Arrays.stream(u, SCALARS, u.length)
                                .map(v -> -Math.log(v))
                                .toArray()))
                .toList();
    }

    /** How much of a growth seen so far goes on: from none to twice as much, and all of it at the median. */
    double persistence() {
        return 2 * persistenceRank;
    }

    /** Whether ice that has eased comes back, as it does in a third of the futures. */
    boolean relapses() {
        return relapseRank < 1.0 / 3;
    }
}
