package hmsice.base;

import static hmsice.base.Rig.bow;
import static hmsice.base.Rig.impact;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import hmsice.api.journal.JournalEntry;
import hmsice.api.monitor.Alert;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.Passage;
import hmsice.api.monitor.PointState;
import hmsice.api.ship.Gauge;
import hmsice.api.ship.Member;
import hmsice.api.ship.Point;
import hmsice.api.ship.Region;
import hmsice.api.ship.Side;
import hmsice.api.ship.Threshold;
import hmsice.base.chain.Chain;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Clauses 2.1.3, 2.6 and 2.7.1. */
class ConditioningTest {
    @Property(seed = "1", tries = 150)
    void anImpactRisingIn50MsKeepsItsPeakWithin5Percent(
            @ForAll @IntRange(min = 200, max = 2000) int rateHz,
            @ForAll @IntRange(max = 999) int phase,
            @ForAll @IntRange(min = 50, max = 400) int fallMs,
            @ForAll boolean compression) {
        double peakAtS = 1.5 + phase / 1000.0 / rateHz;
        double peakUe = compression ? -900 : 900;
        Rig rig = new Rig(rateHz, bow("A"))
                .load(
                        "A",
                        t -> t < peakAtS
                                ? impact(t, peakAtS, peakUe)
                                : peakUe * Math.max(0, 1 - (t - peakAtS) * 1000 / fallMs))
                .runTo(2.5);
        assertThat(rig.state("A").passagePeak()).isCloseTo(0.9, withinPercentage(5));
    }

    @ParameterizedTest
    @ValueSource(ints = {200, 500, 1000})
    void iceThatBreaksAtOnceIsNotTakenForASpike(int rateHz) {
        Rig rig = new Rig(rateHz, bow("A"))
                .load("A", t -> t <= 2 ? impact(t, 2, 1100) : 0)
                .runTo(3);
        assertThat(rig.state("A").passagePeak()).isCloseTo(1.1, withinPercentage(5));
    }

    @Property(seed = "2", tries = 300)
    void spikesOfOneOrTwoSamplesRaiseNothing(
            @ForAll @IntRange(max = 500) int at,
            @ForAll @IntRange(min = -20_000, max = 20_000) int first,
            @ForAll @IntRange(min = -20_000, max = 20_000) int second,
            @ForAll boolean twoSamples) {
        Rig rig = new Rig(200, bow("A"))
                .load("A", t -> {
                    long scan = Math.round(t * 200);
                    return scan == at ? first : scan == at + 1 && twoSamples ? second : 0;
                })
                .runTo(4);
        assertThat(rig.changes).isEmpty();
        assertThat(rig.state("A").passagePeak()).isLessThan(0.05);
    }

    @Test
    void aSpikeOnAnImpactIsRemovedAndTheImpactKept() {
        Rig rig = new Rig(200, bow("A"))
                .load("A", t -> impact(t, 2, 700) + (Math.round(t * 200) == 395 ? 3000 : 0))
                .runTo(3);
        assertThat(rig.state("A").passagePeak()).isCloseTo(0.7, withinPercentage(5));
    }

    @Test
    void highFrequencyNoiseIsFiltered() {
        // A Butterworth filter of order 2 at 120 Hz passes 1/√(1 + (600/120)⁴) = 4% at 600 Hz.
        Rig rig = new Rig(5000, bow("A"))
                .load("A", t -> Math.min(1, t) * 500 * Math.sin(2 * Math.PI * 600 * t))
                .runTo(3);
        assertThat(rig.state("A").index()).isLessThan(0.03);
    }

    @Test
    void pressureThatBuildsOverThreeHoursIsKept() {
        Rig rig = new Rig(150, bow("A")).load("A", t -> 1050 * t / 10_800).runTo(10_800);
        assertThat(rig.state("A").index()).isCloseTo(1.05, within(0.01));
        assertThat(rig.changes).extracting(Alert::kind).containsExactly(AlertKind.WARNING, AlertKind.ALARM);
    }

    private static Rig coolingBy20Degrees(DoubleUnaryOperator thermometerFault) {
        DoubleUnaryOperator celsius = t -> 5 - Math.max(0, Math.min(20, t - 2));
        Point point = new Point(
                "A",
                Member.FRAME,
                Gauge.UNIAXIAL,
                List.of("A"),
                Region.BOW,
                Side.PORT,
                150,
                8,
                Threshold.byDesigner(Rig.THRESHOLD_MPA),
                new Point.Thermal("T", 12));
        return new Rig(200, point)
                .load("A", t -> 12 * celsius.applyAsDouble(t) + impact(t, 40, 1200))
                .exact("T", t -> celsius.applyAsDouble(t) + thermometerFault.applyAsDouble(t));
    }

    @Test
    void twentyDegreesMoveACompensatedIndexByUnder002() {
        // Uncompensated it would be 20 × 12 µε, an index of 0.24.
        assertThat(coolingBy20Degrees(t -> 0).runTo(30).state("A").passagePeak())
                .isLessThan(0.02);
    }

    @Test
    void aFailedThermometerIsReportedAndThePointStillAlarms() throws IOException {
        Rig rig = coolingBy20Degrees(t -> t > 25 ? Double.NaN : 0)
                .runTo(30)
                .restart()
                .runTo(39);
        assertThat(rig.state("A").index()).isLessThan(0.02);
        assertThat(rig.only().danger().en()).contains("temperature T");
        assertThat(rig.runTo(41).alerts().get(0).kind()).isEqualTo(AlertKind.ALARM);
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 30, 50, 100})
    void aLowRateWorksAndIsPointedOut(int rateHz) {
        Rig rig = new Rig(rateHz, bow("A")).load("A", t -> impact(t, 3, 1600)).runTo(4);
        assertThat(rig.alerts()).extracting(Alert::kind).containsExactly(AlertKind.ALARM, AlertKind.NOTICE);
        assertThat(rig.alerts().get(1).danger().en()).contains(rateHz + " Hz", "150 Hz");
    }

    @Test
    void anOverloadInTheSecondOfZeroingIsJudgedToo() {
        Rig rig = new Rig(200, bow("A")).load("A", t -> impact(t, 0.5, 1200)).runTo(2);
        assertThat(rig.only().kind()).isEqualTo(AlertKind.ALARM);
        assertThat(rig.state("A").index()).isLessThan(0.01);
    }

    @Test
    void aRestartKeepsTheZeroAndANewPassageTakesANewOne() throws IOException {
        Rig rig = new Rig(200, bow("A"))
                .load("A", t -> Math.min(600, Math.max(0, t - 2) * 300))
                .runTo(6);
        Passage before = rig.monitor.passage();
        assertThat(rig.monitor.startPassage("officer", rig.now())).isFalse();
        assertThat(rig.restart().runTo(9).state("A").index()).isCloseTo(0.6, within(0.01));
        assertThat(rig.monitor.passage()).isEqualTo(before);

        rig.monitor.stopPassage("officer", rig.now());
        assertThat(rig.runTo(10).state("A").status()).isEqualTo(PointState.Status.OFF);
        assertThat(rig.state("A").index()).isNaN();
        rig.monitor.startPassage("officer", rig.now());
        assertThat(rig.runTo(10.5).state("A").status()).isEqualTo(PointState.Status.ZEROING);
        assertThat(rig.runTo(12).state("A").index()).isLessThan(0.01);
    }

    @Test
    void rebalancingMovesOnlyQuietChannelsWithinTheLimitAndIsLogged() {
        Rig rig = new Rig(200, bow("drifted"), bow("pressed"), bow("struck"))
                .load("drifted", t -> Math.min(30, t) + Math.max(0, Math.min(30, t - 40)))
                .load("pressed", t -> Math.min(400, Math.max(0, t - 2) * 40))
                .load("struck", t -> impact(t % 20, 19, 300))
                .runTo(40);
        Chain.Rebalancing first = rig.monitor.rebalance("officer", rig.now());
        assertThat(first.shiftsUe()).containsOnlyKeys("drifted");
        assertThat(first.shiftsUe().get("drifted")).isCloseTo(29.5, within(0.5));
        assertThat(rig.journal)
                .filteredOn(entry -> entry.kind().equals("rebalanced"))
                .extracting(JournalEntry::who)
                .containsExactly("officer");
        assertThat(rig.runTo(41).state("pressed").index()).isCloseTo(0.4, within(0.01));
        // Another 30 µε would make 60 in all, over the limit of 50.
        assertThat(rig.runTo(75).monitor.rebalance("officer", rig.now()).refused())
                .contains("drifted", "pressed");
    }

    @Test
    void shearAndRosettePointsGiveTheirStress() {
        Threshold threshold = Threshold.byDesigner(100);
        Rig rig = new Rig(
                200,
                new Point(
                        "web",
                        Member.WEB_FRAME,
                        Gauge.SHEAR,
                        List.of("w45", "w135"),
                        Region.BOW,
                        Side.PORT,
                        150,
                        8,
                        threshold,
                        null),
                new Point(
                        "plate",
                        Member.PLATE,
                        Gauge.ROSETTE_45,
                        List.of("p0", "p45", "p90"),
                        Region.BOW,
                        Side.PORT,
                        150,
                        8,
                        threshold,
                        null));
        // γ = 650 µε with G = 79,231 MPa; and 80 MPa along the first gauge, which gives ε, 0.35ε and −0.3ε.
        Map.of("w45", -325.0, "w135", 325.0, "p0", 388.3, "p45", 135.9, "p90", -116.5)
                .forEach((channel, ue) -> rig.load(channel, t -> ue * Math.max(0, Math.min(1, t - 1))));
        rig.runTo(4);
        assertThat(Math.abs(rig.state("web").stressMpa())).isCloseTo(51.5, within(1.0));
        assertThat(rig.state("plate").stressMpa()).isCloseTo(80, within(1.0));
    }
}
