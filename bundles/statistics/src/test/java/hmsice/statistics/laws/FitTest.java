package hmsice.statistics.laws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.random.MersenneTwister;
import org.junit.jupiter.api.Test;

class FitTest {
    @Property(seed = "9", tries = 60)
    void aLawHasTheMeanAndVariationAskedFor(
            @ForAll Law law,
            @ForAll @DoubleRange(min = 0.01, max = 1e4) double mean,
            @ForAll @Scale(4) @DoubleRange(min = 0.0001, max = 2) double cov) {
        RealDistribution made = law.of(mean, cov, new MersenneTwister(1));
        assertThat(made.getNumericalMean()).isCloseTo(mean, withinPercentage(0.001));
        assertThat(Math.sqrt(made.getNumericalVariance())).isCloseTo(mean * cov, withinPercentage(0.1));
    }

    @Property(seed = "9", tries = 15)
    void theLawThatWasDrawnFromIsFound(
            @ForAll Law law, @ForAll @DoubleRange(min = 0.08, max = 0.18) double cov, @ForAll int seed) {
        double[] sample = law.of(500, cov, new MersenneTwister(seed)).sample(20_000);
        Arrays.sort(sample);
        Fit best = Fit.all(sample).get(0);
        assertThat(best.law()).isEqualTo(law);
        assertThat(best.distribution().getNumericalMean()).isCloseTo(500, withinPercentage(1));
        assertThat(Math.sqrt(best.distribution().getNumericalVariance())).isCloseTo(500 * cov, withinPercentage(3));
    }

    /** For two values the likelihood equation is z·tanh z = 1, z = 1.19968 being half the shape times ln(x₂/x₁). */
    @Test
    void weibullIsByMaximumLikelihoodNotByMoments() {
        Fit weibull = Fit.all(new double[] {1, Math.E}).stream()
                .filter(fit -> fit.law() == Law.WEIBULL)
                .findFirst()
                .orElseThrow();
        assertThat(weibull.parameters().get("shape")).isCloseTo(2.39936, within(1e-4));
    }
}
