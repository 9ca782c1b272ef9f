package hmsice.bridge.live;

import static org.assertj.core.api.Assertions.assertThat;

import hmsice.api.Text;
import hmsice.api.driver.InstrumentStatus;
import hmsice.api.driver.InstrumentStatus.State;
import hmsice.api.monitor.Alert;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.AlertState;
import hmsice.api.monitor.Passage;
import hmsice.api.monitor.PointState;
import hmsice.api.ship.Point;
import hmsice.api.ship.Region;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class HealthAndMetricsTest {
    private static final String ODD_NAME = "a \"b\" \\ 冰\n} 1";
    private static final List<Point> POINTS =
            List.of(HistoryTest.point(ODD_NAME, Region.BOW, 200), HistoryTest.point("dead", Region.BOW, 200));
    private static final PointState READ = new PointState(ODD_NAME, PointState.Status.OK, 0.25, 50, 0.5, 0.5, null);
    private static final PointState DEAD =
            new PointState("dead", PointState.Status.FAILED, Double.NaN, Double.NaN, Double.NaN, Double.NaN, null);

    private boolean stale;
    private boolean running = true;
    private boolean recording = true;
    private List<PointState> points = List.of(READ, DEAD);
    private List<Alert> alerts = List.of();
    private Optional<State> instrument = Optional.of(State.ONLINE);

    private Readings readings() {
        return new Readings(
                new Status(
                        false,
                        stale,
                        new Passage(1, running, null, null, null),
                        9_000_000_000L,
                        3,
                        List.of(),
                        alerts,
                        stale ? List.of() : points),
                POINTS,
                Map.of(
                        "rack",
                        instrument.map(state -> new InstrumentStatus(
                                "rack", "any", Instant.EPOCH, state, null, "", "", Double.NaN, 7, List.of()))),
                recording);
    }

    private List<String> failing() {
        HealthReport health = HealthReport.of(readings());
        List<String> names = health.checks().stream()
                .filter(check -> !check.healthy())
                .map(HealthReport.Check::name)
                .toList();
        assertThat(health.healthy()).isEqualTo(names.isEmpty());
        return names;
    }

    private static Alert alert(String id, AlertKind kind, AlertState state) {
        Text text = Text.untranslated(id);
        return new Alert(
                id,
                kind,
                kind.priority(),
                state,
                1,
                Instant.EPOCH,
                Instant.EPOCH,
                text,
                null,
                List.of(),
                Double.NaN,
                text,
                List.of(),
                null);
    }

    @Test
    void anOverloadOrOneDeadGaugeIsNoFaultOfTheSystemButReadingNothingIs() {
        alerts = List.of(alert("stress", AlertKind.ALARM, AlertState.ACTIVE));
        assertThat(failing()).isEmpty();
        assertThat(HealthReport.of(readings()).failedPoints()).containsExactly("dead");

        points = List.of(DEAD);
        assertThat(failing()).containsExactly("monitoring");
    }

    @Test
    void anInstrumentMustBeHeardOfAndMayRestOnlyBetweenPassages() {
        instrument = Optional.of(State.IDLE);
        assertThat(failing()).containsExactly("instruments");
        running = false;
        assertThat(failing()).isEmpty();

        instrument = Optional.empty();
        assertThat(failing()).containsExactly("instruments");
        assertThat(Metrics.of(readings()))
                .contains("hmsice_instrument_state{instrument=\"rack\",state=\"unknown\"} 1\n")
                .doesNotContain("lost_scans_total{");
    }

    @Test
    void aFaultCountsUntilItIsOverEvenIfAcknowledged() {
        alerts = List.of(
                alert("store/failing", AlertKind.SYSTEM_FAULT, AlertState.ACKNOWLEDGED),
                alert("other", AlertKind.SYSTEM_FAULT, AlertState.RECTIFIED));
        assertThat(failing()).containsExactly("store");

        alerts = List.of(alert("watchdog", AlertKind.SYSTEM_FAULT, AlertState.ACTIVE));
        assertThat(failing()).containsExactly("watchdog");

        alerts = List.of(alert("other", AlertKind.SYSTEM_FAULT, AlertState.SILENCED));
        recording = false;
        assertThat(failing()).containsExactly("store", "system");
    }

    @Test
    void aSilentBaseLeavesNoIndexAndNoCountOfAlerts() {
        stale = true;

        assertThat(failing()).containsExactly("monitoring", "watchdog", "store", "system");
        assertThat(Metrics.of(readings()))
                .contains("\nhmsice_healthy 0\n", "hmsice_point_status{point=\"dead\",status=\"stale\"} 1\n")
                .doesNotContain("_index{", "hmsice_alerts");
    }

    @Test
    void namesStayTextAndWhatIsUnknownHasNoSample() {
        alerts = List.of(alert("stress", AlertKind.ALARM, AlertState.ACTIVE));

        assertThat(Metrics.of(readings()).lines())
                .contains(
                        "hmsice_point_index{point=\"a \\\"b\\\" \\\\ 冰\\n} 1\",region=\"bow\",side=\"port\"} 0.25",
                        "hmsice_point_status{point=\"dead\",status=\"failed\"} 1",
                        "# TYPE hmsice_samples_total counter",
                        "hmsice_samples_total 9000000000",
                        "hmsice_alerts{kind=\"alarm\",state=\"active\"} 1",
                        "hmsice_alerts{kind=\"warning\",state=\"active\"} 0")
                .noneMatch(line ->
                        line.contains("_index{point=\"dead\"") || line.startsWith("hmsice_instrument_rate_hertz"));
    }
}
