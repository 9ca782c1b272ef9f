package hmsice.statistics.laws;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.analysis.solvers.UnivariateSolverUtils;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.WeibullDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * A law fitted to a sample by maximum likelihood.
 *
 * @param straightness r² of the sample on the law's probability paper
 * @param parameters by name, in the sample's unit or its natural logarithm
 */
public record Fit(Law law, double straightness, Map<String, Double> parameters, RealDistribution distribution) {
    /** More points on the paper would change r² only in its fifth decimal. */
    private static final int PAPER_POINTS = 5000;

    /** Each law, the straightest first. The sample is ascending, positive and not all alike. */
    public static List<Fit> all(double[] sorted) {
        double[] logs = Arrays.stream(sorted).map(Math::log).toArray();
        double mean = StatUtils.mean(sorted);
        double sd = Math.sqrt(StatUtils.populationVariance(sorted, mean));
        double logMean = StatUtils.mean(logs);
        double logSd = Math.sqrt(StatUtils.populationVariance(logs, logMean));
        return Stream.of(
                        of(Law.NORMAL, sorted, Map.of("mean", mean, "sd", sd), new NormalDistribution(mean, sd)),
                        of(
                                Law.LOGNORMAL,
                                sorted,
                                Map.of("log_mean", logMean, "log_sd", logSd),
                                new LogNormalDistribution(logMean, logSd)),
                        weibull(sorted, logs, logMean, logSd))
                .sorted(Comparator.comparingDouble(Fit::straightness).reversed())
                .toList();
    }

    private static Fit weibull(double[] sorted, double[] logs, double logMean, double logSd) {
        double top = logs[logs.length - 1];
        // The likelihood's slope, in the logarithm of the shape; weights are relative to the top so none overflows.
        UnivariateFunction slope = logShape -> {
            double shape = Math.exp(logShape);
            double weights = 0;
            double weighted = 0;
            for (double log : logs) {
                double weight = Math.exp(shape * (log - top));
                weights += weight;
                weighted += weight * (log - logMean);
            }
            return shape * weighted / weights - 1;
        };
        double byMoments = Math.log(Math.PI / Math.sqrt(6) / logSd);
        double[] bracket = UnivariateSolverUtils.bracket(slope, byMoments, byMoments - 20, byMoments + 20, 0.3, 2, 50);
        double shape = Math.exp(new BrentSolver(1e-6).solve(100, slope, bracket[0], bracket[1]));
        double meanWeight = Arrays.stream(logs)
                .map(log -> Math.exp(shape * (log - top)))
                .average()
                .orElseThrow();
        double scale = Math.exp(top + Math.log(meanWeight) / shape);
        return of(Law.WEIBULL, sorted, Map.of("shape", shape, "scale", scale), new WeibullDistribution(shape, scale));
    }

    private static Fit of(Law law, double[] sorted, Map<String, Double> parameters, RealDistribution distribution) {
        int points = Math.min(PAPER_POINTS, sorted.length);
        SimpleRegression line = new SimpleRegression();
        for (int i = 0; i < points; i++) {
            double probability = (i + 0.5) / points;
            line.addData(law.paperX(sorted[(int) (probability * sorted.length)]), law.paperY(probability));
        }
        return new Fit(law, line.getRSquare(), new TreeMap<>(parameters), distribution);
    }
}
