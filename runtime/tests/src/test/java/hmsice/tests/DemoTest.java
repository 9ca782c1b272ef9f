package hmsice.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import hmsice.api.Json;
import hmsice.tests.support.Product;
import hmsice.tests.support.TestShip;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** {@code hms-ice demo} as a process. */
public class DemoTest {
    @Rule
    public final TemporaryFolder temporary = new TemporaryFolder();

    private static JsonNode status(URI address) throws IOException {
        try (InputStream in = address.resolve("/api/status").toURL().openStream()) {
            return Json.read(in.readAllBytes(), JsonNode.class);
        }
    }

    private static JsonNode awaitAllPointsRead(URI address) {
        return await().atMost(Product.PATIENCE)
                .until(
                        () -> status(address),
                        status -> status.get("points").findValuesAsText("status").stream()
                                .allMatch("ok"::equals));
    }

    @Test
    public void aKilledDemoResumesWithItsPassageAndZeroAndShowsNoLoad() throws Exception {
        Path home = temporary.getRoot().toPath().resolve("demo");
        JsonNode before;
        try (Product demo = Product.start("demo", "--home", home, "--port", 0)) {
            before = awaitAllPointsRead(demo.address());
            assertThat(before.at("/passage/running").asBoolean()).isTrue();
            assertThat(before.get("points").size()).isGreaterThanOrEqualTo(40);
        }
        try (Product demo = Product.start("demo", "--home", home, "--port", 0)) {
            JsonNode after = awaitAllPointsRead(demo.address());
            assertThat(after.get("passage")).isEqualTo(before.get("passage"));
            assertThat(after.get("points").findValues("index")).allMatch(index -> index.asDouble() < 0.05);
            assertThat(demo.terminate().err()).doesNotContain("ERROR", "Exception");
        }
    }

    @Test
    public void aShipsOwnHomeIsRefusedUntouched() throws Exception {
        Path home = temporary.getRoot().toPath();
        TestShip.write(home, "");
        Product.Result result = Product.run("demo", "--home", home, "--port", 0);
        assertThat(result.exitCode()).isEqualTo(2);
        assertThat(result.err()).contains("not a home made by hms-ice demo");
        assertThat(home.toFile().list()).containsExactlyInAnyOrder("ship.yaml", "points.csv");
    }
}
