package hmsice.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import hmsice.api.Json;
import hmsice.tests.support.Product;
import hmsice.tests.support.TestShip;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** The life of the process, as an operator meets it. */
public class ProcessTest {
    @Rule
    public final TemporaryFolder temporary = new TemporaryFolder();

    private static JsonNode status(URI address) throws Exception {
        HttpRequest request =
                HttpRequest.newBuilder(address.resolve("/api/status")).build();
        return Json.read(
                HttpClient.newHttpClient()
                        .send(request, HttpResponse.BodyHandlers.ofByteArray())
                        .body(),
                JsonNode.class);
    }

    private static JsonNode zeros(Path home) throws IOException {
        return Json.read(Files.readAllBytes(home.resolve("state/monitor.json")), JsonNode.class)
                .at("/data/chain/zeros");
    }

    private static JsonNode awaitAllPointsKnown(URI address) throws Exception {
        await().atMost(Product.PATIENCE).until(() -> {
            List<String> statuses = status(address).get("points").findValuesAsText("status");
            return !statuses.isEmpty() && statuses.stream().filter("ok"::equals).count() >= statuses.size() - 2;
        });
        return status(address).get("passage");
    }

    @Test
    public void theDemoKeepsItsPassageThroughAKillAndStopsCleanlyOnSigterm() throws Exception {
        Path home = temporary.getRoot().toPath().resolve("a home 船");
        JsonNode passage;
        JsonNode zeros;
        try (Product first = Product.start("demo", "--port", 0, "--home", home)) {
            passage = awaitAllPointsKnown(first.address());
            await().until(() -> !zeros(home).isEmpty());
            zeros = zeros(home);

            Product.Result second = Product.run("demo", "--port", 0, "--home", home);
            assertThat(second.exitCode()).isEqualTo(2);
            assertThat(second.err())
                    .contains("already in use by HMS-ICE process")
                    .doesNotContain("\tat ");

            assertThat(watchWithMosquitto(home).get("running").asBoolean()).isTrue();
            first.kill();
        }
        try (Product resumed = Product.start("demo", "--port", 0, "--home", home)) {
            assertThat(awaitAllPointsKnown(resumed.address())).isEqualTo(passage);
            Product.Result stopped = resumed.terminate();
            assertThat(stopped.exitCode()).as(stopped.err()).isZero();
            assertThat(stopped.err()).doesNotContain("ERROR", "Exception", "\tat ");
        }
        assertThat(zeros(home).properties()).containsAll(zeros.properties());
    }

    private static JsonNode watchWithMosquitto(Path home) throws Exception {
        JsonNode login = Json.read(Files.readAllBytes(home.resolve("run/bus.json")), JsonNode.class)
                .get("data");
        Process watcher = new ProcessBuilder(
                        "mosquitto_sub",
                        "-h",
                        "127.0.0.1",
                        "-p",
                        login.get("port").asText(),
                        "-u",
                        login.get("username").asText(),
                        "-P",
                        login.get("password").asText(),
                        "-t",
                        "hmsice/v1/state/passage",
                        "-C",
                        "1",
                        "-W",
                        "60")
                .start();
        return Json.read(watcher.getInputStream().readAllBytes(), JsonNode.class);
    }

    @Test
    public void theDemoRefusesAShipsOwnHomeAndLeavesItUntouched() throws Exception {
        Path home = temporary.getRoot().toPath();
        TestShip.write(home, "");
        Product.Result result = Product.run("demo", "--home", home, "--port", 0);
        assertThat(result.exitCode()).isEqualTo(2);
        assertThat(result.err()).contains("not a home made by hms-ice demo");
        assertThat(home.toFile().list()).containsExactlyInAnyOrder("ship.yaml", "points.csv");
    }

    @Test
    public void aPortInUseIsNamed() throws Exception {
        Path home = temporary.getRoot().toPath();
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            TestShip.write(home, "");
            Product.Result display = Product.run("run", "--home", home, "--port", taken.getLocalPort());
            TestShip.write(home, "bus: {port: " + taken.getLocalPort() + "}\n");
            Product.Result bus = Product.run("run", "--home", home, "--port", 0);
            for (Product.Result result : List.of(display, bus)) {
                assertThat(result.exitCode()).isEqualTo(2);
                assertThat(result.err())
                        .contains(String.valueOf(taken.getLocalPort()), "in use")
                        .doesNotContain("\tat ");
            }
        }
    }

    @Test
    public void initMakesAHomeThatPassesCheck() throws Exception {
        Path home = temporary.getRoot().toPath().resolve("new");
        assertThat(Product.run("init", home, "--json").json().get("home").asText())
                .isEqualTo(home.toString());
        Product.Result check = Product.run("check", "--ship", home.resolve("ship.yaml"), "--json");
        assertThat(check.exitCode()).as(check.err()).isZero();
        assertThat(check.json().get("points")).isNotEmpty();
    }
}
