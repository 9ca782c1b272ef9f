package hmsice.base.offline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.PointState;
import hmsice.api.samples.Channel;
import hmsice.api.samples.Quantity;
import hmsice.base.Rig;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class AnalysisTest {
    private final Random noise = new Random(1);

    private AnalysisReport analyse(double durationS, DoubleUnaryOperator loadUe, DoubleUnaryOperator scansSkipped) {
        Analysis analysis = new Analysis(
                Rig.ship(Rig.bow("A"), Rig.bow("absent")), List.of(new Channel("A", Quantity.MICROSTRAIN)), 200);
        for (int scan = 0; scan < durationS * 200; scan++) {
            double t = scan / 200.0;
            analysis.add(
                    scan + (long) scansSkipped.applyAsDouble(t),
                    new double[] {50 + loadUe.applyAsDouble(t) + noise.nextGaussian()});
        }
        return analysis.finish();
    }

    private static List<AnalysisReport.AlertResult> onA(AnalysisReport report) {
        return report.alerts().stream()
                .filter(alert -> alert.points().contains("A"))
                .toList();
    }

    @Test
    void eachOverloadIsListedOnceAtItsTime() {
        AnalysisReport report =
                analyse(60, t -> Rig.impact(t, 5, 1300) + Rig.impact(t, 30, 900) + Rig.impact(t, 59.99, 1200), t -> 0);
        assertThat(onA(report))
                .extracting(AnalysisReport.AlertResult::kind)
                .containsExactly(AlertKind.ALARM, AlertKind.WARNING, AlertKind.ALARM);
        assertThat(onA(report).get(0).timeS()).isCloseTo(5, within(0.1));
        assertThat(onA(report).get(1).timeS()).isCloseTo(30, within(0.1));
        assertThat(report.points().get(0).maxStressMpa()).isCloseTo(1300 * 0.206, withinPercentage(5));
    }

    @Test
    void aPointThatJoinsAStandingAlarmHasItsOwnTime() {
        List<Channel> channels =
                List.of(new Channel("A", Quantity.MICROSTRAIN), new Channel("B", Quantity.MICROSTRAIN));
        Analysis analysis = new Analysis(Rig.ship(Rig.bow("A"), Rig.bow("B")), channels, 200);
        for (int scan = 0; scan < 2000; scan++) {
            double t = scan / 200.0;
            analysis.add(scan, new double[] {
                Rig.impact(t, 3, 1300) + noise.nextGaussian(), Rig.impact(t, 8, 1300) + noise.nextGaussian()
            });
        }

        assertThat(analysis.finish().alerts()).singleElement().satisfies(alarm -> {
            assertThat(alarm.pointTimesS().get("A")).isCloseTo(3, within(0.1));
            assertThat(alarm.pointTimesS().get("B")).isCloseTo(8, within(0.1));
        });
    }

    @Test
    void aSlowRiseGivesAWarningAndThenAnAlarm() {
        List<AnalysisReport.AlertResult> alerts = onA(analyse(60, t -> Math.max(0, t - 2) * 20, t -> 0));
        assertThat(alerts)
                .extracting(AnalysisReport.AlertResult::kind)
                .containsExactly(AlertKind.WARNING, AlertKind.ALARM);
        assertThat(alerts.get(1).timeS()).isCloseTo(52, within(0.3));
    }

    @Test
    void aPointWithNoChannelHasFailedAndHasNoIndex() {
        AnalysisReport report = analyse(0.6, t -> 0, t -> 0);
        assertThat(report.points())
                .extracting(AnalysisReport.PointResult::status)
                .containsExactly(PointState.Status.OK, PointState.Status.FAILED);
        assertThat(report.points().get(1).maxIndex()).isNaN();
        assertThat(report.alerts())
                .extracting(AnalysisReport.AlertResult::kind)
                .containsExactly(AlertKind.SENSOR_FAULT);
    }

    @Test
    void aDaysGapIsAFaultAndKeepsTheZero() {
        AnalysisReport report = analyse(10, t -> t < 5 ? 0 : 600, t -> t < 5 ? 0 : 200 * 86_400);
        assertThat(onA(report)).extracting(AnalysisReport.AlertResult::kind).containsExactly(AlertKind.SENSOR_FAULT);
        assertThat(report.points().get(0).maxIndex()).isCloseTo(0.6, within(0.01));
        assertThat(report.points().get(0).failedS()).isCloseTo(86_400, within(3.0));
    }
}
