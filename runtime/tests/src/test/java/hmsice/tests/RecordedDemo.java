package hmsice.tests;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import hmsice.api.Json;
import hmsice.tests.support.Product;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** The demo as a process, for tests and measurements of its record. */
record RecordedDemo(Product product, Path home) implements AutoCloseable {
    static final String POINT = "S368-frame";

    private static final HttpClient HTTP = HttpClient.newHttpClient();

    static RecordedDemo start(Path home) throws IOException {
        return new RecordedDemo(Product.start("demo", "--port", 0, "--home", home), home);
    }

    JsonNode get(String path) throws Exception {
        HttpRequest request =
                HttpRequest.newBuilder(product.address().resolve(path)).build();
        return Json.read(
                HTTP.send(request, HttpResponse.BodyHandlers.ofByteArray()).body(), JsonNode.class);
    }

    /** The time of every announcement that the record has. */
    List<String> announcements() throws Exception {
        List<String> times = new ArrayList<>();
        get("/api/record/passages/last")
                .findValues("announced_at")
                .forEach(alert -> alert.forEach(time -> times.add(time.asText())));
        return times;
    }

    /** Strikes a point, and returns once the record shows a sample of it over the threshold. */
    void overload() throws Exception {
        await().atMost(Product.PATIENCE)
                .until(() -> get("/api/status").at("/passage/running").asBoolean());
        Instant from = Instant.now();
        Files.writeString(
                home.resolve("orders.txt"),
                "load " + POINT + " 420 3\n",
                StandardOpenOption.CREATE,
                StandardOpenOption.APPEND);
        await().atMost(Product.PATIENCE).pollInterval(Duration.ofMillis(300)).until(() -> {
            JsonNode trace = get("/api/record/trace?point=" + POINT + "&from=" + from + "&to=" + Instant.now());
            List<Double> indexes = new ArrayList<>();
            trace.path("index").forEach(index -> indexes.add(index.asDouble()));
            return trace.path("source").asText().matches("samples|envelope")
                    && indexes.stream().anyMatch(index -> index > 1);
        });
    }

    /** Seconds from the last stored sample up to a time. */
    double secondsLostBefore(Instant killed) throws Exception {
        JsonNode times = get("/api/record/trace?point=" + POINT + "&from=" + killed.minusSeconds(3) + "&to=" + killed);
        return times.get("source").asText().equals("samples")
                ? killed.toEpochMilli() / 1000.0
                        - times.get("time_s")
                                .get(times.get("time_s").size() - 1)
                                .asDouble()
                : Double.POSITIVE_INFINITY;
    }

    @Override
    public void close() throws IOException {
        product.close();
    }
}
