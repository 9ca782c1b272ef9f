package hmsice.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import hmsice.tests.support.Checkout;
import hmsice.tests.support.Product;
import hmsice.tests.support.TestShip;
import hmsice.tests.support.WebClient;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.awaitility.core.ThrowingRunnable;
import org.junit.After;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** A main system and a node as two processes, with Debian's Mosquitto between them. Point A is the node's. */
public class TwoComputersTest {
    private static final int RATE_HZ = 200;

    @Rule
    public final TemporaryFolder temporary = new TemporaryFolder();

    private final List<Process> brokers = new ArrayList<>();
    private Path root;
    private int port;
    private WebClient bridge;

    @After
    public void stopBrokers() {
        brokers.forEach(broker -> broker.destroyForcibly().onExit().join());
    }

    @Test
    public void anOverloadAtTheNodeAlarmsAndEveryBlindMomentIsShownAndRecorded() throws Exception {
        root = temporary.getRoot().toPath();
        port = Checkout.freePort();
        startBroker();
        Path home = home("main");
        Matcher password = Pattern.compile("bridge +(\\S+)")
                .matcher(Product.run("init", home).out());
        assertThat(password.find()).isTrue();

        try (Product main = Product.start("run", "--home", home, "--port", 0);
                Product node = Product.start("node", "--home", home("bow"))) {
            bridge = new WebClient(main.address());
            bridge.withPassword("bridge", password.group(1)).post("/api/passage/start", Map.of());
            eventually(() -> assertThat(alert("stress/bow-port")).contains("\"kind\":\"alarm\""));
            eventually(() -> assertThat(points()).containsExactly("ok", "ok"));

            stopBrokers();
            eventually(() -> assertThat(points()).containsExactly("failed", "ok"));
            eventually(() -> assertThat(alert("bus/broker")).contains("system-fault", "bow are not monitored"));
            startBroker();
            eventually(() -> assertThat(points()).containsExactly("ok", "ok"));

            node.kill();
            // Held, since a node that is still catching up shows the same for a moment.
            await().atMost(Product.PATIENCE)
                    .during(Duration.ofSeconds(2))
                    .untilAsserted(() -> assertThat(points()).containsExactly("failed", "ok"));
            eventually(() -> assertThat(alert("instrument/far")).contains("sensor-fault", "node bow does not answer"));

            String log = main.terminate().err();
            assertThat(log + node.err()).doesNotContain("secret", "\tat ");
            assertThat(log.substring(log.indexOf("Stopping"))).doesNotContain("no-driver");
        }
        assertThat(root.resolve("bow/data")).doesNotExist();
        assertThat(journal(home))
                .anyMatch(entry -> entry.startsWith("broker-restored") && entry.contains("\"seconds\":"))
                .anyMatch(entry -> entry.startsWith("gap") && entry.contains("node bow does not answer"))
                .noneMatch(entry -> entry.contains("secret"));
    }

    private void startBroker() throws IOException {
        Path serve = Checkout.ROOT.resolve("runtime/tests/mosquitto/serve");
        brokers.add(new ProcessBuilder(serve.toString(), root.toString(), "" + port).start());
        eventually(() -> assertThat(root.resolve(port + ".conf")).exists());
    }

    /** The same on both computers but for the login. Only A meets ice: 1,300 µε, from 1.5 to 2 s. */
    private Path home(String login) throws IOException {
        Path home = Files.createDirectory(root.resolve(login));
        TestShip.write(home, """
                bus:
                  broker:
                    url: mqtts://127.0.0.1:%d
                    ca_file: ../ca.pem
                    username: %s
                    password_file: ../%<s.password
                instruments:
                  - {id: far, node: bow, driver: replay, file: A.csv, loop: true}
                  - {id: near, driver: replay, file: B.csv, loop: true}
                """.formatted(port, login));
        Files.writeString(
                home.resolve("points.csv"), "B,frame,uniaxial,B,stern,port,10,8,206\n", StandardOpenOption.APPEND);
        for (String channel : List.of("A", "B")) {
            Random noise = new Random(1);
            StringBuilder rows = new StringBuilder("time," + channel + "\n");
            for (int scan = 0; scan < 10 * RATE_HZ; scan++) {
                double timeS = scan / (double) RATE_HZ;
                double loadUe = channel.equals("A") && timeS >= 1.5 && timeS < 2 ? 1300 : 0;
                rows.append(timeS)
                        .append(',')
                        .append(loadUe + noise.nextGaussian())
                        .append('\n');
            }
            Files.writeString(home.resolve(channel + ".csv"), rows);
        }
        return home;
    }

    private static void eventually(ThrowingRunnable assertion) {
        await().atMost(Product.PATIENCE).untilAsserted(assertion);
    }

    private List<String> points() throws IOException {
        return bridge.get("/api/status").json().get("points").findValuesAsText("status");
    }

    private String alert(String id) throws IOException {
        for (JsonNode alert : bridge.get("/api/status").json().get("alerts")) {
            if (alert.get("id").asText().equals(id)) {
                return alert.toString();
            }
        }
        return "";
    }

    private static List<String> journal(Path home) throws SQLException {
        List<String> entries = new ArrayList<>();
        try (Connection journal = DriverManager.getConnection("jdbc:h2:file:" + home.resolve("data/journal"));
                Statement statement = journal.createStatement();
                ResultSet rows = statement.executeQuery("SELECT kind, data FROM journal")) {
            while (rows.next()) {
                entries.add(rows.getString(1) + " " + rows.getString(2));
            }
        }
        return entries;
    }
}
