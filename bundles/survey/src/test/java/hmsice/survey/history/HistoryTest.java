package hmsice.survey.history;

import static hmsice.survey.Voyage.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hmsice.api.BadInputException;
import hmsice.api.Text;
import hmsice.api.archive.Archive;
import hmsice.api.ice.IceReport;
import hmsice.api.monitor.Alert;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.AlertState;
import hmsice.api.ship.Gauge;
import hmsice.api.ship.Ship;
import hmsice.api.voyage.TrackPoint;
import hmsice.survey.Voyage;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HistoryTest {
    private static final Ship SHIP =
            Voyage.ship("Test", Voyage.point("A", Gauge.UNIAXIAL, 206), Voyage.point("B", Gauge.UNIAXIAL, 206));

    /** A reads 300 µε unloaded, carries 400 more from 5 s on, and is struck to 900 in all at 20 s. B was never zeroed. */
    private final Voyage voyage = new Voyage()
            .passage(SHIP, 60)
            .note(1, "zeroed", Map.of("zeros", Map.of("A", Map.of("value", 300))))
            .strain(
                    "A",
                    0,
                    60,
                    t -> 300 + 400 * Math.max(0, Math.min(1, t - 4)) + 500 * Math.exp(-Math.pow((t - 20) / 0.1, 2)))
            .strain("B", 0, 60, t -> 700);

    private final History history = voyage.history();

    private static double greatest(List<Double> values) {
        return values.stream().filter(Double::isFinite).reduce(Double.NaN, (a, b) -> a > b ? a : b);
    }

    private Reanalysis analyse(OtherThresholds thresholds) throws IOException {
        StoredPassage passage = history.passage("1");
        return Reanalysis.of(history, passage, passage.span(), thresholds, time -> {});
    }

    @Test
    void aViewThatStartsUnderLoadUsesThePassagesZero() throws IOException {
        Trace trace = Trace.of(history, "A", new Span(at(30), at(30.05)));
        assertThat(trace.source()).isEqualTo(Trace.Source.SAMPLES);
        assertThat(trace.maxMpa()).hasSize(10).allSatisfy(mpa -> assertThat(mpa).isCloseTo(0.4 * 206, within(0.1)));
    }

    @Test
    void aWideViewKeepsThePeakAndShowsNothingAsUnknown() throws IOException {
        Trace trace = Trace.of(history, "A", new Span(at(0), at(100)));
        assertThat(trace.source()).isEqualTo(Trace.Source.ENVELOPE);
        assertThat(greatest(trace.index())).isCloseTo(0.9, within(0.002));
        assertThat(trace.index().subList(481, 800)).allMatch(index -> index.isNaN());
        assertThat(Trace.of(history, "B", new Span(at(0), at(10))).index()).allMatch(index -> index.isNaN());
    }

    @Test
    void longViewsComeFromTheStatistics() throws IOException {
        voyage.minute(0, "A", 185, 0.9).minute(700, "A", 250, 1.2);
        Trace day = Trace.of(history, "A", new Span(at(0), at(86_400)));
        assertThat(day.source()).isEqualTo(Trace.Source.MINUTES);
        assertThat(day.timeS().get(day.index().indexOf(1.2)))
                .isCloseTo((double) at(700 * 60).getEpochSecond(), within(120.0));
        assertThat(greatest(
                        Trace.of(history, "", new Span(at(0), at(30 * 86_400))).index()))
                .isEqualTo(1.2);
    }

    @Test
    void rebalancingAndANewThresholdHoldFromTheirTimeOn() throws IOException {
        voyage.note(40, "rebalanced", Map.of("shifts_ue", Map.of("A", 50)))
                .note(50, Archive.SETUP, Voyage.ship("Test", Voyage.point("A", Gauge.UNIAXIAL, 103)));
        for (double[] expected : new double[][] {{39, 0.4}, {40, 0.35}, {51, 0.7}}) {
            assertThat(greatest(Trace.of(history, "A", new Span(at(expected[0]), at(expected[0] + 1)))
                            .index()))
                    .isCloseTo(expected[1], within(0.002));
        }
    }

    @Test
    void otherThresholdsGiveOtherAlerts() throws IOException {
        Reanalysis recorded = analyse(OtherThresholds.AS_RECORDED);
        assertThat(recorded.alerts()).extracting(PastAlert::kind).containsExactly(AlertKind.WARNING);
        assertThat(recorded.alerts().get(0).raisedAt()).isBetween(at(19.85), at(20));
        assertThat(recorded.points().get(0).maxStressMpa()).isCloseTo(0.9 * 206, within(0.5));
        assertThat(recorded.points().get(1).level())
                .as("B is unknown, not normal")
                .isNull();
        assertThat(recorded.storedS()).isCloseTo(60, within(0.1));

        Reanalysis lower = analyse(new OtherThresholds(0.75, Map.of()));
        assertThat(lower.alerts()).extracting(PastAlert::kind).containsExactly(AlertKind.ALARM);
        assertThat(lower.alerts().get(0).peakIndex()).isCloseTo(1.2, within(0.005));
        assertThat(analyse(new OtherThresholds(0.5, Map.of("A", 300.0))).alerts())
                .isEmpty();
        assertThatThrownBy(() -> analyse(new OtherThresholds(0, Map.of("a", 300.0))))
                .hasMessageContainingAll("scale", "did you mean 'A'");
    }

    @Test
    void aReplayThatStartsAfterAnImpactShowsItsStandingAlert() throws IOException {
        List<Frame> frames =
                Frame.replay(history, history.passage("last"), new Span(at(25), at(35)), OtherThresholds.AS_RECORDED);
        assertThat(frames.size()).isBetween(39, 41);
        assertThat(frames.get(0).alerts())
                .extracting(Frame.Shown::priority)
                .containsExactly(AlertKind.Priority.WARNING);
        assertThat(frames.get(38).alerts()).isEmpty();
    }

    private void change(
            double seconds, String kind, AlertKind level, AlertState state, long announcement, double peak, String by) {
        Text text = Text.untranslated(level.key());
        voyage.note(
                seconds,
                kind,
                new Alert(
                        "stress/bow-port",
                        level,
                        level.priority(),
                        state,
                        announcement,
                        at(10),
                        at(seconds),
                        text,
                        null,
                        List.of("A"),
                        peak,
                        text,
                        List.of(),
                        by));
    }

    @Test
    void anAlertIsShownAtItsWorstWithWhoAcknowledgedItEvenAfterThePassage() throws IOException {
        change(10, Archive.ALERT, AlertKind.WARNING, AlertState.ACTIVE, 1, 0.85, null);
        change(11, Archive.ALERT, AlertKind.ALARM, AlertState.ACTIVE, 2, 1.05, null);
        change(45, Archive.ALERT_PEAK, AlertKind.ALARM, AlertState.ACTIVE, 2, 1.4, null);
        change(55, Archive.ALERT, AlertKind.ALARM, AlertState.RECTIFIED, 2, 1.4, null);
        change(90, Archive.ALERT, AlertKind.ALARM, AlertState.NORMAL, 2, 1.4, "master");

        assertThat(PastAlert.in(voyage, new Span(at(0), at(60))))
                .singleElement()
                .satisfies(alert -> {
                    assertThat(alert.kind()).isEqualTo(AlertKind.ALARM);
                    assertThat(alert.peakAt()).isEqualTo(at(45));
                    assertThat(alert.announcedAt()).containsExactly(at(10), at(11));
                    assertThat(alert.endedAt()).isEqualTo(at(55));
                    assertThat(alert.acknowledgements())
                            .containsExactly(new PastAlert.Acknowledgement("master", at(90)));
                });
        assertThat(PastAlert.in(voyage, new Span(at(60), at(100)))).isEmpty();
    }

    @Test
    void anOldFixOrIceFromBeforeARestartIsUnknown() throws IOException {
        voyage.note(5, TrackPoint.KIND, Map.of("lat", 70, "lon", 58))
                .note(5, IceReport.KIND, Map.of("summary", Text.untranslated("7/10")))
                .note(500, Archive.SYSTEM_STARTED, Map.of());
        assertThat(Surroundings.at(voyage, at(20)).track().lat()).isEqualTo(70);
        assertThat(Surroundings.at(voyage, at(400))).isEqualTo(new Surroundings(null, Text.untranslated("7/10")));
        assertThat(Surroundings.at(voyage, at(600)).ice()).isNull();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-01-01",
                "2026-01-01 00:00",
                "2026-01-01T00:00:00.000Z",
                "2026-01-01T08:00+08:00",
                " 2026-01-01 00:00 UTC"
            })
    void timesAreReadAsPeopleWriteThem(String typed) {
        assertThat(Span.time(typed)).isEqualTo(Voyage.T0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"01/02/2026", "2026-02-30", "2026-01-01T25:00", ""})
    void aDoubtfulTimeIsRefused(String typed) {
        assertThatThrownBy(() -> Span.time(typed)).isInstanceOf(BadInputException.class);
    }
}
