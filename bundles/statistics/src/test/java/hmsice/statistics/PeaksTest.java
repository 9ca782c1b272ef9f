package hmsice.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PeaksTest {
    private static List<Sample> peaks(double lengthS, DoubleUnaryOperator signal) {
        List<Sample> peaks = new ArrayList<>();
        PeakFinder finder = new PeakFinder(0.05, peaks::add);
        Random noise = new Random(1);
        for (int i = 0; i < lengthS * 100; i++) {
            finder.add(i / 100.0, signal.applyAsDouble(i / 100.0) + 0.003 * noise.nextGaussian());
        }
        finder.finish();
        return peaks;
    }

    private static double pulse(double t, double atS, double height) {
        return height * Math.max(0, 1 - Math.abs(t - atS) / 0.2);
    }

    @Test
    void countsATwoToothedImpactOnce() {
        List<Sample> peaks = peaks(10, t -> pulse(t, 2, 0.5) + pulse(t, 2.22, 0.6) + pulse(t, 5, 0.3));
        assertThat(peaks).extracting(Sample::timeS).containsExactly(2.22, 5.0);
        assertThat(peaks.get(0).value()).isCloseTo(0.6, within(0.01));
    }

    @Test
    void findsNoneInNoiseOrSlowPressure() {
        assertThat(peaks(600, t -> t / 1000)).isEmpty();
    }

    @Test
    void findsImpactsOnTopOfALoadThatStays() {
        assertThat(peaks(60, t -> (t > 1 ? 0.5 : 0) + pulse(t, 30, 0.1) + pulse(t, 40, 0.2)))
                .hasSize(3);
    }

    @Test
    void anUnknownValueEndsAnImpact() {
        assertThat(peaks(5, t -> t > 2.005 ? Double.NaN : pulse(t, 2, 0.5))).hasSize(1);
    }

    @Test
    void binsPeaksAndKeepsTheHighestInTheLastBin() {
        assertThat(Histogram.of(new double[] {1, 9, 10, 35, 900}, 10, 5).counts())
                .containsExactly(2, 1, 0, 1, 1);
        assertThat(Histogram.of(new double[0], 10, 5).counts()).isEmpty();
    }

    @Test
    void exceedanceFollowsThePoissonLaw() {
        double[] peaks = IntStream.range(0, 2000)
                .mapToDouble(i -> -Math.log((i + 0.5) / 2000))
                .toArray();
        Exceedance curve = Exceedance.of(peaks, 3600).orElseThrow();
        for (double level : new double[] {1, 2.5, 4, 5, 6}) {
            double expected = 1 - Math.exp(-2000 * 36.0 / 3600 * Math.exp(-level));
            assertThat(curve.probability(level, 36)).isCloseTo(expected, withinPercentage(25));
        }
        assertThat(Exceedance.of(new double[19], 3600)).isEmpty();
    }
}
