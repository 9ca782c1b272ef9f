package hmsice.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ForecastTest {
    private static final Calibration USUAL = new Calibration(5, 150, 400);

    private static List<Sample> hour(DoubleUnaryOperator severity) {
        return USUAL.peaks(new Random(3), Calibration.LAWS.get(0), new Calibration.Ice("", severity), 0, 3600);
    }

    private static List<Sample> levels(double lengthS, DoubleUnaryOperator level) {
        Random noise = new Random(4);
        return DoubleStream.iterate(0, t -> t <= lengthS, t -> t + 5)
                .mapToObj(t -> new Sample(t, level.applyAsDouble(t) + 0.002 * noise.nextGaussian()))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 5})
    void isCalibrated(int law) {
        Calibration.Score score = USUAL.score(Calibration.LAWS.get(law), Calibration.STEADY, Calibration.ours(60));
        assertThat(score.passed()).isLessThanOrEqualTo(0.10);
        assertThat(score.covered()).isGreaterThanOrEqualTo(0.82);
        assertThat(score.lossRatio()).isLessThanOrEqualTo(0.6);
    }

    @Test
    void staysCalibratedInWorseningIce() {
        Calibration.Score score =
                USUAL.score(Calibration.LAWS.get(0), Calibration.CHANGES.get(1), Calibration.ours(60));
        assertThat(score.passed()).isLessThanOrEqualTo(0.10);
        assertThat(score.covered()).isGreaterThanOrEqualTo(0.82);
    }

    @Test
    void hintsAtWorseningIceBeforeAnyPeakReachesTheLimit() {
        List<Sample> peaks = hour(hours -> 0.5 + 2 * hours);
        assertThat(peaks).allMatch(peak -> peak.value() < 1);
        Forecast forecast = Forecast.ofPeaks(peaks).orElseThrow();
        assertThat(forecast.worsening()).isTrue();
        assertThat(forecast.reachesLimit()).isPresent();
        assertThat(Forecast.ofPeaks(hour(hours -> 1.5)).orElseThrow().reachesLimit())
                .isEmpty();
    }

    @Test
    void followsGrowthInAListCutOffAtAThreshold() {
        List<Sample> peaks = hour(hours -> 0.3 + hours).stream()
                .map(peak -> new Sample(peak.timeS(), 0.3 + peak.value()))
                .toList();
        // The scale averages 0.09 in the next hour, and the median of 400 exponential peaks is 6.4 scales.
        assertThat(Forecast.ofPeaks(peaks).orElseThrow().within(60).q50()).isCloseTo(0.3 + 6.5 * 0.09, within(0.15));
    }

    @Test
    void carriesOnPressureThatHasNoPeaks() {
        Forecast forecast = Forecast.of(List.of(), levels(1800, t -> 0.2 + 0.4 * t / 3600), 0, 1800)
                .orElseThrow();
        assertThat(forecast.within(60).q50()).isCloseTo(0.8, within(0.03));
        assertThat(forecast.within(120).q50()).isCloseTo(1.2, within(0.05));
        assertThat(forecast.within(120).q05()).isGreaterThan(0.39);
        assertThat(forecast.reachesLimit()).isPresent();
    }

    @Test
    void carriesOnPeaksThatOnlyCreepUp() {
        Forecast forecast =
                Forecast.ofPeaks(levels(3600, t -> 0.3 + 0.4 * t / 3600)).orElseThrow();
        assertThat(forecast.within(60).q50()).isCloseTo(1.1, within(0.08));
    }

    @ParameterizedTest
    @ValueSource(ints = {200, 600, 900, 1500, 1750})
    void takesOneStepInPressureForNoTrend(int stepS) {
        Forecast forecast = Forecast.of(List.of(), levels(1800, t -> t < stepS ? 0.1 : 0.6), 0, 1800)
                .orElseThrow();
        assertThat(forecast.within(120).q50()).isBetween(0.59, 0.7);
    }

    @Test
    void saysNothingFromTooLittle() {
        assertThat(Forecast.ofPeaks(List.of())).isEmpty();
        assertThat(Forecast.ofPeaks(hour(hours -> 1).subList(0, 19))).isEmpty();
        assertThat(Forecast.of(List.of(), levels(3600, t -> 0.01), 0, 3600)).isEmpty();
        assertThat(Forecast.of(List.of(), levels(60, t -> 0.5), 0, 60)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.4})
    void equalPeaksForecastThemselves(double value) {
        List<Sample> peaks = IntStream.range(0, 100)
                .mapToObj(i -> new Sample(10.0 * i, value))
                .toList();
        assertThat(Forecast.ofPeaks(peaks).orElseThrow().within(120).q95()).isCloseTo(value, within(1e-3));
    }

    @Property(seed = "11", tries = 100)
    void quantilesAreFiniteAndOrdered(
            @ForAll @Size(min = 20, max = 120) List<@DoubleRange(max = 3) Double> values,
            @ForAll @IntRange(min = 7, max = 900) int gapS) {
        List<Sample> peaks = IntStream.range(0, values.size())
                .mapToObj(i -> new Sample((double) i * gapS, values.get(i)))
                .toList();
        Horizon before = new Horizon(0, 0, 0, 0, 0);
        for (Horizon horizon : Forecast.ofPeaks(peaks).orElseThrow().fan()) {
            assertThat(horizon.q95()).isFinite();
            assertThat(horizon.q50()).isBetween(horizon.q05(), horizon.q95());
            assertThat(horizon.with(before, Math::max)).isEqualTo(horizon);
            assertThat(horizon.pExceed() >= 0.5).isEqualTo(horizon.q50() >= 1);
            before = horizon;
        }
    }
}
