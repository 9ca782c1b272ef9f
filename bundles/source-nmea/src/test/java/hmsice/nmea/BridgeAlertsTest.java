package hmsice.nmea;

import static hmsice.nmea.Samples.NOON;
import static hmsice.nmea.Samples.sentence;
import static hmsice.nmea.Samples.tag;
import static org.assertj.core.api.Assertions.assertThat;

import hmsice.api.Text;
import hmsice.api.monitor.Alert;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.AlertState;
import hmsice.api.monitor.HullState;
import hmsice.api.monitor.Monitor;
import hmsice.api.monitor.PointState;
import hmsice.nmea.alerts.AlertCommands;
import hmsice.nmea.alerts.AlertReporter;
import hmsice.nmea.alerts.Instances;
import hmsice.nmea.alerts.StressReporter;
import hmsice.nmea.port.NmeaSettings;
import hmsice.nmea.port.Outbound;
import hmsice.nmea.port.PortSettings;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BridgeAlertsTest {
    private static final String STRESS = "stress/bow-port";

    private final NmeaSettings settings = Samples.settings(
            "id=cam type=tcp host=127.0.0.1 port=1 alerts=acknowledge",
            "id=vdr type=tcp host=127.0.0.1 port=2 alerts=report",
            "id=net type=udp port=3 send_to=127.0.0.1 send_port=4 alerts=acknowledge",
            "id=gps type=tcp host=127.0.0.1 port=5");
    private final List<Recorder> ports =
            settings.ports().stream().map(Recorder::new).toList();
    private final Recorder cam = ports.get(0);
    private final List<String> asked = new ArrayList<>();
    private boolean monitorAgrees = true;
    private AlertReporter reporter;
    private Instances instances;
    private Path file;

    private static final class Recorder implements Outbound {
        private final PortSettings settings;
        private final List<String> sent = new ArrayList<>();
        private boolean busy;

        Recorder(PortSettings settings) {
            this.settings = settings;
        }

        @Override
        public PortSettings settings() {
            return settings;
        }

        @Override
        public void send(List<String> message) {
            sent.addAll(message);
        }

        @Override
        public boolean offerRoutine(List<String> sentences) {
            return !busy && sent.addAll(sentences);
        }

        /** The bodies sent since the last call, each checked for its framing. */
        List<String> take() {
            List<String> bodies = sent.stream()
                    .map(line -> line.substring(1, line.length() - 3))
                    .toList();
            assertThat(sent)
                    .allMatch(line -> line.length() <= 80 && line.matches("\\$[ -}&&[^$*!\\\\]]+\\*.."))
                    .isEqualTo(bodies.stream().map(Samples::sentence).toList());
            sent.clear();
            return bodies;
        }
    }

    @BeforeEach
    void start(@TempDir Path home) {
        file = home.resolve("instances.json");
        restart();
    }

    private void restart() {
        instances = new Instances(file, NOON);
        reporter = new AlertReporter(ports, "HMS", instances);
    }

    private static Alert alert(String id, AlertKind kind, AlertState state, long announcement, String title) {
        Text text = Text.untranslated(title);
        return new Alert(
                id,
                kind,
                kind.priority(),
                state,
                announcement,
                NOON,
                NOON,
                text,
                null,
                List.of(),
                1,
                text,
                List.of(),
                null);
    }

    private List<String> show(Alert... alerts) {
        reporter.update(List.of(alerts), NOON);
        List<String> sent = cam.take();
        ports.forEach(Recorder::take);
        return sent;
    }

    private List<String> command(Recorder port, String line) {
        Monitor monitor = (Monitor) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Monitor.class}, (proxy, method, arguments) -> {
                    asked.add(method.getName() + Arrays.toString(arguments));
                    return new Monitor.Outcome(monitorAgrees, Text.untranslated(""));
                });
        new AlertCommands(settings, reporter, monitor)
                .obey(port, Samples.observation(line).sentence(), NOON);
        return port.take();
    }

    private void showAnAlarmAndACaution() {
        show(
                alert(STRESS, AlertKind.ALARM, AlertState.ACTIVE, 7, "Bow"),
                alert("rate/a", AlertKind.NOTICE, AlertState.ACKNOWLEDGED, 0, "Slow"));
    }

    @Test
    void anAlertKeepsItsNumbersThroughItsLifeAndEachChangeIsARevision() {
        assertThat(show(alert(STRESS, AlertKind.WARNING, AlertState.ACTIVE, 1, "Bow")))
                .containsExactly(
                        "HSALF,2,1,0,120000.00,B,W,V,HMS,10001,1,1,0,Hull load high",
                        "HSALF,2,2,0,,,,,HMS,10001,1,1,0,Bow");
        assertThat(show(alert(STRESS, AlertKind.WARNING, AlertState.ACTIVE, 1, "Bow")))
                .isEmpty();
        assertThat(show(alert(STRESS, AlertKind.ALARM, AlertState.ACTIVE, 2, "Bow"))
                        .get(0))
                .endsWith(",A,V,HMS,10001,1,2,0,Hull overload");
        assertThat(show(alert(STRESS, AlertKind.ALARM, AlertState.SILENCED, 2, "Bow"))
                        .get(0))
                .contains(",A,S,HMS,10001,1,3,");
        assertThat(show(alert(STRESS, AlertKind.ALARM, AlertState.RECTIFIED, 2, "Bow"))
                        .get(0))
                .contains(",A,U,HMS,10001,1,4,");
        assertThat(show().get(0)).contains(",A,N,HMS,10001,1,5,");
        assertThat(show()).isEmpty();
    }

    @Test
    void revisionsWrapFrom99To1() {
        List<String> last = List.of();
        for (int announcement = 1; announcement <= 100; announcement++) {
            last = show(alert(STRESS, AlertKind.ALARM, AlertState.ACTIVE, announcement, "Bow"));
        }
        assertThat(last.get(0)).startsWith("HSALF,2,1,9,").contains(",10001,1,1,0,");
    }

    @Test
    void aCautionIsActiveOnTheWireAndEndsWhenItBecomesAFault() {
        assertThat(show(alert("sensor/a", AlertKind.NOTICE, AlertState.ACKNOWLEDGED, 0, "A"))
                        .get(0))
                .contains(",C,V,HMS,10006,1,1,");
        assertThat(String.join("\n", show(alert("sensor/a", AlertKind.SENSOR_FAULT, AlertState.ACTIVE, 1, "A"))))
                .contains(",W,V,HMS,10004,1,1,", ",C,N,HMS,10006,1,2,");
    }

    @Test
    void instancesSurviveARestartAndADamagedFileIsSetAside() throws IOException {
        showAnAlarmAndACaution();
        instances.save();
        restart();
        Alert caution = alert("rate/a", AlertKind.NOTICE, AlertState.ACKNOWLEDGED, 0, "Slow");
        assertThat(show(caution).get(0)).contains(",10006,2,");
        Files.writeString(file, "{");
        restart();
        assertThat(show(caution).get(0)).contains(",10006,1,");
        assertThat(file.getParent()).isDirectoryContaining("glob:**.damaged-*");
    }

    @Test
    void theListAndHeartbeatComeInTimeAndNoListBeforeTheBaseHasSpoken() {
        reporter.advanceTo(NOON, false);
        assertThat(cam.take()).containsExactly("HSHBT,30,V,0");
        show();
        reporter.advanceTo(NOON, true);
        assertThat(cam.take()).containsExactly("HSHBT,30,A,1", "HSALC,01,01,00,0");
        show(IntStream.range(0, 4)
                .mapToObj(i -> alert("a" + i, AlertKind.ALARM, AlertState.ACTIVE, i, "A"))
                .toArray(Alert[]::new));
        reporter.advanceTo(NOON.plusSeconds(24), true);
        assertThat(cam.take()).isEmpty();
        reporter.advanceTo(NOON.plusSeconds(25), true);
        assertThat(cam.take())
                .containsExactly(
                        "HSHBT,30,A,2",
                        "HSALC,02,01,01,3,HMS,10001,1,1,HMS,10001,2,1,HMS,10001,3,1",
                        "HSALC,02,02,01,1,HMS,10001,4,1");
        assertThat(ports.get(3).take()).isEmpty();
    }

    @Test
    void aUsersTextStaysInItsField() {
        assertThat(show(alert("a", AlertKind.ALARM, AlertState.ACTIVE, 1, "a,b*\r\n$X^é船"))
                        .get(1))
                .endsWith(",0,a^2Cb^2A  ^24X^5E^E9?");
    }

    @Property(seed = "302", tries = 200)
    void anyTitleMakesSoundSentences(@ForAll String title) {
        file = Path.of("never-saved.json");
        restart();
        assertThat(show(alert("a", AlertKind.ALARM, AlertState.ACTIVE, 1, title)))
                .hasSize(2)
                .allMatch(body -> body.split(",", -1).length == 14 && !body.matches(".*\\^.?"));
    }

    @Test
    void acknowledgingAndSilencingReachTheMonitorAndARepeatIsAnswered() {
        showAnAlarmAndACaution();
        assertThat(command(cam, sentence("CAACN,120001,HMS,10001,1,A,C"))).isEmpty();
        assertThat(command(cam, sentence("CAACN,,,0,,S,C"))).isEmpty();
        assertThat(asked).containsExactly("acknowledge[stress/bow-port, 7, nmea:cam]", "silence[nmea:cam]");
        assertThat(command(ports.get(1), sentence("CAACN,,HMS,10006,2,Q,C"))).hasSize(2);
        assertThat(command(ports.get(1), sentence("CAACN,,,0,0,Q,C"))).hasSize(4);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "HMS,10001,1,O",
                "HMS,10001,9,A",
                "HMS,10001,0,A",
                "HMS,10001,,A",
                ",0,1,A",
                "HMS,10006,2,A",
                "ABC,10001,1,A",
                "HMS,10001,1,X",
                "HMS,10009,1,Q"
            })
    void whatCannotBeDoneIsRefused(String fields) {
        showAnAlarmAndACaution();
        assertThat(command(cam, sentence("CAACN,," + fields + ",C"))).containsExactly("HSARC,120000.00," + fields);
        assertThat(asked).isEmpty();
    }

    @Test
    void onlyASoundCommandOnAPortSetUpForItAcknowledges() {
        showAnAlarmAndACaution();
        String body = "CAACN,,HMS,10001,1,A,C";
        List<String> refusal = List.of("HSARC,120000.00,HMS,10001,1,A");
        assertThat(command(ports.get(1), sentence(body))).isEqualTo(refusal);
        assertThat(command(ports.get(1), sentence("CAACN,,,0,,S,C"))).containsExactly("HSARC,120000.00,,0,,S");
        assertThat(command(ports.get(3), sentence(body))).isEmpty();
        assertThat(command(cam, "$" + body)).isEqualTo(refusal);
        assertThat(command(cam, sentence("CAACN,,HMS,10001,1,A,R"))).isEqualTo(refusal);
        assertThat(asked).isEmpty();
        monitorAgrees = false;
        assertThat(command(cam, sentence(body))).isEqualTo(refusal);
    }

    @Test
    void onANetworkOtherEquipmentsCommandsAreLeftAlone() {
        showAnAlarmAndACaution();
        Recorder net = ports.get(2);
        assertThat(command(net, sentence("CAACN,,,3008,1,A,C"))).isEmpty();
        assertThat(command(net, tag("d:RA0001") + sentence("CAACN,,HMS,10001,1,A,C")))
                .isEmpty();
        assertThat(asked).isEmpty();
        command(net, tag("d:HS0001,s:CA0001") + sentence("CAACN,,HMS,10001,1,A,C"));
        assertThat(asked).hasSize(1);
    }

    @Test
    void hullStressCarriesThePeakEvenOverABusyLineAndUnknownIsNotZero() {
        StressReporter stress = new StressReporter(cam, Duration.ofSeconds(1), List.of("A,1", "B"), NOON);
        for (double stressMpa : new double[] {20, -180, 30}) {
            stress.add(new HullState(
                    NOON,
                    0,
                    0,
                    List.of(
                            new PointState("A,1", PointState.Status.OK, 0, stressMpa, 0, 0, null),
                            new PointState("B", PointState.Status.FAILED, Double.NaN, Double.NaN, 0, 0, null))));
            cam.busy = stressMpa != 30;
            stress.advanceTo(NOON.plusSeconds(1));
        }
        assertThat(cam.take()).containsExactly("HSHSS,A^2C1,-180.0,A", "HSHSS,B,,V");
        stress.advanceTo(NOON.plusSeconds(2));
        assertThat(cam.take()).containsExactly("HSHSS,A^2C1,,V", "HSHSS,B,,V");
    }
}
