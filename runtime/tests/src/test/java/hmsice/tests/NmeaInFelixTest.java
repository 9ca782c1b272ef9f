package hmsice.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.Assume.assumeTrue;

import hmsice.api.Json;
import hmsice.api.Text;
import hmsice.api.bus.Bus;
import hmsice.api.bus.Topics;
import hmsice.api.journal.Journal;
import hmsice.api.journal.JournalEntry;
import hmsice.api.monitor.Alert;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.AlertState;
import hmsice.api.monitor.Alerts;
import hmsice.api.monitor.Condition;
import hmsice.api.monitor.Monitor;
import hmsice.api.voyage.Measure;
import hmsice.api.voyage.ShipFeed;
import hmsice.api.voyage.TrackPoint;
import hmsice.tests.support.InFelix;
import hmsice.tests.support.Product;
import hmsice.tests.support.TestShip;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.junit.Test;
import org.osgi.framework.wiring.BundleWiring;

/** The NMEA source in a running system: real sockets and a pseudo-terminal on one side, the base on the other. */
public class NmeaInFelixTest extends InFelix {
    private static byte[] sentence(String body) {
        return "$%s*%02X\r\n"
                .formatted(body, body.chars().reduce(0, (sum, each) -> sum ^ each))
                .getBytes(UTF_8);
    }

    private static String next(BufferedReader in, String pattern) {
        return in.lines()
                .limit(500)
                .filter(Pattern.compile(pattern).asPredicate())
                .findFirst()
                .orElseThrow();
    }

    private static Alert awaitAlert(List<Alert> changes, String id, AlertState state) {
        Predicate<Alert> wanted = alert -> alert.id().equals(id) && alert.state() == state;
        await().atMost(Product.PATIENCE).until(() -> changes.stream().anyMatch(wanted));
        return changes.stream().filter(wanted).findFirst().orElseThrow();
    }

    private Path runWithPort(String port) throws IOException {
        Path home = temporary.newFolder().toPath();
        TestShip.write(home, "sources:\n  nmea:\n    ports:\n      - {" + port + "}\n");
        run(home);
        return home;
    }

    private void raise(String id, AlertKind kind) {
        Text text = Text.untranslated(id);
        service(Bus.class).publish(Topics.CONDITION, Condition.ofSystem(id, kind, text, text, text, 600));
    }

    @Test
    public void anAcknowledgementOnEitherSideShowsOnBoth() throws Exception {
        try (ServerSocket panel = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            panel.setSoTimeout((int) Product.PATIENCE.toMillis());
            runWithPort("id: cam, type: tcp, host: 127.0.0.1, alerts: acknowledge, hull_stress_s: 1, port: "
                    + panel.getLocalPort());
            List<Alert> changes = collect(Topics.ALERT_CHANGED);
            try (Socket cam = panel.accept()) {
                cam.setSoTimeout(panel.getSoTimeout());
                BufferedReader in = new BufferedReader(new InputStreamReader(cam.getInputStream(), UTF_8));
                next(in, "HSHBT,30,A");
                next(in, "HSHSS,A,,V");

                raise("theirs", AlertKind.ALARM);
                String numbers =
                        "HMS,10001," + next(in, "HSALF.*,A,V,HMS,10001,").split(",", -1)[10];
                cam.getOutputStream().write(sentence("CAACN,," + numbers + ",O,C"));
                next(in, "HSARC,.*" + numbers + ",O");
                cam.getOutputStream().write(sentence("CAACN,," + numbers + ",S,C"));
                awaitAlert(changes, "theirs", AlertState.SILENCED);
                cam.getOutputStream().write(sentence("CAACN,," + numbers + ",A,C"));
                assertThat(awaitAlert(changes, "theirs", AlertState.ACKNOWLEDGED)
                                .acknowledgedBy())
                        .isEqualTo("nmea:cam");
                next(in, "HSALF.*,A,A," + numbers);

                raise("ours", AlertKind.INSPECTION);
                next(in, "HSALF.*,W,V,HMS,10003,");
                service(Monitor.class)
                        .acknowledge(
                                "ours",
                                awaitAlert(changes, "ours", AlertState.ACTIVE).announcement(),
                                "officer");
                next(in, "HSALF.*,W,A,HMS,10003,");
            }
        }
    }

    @Test
    public void aSerialPortOutlivesASwapOfTheBundleAndItsLossIsACaution() throws Exception {
        assumeTrue(
                "skipped: needs Linux's script",
                Files.isExecutable(Path.of("/usr/bin/script")) && Files.exists(Path.of("/proc")));
        Process terminal = new ProcessBuilder(
                        "/usr/bin/script", "-qc", "stty raw -echo; tty; exec sleep 600", "/dev/null")
                .start();
        try {
            Path home = runWithPort("id: gps, type: serial, stale_s: 2, device: "
                    + terminal.inputReader(UTF_8).readLine().strip());
            try (ShipFeed ship = new ShipFeed(service(Bus.class), service(InstantSource.class))) {
                Set<ClassLoader> loaders = new HashSet<>();
                for (int lat = 70; lat < 73; lat++) {
                    if (lat > 70) {
                        assertThat(command("feature", "disable", "source-nmea", "--home", home))
                                .isZero();
                        assertThat(command("feature", "enable", "source-nmea", "--home", home))
                                .isZero();
                    }
                    sailAt(lat, terminal.getOutputStream(), ship);
                    loaders.add(sourceLoader());
                }
                assertThat(loaders).hasSize(3);

                List<Alerts> states = collect(Topics.ALERTS);
                terminal.destroyForcibly();
                await().atMost(Product.PATIENCE).until(() -> Double.isNaN(ship.value(Measure.LAT)));
                await().atMost(Product.PATIENCE)
                        .until(() -> states.stream()
                                .flatMap(state -> state.alerts().stream())
                                .anyMatch(alert -> alert.id().equals("nmea/port/gps")
                                        && alert.kind() == AlertKind.NOTICE
                                        && alert.danger().en().contains("not connected")));
            }
            JournalEntry first = service(Journal.class)
                    .read(TrackPoint.KIND, Instant.MIN, Instant.MAX, 100)
                    .get(0);
            assertThat(Json.read(first.data(), TrackPoint.class).lat()).isEqualTo(70);
        } finally {
            terminal.destroyForcibly();
        }
    }

    private static void sailAt(int lat, OutputStream line, ShipFeed ship) {
        await().atMost(Product.PATIENCE).until(() -> {
            line.write(sentence("GPGLL," + lat + "00.00,N,07000.00,E"));
            line.flush();
            return ship.value(Measure.LAT) == lat;
        });
    }

    private ClassLoader sourceLoader() {
        return Arrays.stream(context.getBundles())
                .filter(bundle -> "hmsice.source-nmea".equals(bundle.getSymbolicName()))
                .map(bundle -> bundle.adapt(BundleWiring.class).getClassLoader())
                .findFirst()
                .orElseThrow();
    }
}
