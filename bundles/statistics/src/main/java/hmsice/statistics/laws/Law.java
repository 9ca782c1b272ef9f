package hmsice.statistics.laws;

import java.util.Locale;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.WeibullDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.special.Gamma;

/** A two-parameter law of a positive quantity. */
public enum Law {
    NORMAL,
    LOGNORMAL,
    WEIBULL;

    private static final NormalDistribution STANDARD = new NormalDistribution();

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The law with this mean and coefficient of variation, which is from 0.0001 to 10. */
    public RealDistribution of(double mean, double cov, RandomGenerator random) {
        return switch (this) {
            case NORMAL -> new NormalDistribution(random, mean, mean * cov);
            case LOGNORMAL -> {
                double variance = Math.log1p(cov * cov);
                yield new LogNormalDistribution(random, Math.log(mean) - variance / 2, Math.sqrt(variance));
            }
            case WEIBULL -> {
                double shape = weibullShape(cov);
                yield new WeibullDistribution(random, shape, mean / Gamma.gamma(1 + 1 / shape));
            }
        };
    }

    /** Across its probability paper. */
    public double paperX(double value) {
        return this == NORMAL ? value : Math.log(value);
    }

    /** Up its probability paper. */
    public double paperY(double probability) {
        return this == WEIBULL
                ? Math.log(-Math.log1p(-probability))
                : STANDARD.inverseCumulativeProbability(probability);
    }

    private static double weibullShape(double cov) {
        return new BrentSolver(1e-12, 1e-10, 0)
                .solve(
                        200,
                        shape -> Gamma.logGamma(1 + 2 / shape)
                                - 2 * Gamma.logGamma(1 + 1 / shape)
                                - Math.log1p(cov * cov),
                        0.1,
                        1e5);
    }
}
