package hmsice.base;

import static hmsice.base.Rig.bow;
import static hmsice.base.Rig.impact;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import hmsice.api.Json;
import hmsice.api.Text;
import hmsice.api.monitor.Alert;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.AlertState;
import hmsice.api.monitor.Condition;
import hmsice.api.monitor.Level;
import hmsice.api.ship.Region;
import hmsice.api.ship.Side;
import hmsice.base.chain.Chain;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Clauses 2.7.6 and 2.9.2, and bridge alert management. */
class AlertTest {
    private static DoubleUnaryOperator steady(double fromS, double loadUe) {
        return t -> loadUe * Math.max(0, Math.min(1, t - fromS));
    }

    @ParameterizedTest
    @CsvSource({"0.7999, NORMAL", "0.8, WARNING", "0.9999, WARNING", "1.0, ALARM"})
    void theLevelsIncludeTheirLimits(double index, Level level) {
        assertThat(Level.of(index)).isEqualTo(level);
    }

    @ParameterizedTest
    @CsvSource({"790,", "810, WARNING", "990, WARNING", "1010, ALARM", "-1010, ALARM"})
    void warnsAt08AndAlarmsAt10(double loadUe, AlertKind expected) {
        Rig rig = new Rig(200, bow("A")).load("A", steady(2, loadUe)).runTo(5);
        assertThat(rig.alerts().stream().map(Alert::kind).findFirst()).isEqualTo(Optional.ofNullable(expected));
    }

    @Test
    void aBriefImpactIsKeptUntilSeenEvenAcrossARestart() throws IOException {
        Rig rig = new Rig(200, bow("A")).load("A", t -> impact(t, 2, 1200)).runTo(3);
        assertThat(rig.only().state()).isEqualTo(AlertState.ACTIVE);
        rig.runTo(100).restart().runTo(600);
        assertThat(rig.only().state()).isEqualTo(AlertState.RECTIFIED);
        assertThat(rig.only().kind()).isEqualTo(AlertKind.ALARM);
        assertThat(rig.only().peakIndex()).isCloseTo(1.2, withinPercentage(5));
        assertThat(rig.acknowledge().alerts()).isEmpty();
    }

    @Test
    void theLastMinutesPeaksOutliveARestartAndEndOnTime() throws IOException {
        Rig rig = new Rig(200, bow("A"))
                .load("A", t -> impact(t, 2, 1200) + impact(t, 20, 900))
                .runTo(25)
                .restart();
        assertThat(rig.runTo(30).state("A").recentPeak()).isCloseTo(1.2, withinPercentage(5));
        assertThat(rig.restart().runTo(65).state("A").recentPeak()).isCloseTo(0.9, withinPercentage(5));
        assertThat(rig.runTo(83).state("A").recentPeak()).isLessThan(0.05);
    }

    @Test
    void aMemoryWithoutRecentPeaksOpens() throws IOException {
        String saved = "{\"zeros\":{},\"temperature_changes_c\":{},\"passage_peaks\":{\"A\":0.5}}";
        assertThat(Json.read(saved.getBytes(StandardCharsets.UTF_8), Chain.Memory.class))
                .isEqualTo(new Chain.Memory(Map.of(), Map.of(), Map.of("A", 0.5), Map.of()));
    }

    @Test
    void oneAlertPerRegionAndSideNamesItsPointsWorstFirst() {
        Rig rig = new Rig(200, bow("A"), bow("B"), Rig.point("C", Region.BOW, Side.STARBOARD))
                .load("A", t -> impact(t, 2, 1100))
                .load("B", t -> impact(t, 2.1, 1400))
                .load("C", t -> impact(t, 2, 900))
                .runTo(3);
        assertThat(rig.alerts()).extracting(Alert::points).containsExactly(List.of("B", "A"), List.of("C"));
    }

    @ParameterizedTest
    @CsvSource({
        "BOW, bow, change course",
        "SHOULDER, bow, change course",
        "MIDSHIP, side plating, turning radius",
        "QUARTER, stern, Reduce speed.",
        "STERN, stern, Reduce speed."
    })
    void eachCarriesTheDangerAndAdviceOfTable292(Region region, String danger, String advice) {
        Alert alert = new Rig(200, Rig.point("A", region, Side.PORT))
                .load("A", steady(2, 900))
                .runTo(4)
                .only();
        assertThat(alert.danger().en()).contains(danger);
        assertThat(alert.advice().get(0).text().en()).contains(advice);
        assertThat(alert.advice().get(0).text().zh()).contains("降低航速");
    }

    @Test
    void silenceLapsesAfter30Seconds() {
        Rig rig = new Rig(200, bow("A")).load("A", steady(2, 1100)).runTo(5);
        rig.monitor.board().silence(rig.now());
        rig.runTo(20).monitor.board().silence(rig.now());
        assertThat(rig.runTo(34.5).only().state()).isEqualTo(AlertState.SILENCED);
        assertThat(rig.runTo(35.5).only().state()).isEqualTo(AlertState.ACTIVE);
    }

    @Test
    void aWarningThatBecomesAnAlarmIsAnnouncedAgainAndTheOldAcknowledgementRefused() {
        Rig rig = new Rig(200, bow("A"))
                .load("A", t -> steady(2, 850).applyAsDouble(t) + impact(t, 6, 200))
                .runTo(5);
        Alert warning = rig.only();
        assertThat(rig.acknowledge().only().acknowledgedBy()).isEqualTo("officer");
        Alert alarm = rig.runTo(7).only();
        assertThat(alarm.kind()).isEqualTo(AlertKind.ALARM);
        assertThat(alarm.state()).isEqualTo(AlertState.ACTIVE);
        assertThat(rig.monitor.board().acknowledge(warning.id(), warning.announcement(), "officer", rig.now()))
                .isFalse();

        // Unseen, it stays an alarm though the load has eased; seen, it becomes the warning it now is.
        assertThat(rig.runTo(30).only().kind()).isEqualTo(AlertKind.ALARM);
        assertThat(rig.acknowledge().runTo(31).only().kind()).isEqualTo(AlertKind.WARNING);
        assertThat(rig.only().state()).isEqualTo(AlertState.ACKNOWLEDGED);
    }

    @Test
    void anAcknowledgedAlarmSoundsAgainForAnotherPointOrAMuchHigherIndex() {
        Rig rig = new Rig(200, bow("A"), bow("B"))
                .load("A", t -> steady(2, 1100).applyAsDouble(t) + impact(t, 6, 100) + impact(t, 12, 400))
                .load("B", t -> impact(t, 9, 1100))
                .runTo(5)
                .acknowledge();
        assertThat(rig.runTo(8).only().state()).isEqualTo(AlertState.ACKNOWLEDGED);
        assertThat(rig.runTo(10).only().state()).isEqualTo(AlertState.ACTIVE);
        assertThat(rig.acknowledge().runTo(13).only().state()).isEqualTo(AlertState.ACTIVE);
    }

    @Test
    void anAcknowledgedAlarmStaysQuietAcrossARestart() throws IOException {
        Rig rig = new Rig(200, bow("A"))
                .load("A", steady(2, 1100))
                .runTo(5)
                .acknowledge()
                .restart()
                .runTo(40);
        assertThat(rig.only().state()).isEqualTo(AlertState.ACKNOWLEDGED);
        assertThat(rig.only().kind()).isEqualTo(AlertKind.ALARM);
    }

    @Test
    void aGaugeThatDiesInAlarmDoesNotRectifyIt() {
        Rig rig = new Rig(200, bow("A"))
                .load("A", t -> t > 5 ? Double.NaN : steady(2, 1100).applyAsDouble(t))
                .runTo(60);
        assertThat(rig.alerts().get(0).kind()).isEqualTo(AlertKind.ALARM);
        assertThat(rig.alerts().get(0).state()).isEqualTo(AlertState.ACTIVE);
    }

    @Test
    void stoppingThePassageKeepsAnUnseenAlarm() {
        Rig rig = new Rig(200, bow("A")).load("A", steady(2, 1100)).runTo(5);
        rig.monitor.stopPassage("officer", rig.now());
        assertThat(rig.runTo(6).only().state()).isEqualTo(AlertState.RECTIFIED);
    }

    @Test
    void anotherBundlesConditionLapsesUnlessRepeated() {
        Rig rig = new Rig(200, bow("A")).runTo(2);
        Text text = Text.untranslated("x");
        rig.monitor.board().report(Condition.ofSystem("caution", AlertKind.NOTICE, text, text, text, 3), rig.now());
        rig.monitor.board().report(Condition.ofSystem("fault", AlertKind.SYSTEM_FAULT, text, text, text, 3), rig.now());
        assertThat(rig.runTo(4).alerts())
                .extracting(Alert::state)
                .containsExactly(AlertState.ACTIVE, AlertState.ACKNOWLEDGED);
        assertThat(rig.runTo(6).only().state()).isEqualTo(AlertState.RECTIFIED);
    }

    @Property(seed = "3", tries = 60)
    void whateverTheCrewDidBeforeAnOverloadStandsAsAnAlarmUntilAcknowledged(
            @ForAll @Size(max = 12) List<@IntRange(max = 4) Integer> steps) {
        Rig rig = new Rig(200, bow("A")).runTo(2);
        double timeS = 2;
        boolean unseenOverload = false;
        for (int step : steps) {
            double peakAtS = timeS + 0.5;
            rig.load("A", t -> impact(t, peakAtS, step == 0 ? 1200 : step == 1 ? 900 : 0));
            if (step == 2) {
                rig.acknowledge();
            } else if (step == 3) {
                rig.monitor.board().silence(rig.now());
            }
            unseenOverload = step == 0 || (unseenOverload && step != 2);
            timeS += 12;
            rig.runTo(timeS);
            assertThat(rig.alerts().stream()
                            .anyMatch(alert ->
                                    alert.kind() == AlertKind.ALARM && alert.state() != AlertState.ACKNOWLEDGED))
                    .isEqualTo(unseenOverload);
        }
    }
}
