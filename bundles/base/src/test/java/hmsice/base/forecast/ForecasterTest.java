package hmsice.base.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import hmsice.api.Json;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.Condition;
import hmsice.api.samples.Channel;
import hmsice.api.samples.Quantity;
import hmsice.api.samples.SampleBlock;
import hmsice.api.ship.Ship;
import hmsice.base.Rig;
import hmsice.statistics.Horizon;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ForecasterTest {
    private static final double RATE_HZ = 10;
    private static final Ship SHIP = Rig.ship(Rig.bow("A"), Rig.bow("B"));

    private final List<Condition> hints = new ArrayList<>();
    private final Scorecard scorecard = new Scorecard(Scorecard.Memory.EMPTY);
    private Forecaster forecaster = new Forecaster(SHIP);
    private double speed = 1;
    private int second;

    /** An impact every 9 s, with exponential heights. */
    private static DoubleUnaryOperator ice(double meanIndex) {
        return t -> Math.round(t * RATE_HZ) % 90 == 45
                ? -meanIndex * Math.log(new SplittableRandom(Math.round(t)).nextDouble())
                : 0;
    }

    private Instant now() {
        return Rig.START.plusMillis(Math.round(second * 1000 / speed));
    }

    private Outlook runTo(int endS, DoubleUnaryOperator a, DoubleUnaryOperator b) {
        while (second < endS) {
            float[][] values = new float[2][(int) RATE_HZ];
            for (int i = 0; i < RATE_HZ; i++) {
                values[0][i] = (float) (-Rig.THRESHOLD_MPA * a.applyAsDouble(second + i / RATE_HZ));
                values[1][i] = (float) (Rig.THRESHOLD_MPA * b.applyAsDouble(second + i / RATE_HZ));
            }
            forecaster.accept(new SampleBlock(
                    "daq",
                    1,
                    second,
                    second * 10L,
                    now().toEpochMilli() * 1000,
                    1e6 / RATE_HZ / speed,
                    RATE_HZ,
                    List.of(new Channel("A", Quantity.MEGAPASCAL), new Channel("B", Quantity.MEGAPASCAL)),
                    values));
            if (++second % 300 == 0 || second == endS) {
                hints.addAll(forecaster.update(now()));
                scorecard.update(forecaster, now());
            }
        }
        return forecaster.outlook(now());
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 50})
    void forecastsSteadyIceInTheSignalsOwnTime(double replaySpeed) {
        speed = replaySpeed;
        Outlook outlook = runTo(3600, ice(0.08), ice(0.04));
        // The median of the greatest of 400 exponential peaks is ln(400 / ln 2) = 6.36 means.
        assertThat(outlook.points().get(0).horizons().get(0).q50()).isCloseTo(6.36 * 0.08, withinPercentage(20));
        assertThat(outlook.places().get(0).horizons().get(3).q50())
                .isCloseTo(outlook.points().get(0).horizons().get(0).q50(), withinPercentage(5));
        assertThat(hints).isEmpty();
    }

    @Test
    void saysWhenThereIsTooLittleData() {
        Outlook outlook = runTo(100, ice(0.1), t -> 0);
        assertThat(outlook.points())
                .allMatch(point -> point.status() == Outlook.Status.TOO_LITTLE_DATA
                        && point.horizons().isEmpty());
        assertThat(outlook.places().get(0).status()).isEqualTo(Outlook.Status.TOO_LITTLE_DATA);
    }

    @Test
    void aYoungRecordIsForecastOnlyAsFarAsItBears() {
        Outlook outlook = runTo(330, ice(0.15), t -> 0);
        assertThat(outlook.places().get(0).horizons())
                .extracting(Horizon::minutes)
                .containsExactly(15, 30);
        assertThat(outlook.points().get(0).status()).isEqualTo(Outlook.Status.TOO_LITTLE_DATA);
        assertThat(runTo(1200, ice(0.15), t -> 0).points().get(0).horizons()).hasSize(2);
    }

    @Test
    void aPointThatRisesBeneathItsNeighbourLiftsTheRegion() {
        Outlook outlook = runTo(1200, t -> 0.5, t -> t / 5000);
        assertThat(outlook.places().get(0).safetyHint()).isTrue();
        assertThat(hints.get(hints.size() - 1).points()).containsExactly("B");
    }

    @Test
    void hintsAtSlowPressureAndEndsTheHintWhenItLetsGo() {
        runTo(900, t -> t / 5000, t -> 0);
        Condition hint = hints.get(0);
        assertThat(hint.kind()).isEqualTo(AlertKind.SAFETY_HINT);
        assertThat(hint.points()).containsExactly("A");
        assertThat(hint.index()).isCloseTo((600 + 7200) / 5000.0, within(0.1));
        runTo(2400, t -> 0.1, t -> 0);
        assertThat(hints.get(hints.size() - 1).holdS()).isZero();
    }

    @Test
    void aFailedPointIsUnknownAndItsHintStands() {
        runTo(1800, ice(0.2), ice(0.03));
        Outlook outlook = runTo(1810, t -> Double.NaN, ice(0.03));
        assertThat(outlook.points().get(0).status()).isEqualTo(Outlook.Status.UNKNOWN);
        assertThat(outlook.points().get(0).horizons()).isEmpty();
        assertThat(outlook.places().get(0).unknownPoints()).containsExactly("A");
        assertThat(outlook.places().get(0).safetyHint()).isTrue();
        assertThat(forecaster.outlook(now().plusSeconds(5)).places().get(0).status())
                .isEqualTo(Outlook.Status.UNKNOWN);
    }

    @Test
    void savedMinutesGiveTheSameForecastAndANewPassageNone() throws IOException {
        Outlook before = runTo(900, ice(0.1), ice(0.05));
        List<History.Minute> minutes = forecaster.history().takeChanges();
        forecaster = new Forecaster(SHIP);
        for (History.Minute minute : minutes) {
            forecaster.history().restore(Json.read(Json.bytes(minute), History.Minute.class));
        }
        assertThat(runTo(901, ice(0.1), ice(0.05))
                        .points()
                        .get(0)
                        .horizons()
                        .get(0)
                        .q50())
                .isCloseTo(before.points().get(0).horizons().get(0).q50(), withinPercentage(2));
        forecaster.history().follow(2);
        assertThat(runTo(902, ice(0.1), ice(0.05)).points().get(0).status()).isEqualTo(Outlook.Status.TOO_LITTLE_DATA);
    }

    @Test
    void scoresAForecastAgainstWhatThenHappenedUnlessThatWasNotWatched() throws IOException {
        runTo(600, ice(0.1), ice(0.1));
        runTo(4300, t -> t > 2000 && t < 2001 ? 9 : ice(0.1).applyAsDouble(t), t -> Double.NaN);
        Scorecard.Memory memory = Json.read(Json.bytes(scorecard.memory()), Scorecard.Memory.class);
        assertThat(memory.recent()).singleElement().satisfies(scored -> {
            assertThat(scored.time()).isEqualTo(Rig.START.plusSeconds(600));
            assertThat(scored.outcome()).isEqualTo(9);
        });
        assertThat(memory.tallies())
                .filteredOn(tally -> tally.scope() == Subject.Scope.POINT)
                .singleElement()
                .satisfies(tally -> assertThat(List.of(tally.scored(), tally.aboveQ95(), tally.unscored()))
                        .containsExactly(1L, 1L, 1L));
    }
}
