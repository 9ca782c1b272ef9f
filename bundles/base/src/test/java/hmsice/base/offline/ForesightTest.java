package hmsice.base.offline;

import static org.assertj.core.api.Assertions.assertThat;

import hmsice.api.monitor.AlertKind;
import hmsice.api.samples.Channel;
import hmsice.api.samples.Quantity;
import hmsice.base.Rig;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ForesightTest {
    private static AnalysisReport analyse(double durationS, DoubleUnaryOperator loadUe) {
        Random noise = new Random(1);
        Analysis analysis = new Analysis(Rig.ship(Rig.bow("A")), List.of(new Channel("A", Quantity.MICROSTRAIN)), 200);
        for (int scan = 0; scan < durationS * 200; scan++) {
            analysis.add(scan, new double[] {50 + loadUe.applyAsDouble(scan / 200.0) + 2 * noise.nextGaussian()});
        }
        return analysis.finish();
    }

    private static double set(double t, double atS, double remainingUe) {
        return Rig.impact(t, atS, 1200) + (t > atS ? remainingUe : 0);
    }

    @Test
    void slowPressureGivesASafetyHintLongBeforeAnyWarning() {
        assertThat(analyse(600, t -> t / 2).alerts()).singleElement().satisfies(alert -> {
            assertThat(alert.kind()).isEqualTo(AlertKind.SAFETY_HINT);
            assertThat(alert.points()).containsExactly("A");
            assertThat(alert.timeS()).isLessThan(400);
        });
    }

    @ParameterizedTest
    @ValueSource(doubles = {120, -120})
    void strainThatStaysAfterALargeImpactAsksForAnInspection(double remainingUe) {
        AnalysisReport report = analyse(60, t -> set(t, 20, remainingUe) + Rig.impact(t % 3, 1, 300));
        assertThat(report.notes())
                .anyMatch(note -> note.contains("Possible permanent deformation: inspect port bow")
                        && note.matches(".*A .150.0 m from aft, 8.0 m above base. has stayed 2[3-6] MPa.*"));
        assertThat(report.alerts()).extracting(AnalysisReport.AlertResult::kind).containsExactly(AlertKind.ALARM);
    }

    @Test
    void otherOffsetsDoNot() {
        List<DoubleUnaryOperator> loads = List.of(
                t -> set(t, 20, 10),
                t -> Rig.impact(t, 20, 400) + (t > 20 ? 120 : 0),
                t -> t > 20 ? Math.min(900, (t - 20) * 9000) : 0,
                t -> set(t, 10, 0) + Math.max(0, t - 35) * 5,
                t -> (t > 2 && t < 30 ? 200 : 0) + Rig.impact(t, 30, 900));
        assertThat(loads)
                .allSatisfy(load -> assertThat(analyse(90, load).notes()).isEmpty());
    }
}
