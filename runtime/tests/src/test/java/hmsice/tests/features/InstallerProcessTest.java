package hmsice.tests.features;

import static hmsice.tests.features.Vendor.DRIVER;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import hmsice.api.Json;
import hmsice.tests.support.Product;
import hmsice.tests.support.TestShip;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Changes against {@code kill -9}, and {@code run --safe}. */
public class InstallerProcessTest {
    private static final int RANDOM_KILLS = 2;

    @Rule
    public final TemporaryFolder temporary = new TemporaryFolder();

    private Path home;

    @Test
    public void aKillHalfWayLeavesTheOldVersionOrTheNewAndNeverLosesAReportedChange() throws Exception {
        home = temporary.newFolder("h").toPath();
        TestShip.write(home, "instruments:\n  - {id: daq, driver: test}\n");
        Vendor vendor = new Vendor(
                temporary.newFolder().toPath(),
                arguments -> Product.run(arguments).exitCode());
        vendor.beTrustedIn(home);
        Path hanging = vendor.build(DRIVER, "2.0.0", "hangs");
        List<Path> versions = List.of(vendor.build(DRIVER, "1.0.0", "works"), vendor.build(DRIVER, "1.0.1", "works"));

        try (Product system = run()) {
            install(versions.get(0));
            try (Product installing = Product.start("feature", "install", hanging, "--home", home)) {
                await().atMost(Product.PATIENCE).until(() -> Files.exists(vendor.mark("2.0.0")));
                system.kill();
                await().atMost(Product.PATIENCE).until(() -> installing.err().contains("did not answer"));
            }
        }
        Product.Result dead = Product.run("feature", "list", "--home", home);
        assertThat(dead.exitCode()).isEqualTo(2);
        assertThat(dead.err()).contains("is not running in " + home);

        List<String> possible = List.of("1.0.0 active");
        Random random = new Random(4);
        for (int kill = 0; kill < RANDOM_KILLS; kill++) {
            try (Product system = run()) {
                assertThat(standing(ask(Map.of("action", "list")).get("overview"), DRIVER))
                        .isIn(possible);
                CompletableFuture<Void> killed = CompletableFuture.runAsync(
                        system::kill,
                        CompletableFuture.delayedExecutor(200 + random.nextInt(500), TimeUnit.MILLISECONDS));
                swapUntilKilled(versions);
                killed.join();
                possible = List.of("1.0.0 active", "1.0.1 active");
            }
        }
        try (Product system = run()) {
            assertThat(standing(ask(Map.of("action", "list")).get("overview"), DRIVER))
                    .isIn(possible);
            assertThat(home.resolve("features")).isDirectoryNotContaining("glob:**damaged*");
            ask(order("licence", vendor.licence("Turn", "2999-01-01")));
            install(versions.get(1));
            assertThat(standing(feature("enable", "ext-turn").json(), "ext-turn"))
                    .endsWith("active");
            system.kill();
        }
        try (Product unused = run("--safe")) {
            JsonNode listed = feature("list").json();
            assertThat(standing(listed, DRIVER)).isEqualTo("1.0.1 active");
            assertThat(standing(listed, "ext-turn")).endsWith("held");
            assertThat(feature("enable", "ext-turn").err()).contains("only drivers start under --safe");
        }
    }

    private void swapUntilKilled(List<Path> versions) {
        assertThatThrownBy(() -> {
                    for (int swap = 0; ; swap++) {
                        install(versions.get(swap % 2));
                    }
                })
                .isInstanceOf(IOException.class);
    }

    private Product run(String... options) throws IOException {
        Product system = Product.start(Stream.concat(Stream.of("run", "--home", home, "--port", 0), Stream.of(options))
                .toArray());
        system.address();
        return system;
    }

    private Product.Result feature(String... arguments) throws Exception {
        return Product.run(Stream.of(List.of("feature"), List.of(arguments), List.of("--json", "--home", home))
                .flatMap(List::stream)
                .toArray());
    }

    private void install(Path file) throws IOException {
        JsonNode outcome = ask(order("install", file));
        assertThat(outcome.get("done").asBoolean()).as(outcome.toString()).isTrue();
    }

    private static Map<String, Object> order(String action, Path file) throws IOException {
        return Map.of(
                "action",
                action,
                "subject",
                "file",
                "content",
                Files.readAllBytes(file),
                "who",
                "test",
                "role",
                "owner");
    }

    /** Straight to the socket, so that a kill lands inside a change and not in a command's start-up. */
    private JsonNode ask(Map<String, Object> order) throws IOException {
        try (SocketChannel socket =
                SocketChannel.open(UnixDomainSocketAddress.of(home.resolve("run/control/socket")))) {
            Channels.newOutputStream(socket)
                    .write(("{\"format\":1,\"name\":\"feature\"}\n" + Json.string(order)).getBytes(UTF_8));
            socket.shutdownOutput();
            String answer = new String(Channels.newInputStream(socket).readAllBytes(), UTF_8);
            JsonNode outcome =
                    Json.read(answer.substring(answer.indexOf('\n') + 1).getBytes(UTF_8), JsonNode.class);
            if (outcome.isMissingNode()) {
                throw new IOException("no answer");
            }
            return outcome;
        }
    }

    private static String standing(JsonNode listing, String id) {
        return listing.get("features")
                .valueStream()
                .filter(row -> row.get("id").asText().equals(id))
                .map(row -> row.get("version").asText() + " " + row.get("state").asText())
                .findFirst()
                .orElse("absent");
    }
}
