package hmsice.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import hmsice.api.Json;
import hmsice.api.bus.Topics;
import hmsice.api.driver.Driver;
import hmsice.api.monitor.Alert;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.HullState;
import hmsice.api.monitor.Monitor;
import hmsice.api.samples.SampleBlock;
import hmsice.api.web.Reply;
import hmsice.api.web.Request;
import hmsice.api.web.WebModule;
import hmsice.tests.support.HandDriver;
import hmsice.tests.support.InFelix;
import hmsice.tests.support.Product;
import hmsice.tests.support.TestShip;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.junit.Before;
import org.junit.Test;

/** History and the function test on the running system: the real broker, base, store and routes. */
public class RecordInFelixTest extends InFelix {
    private volatile double loadUe;
    private Monitor monitor;
    private Path home;

    @Before
    public void monitorAPassage() throws IOException {
        home = temporary.getRoot().toPath();
        TestShip.write(home, "instruments:\n  - {id: daq, driver: hand}\n");
        context.registerService(Driver.class, new HandDriver(() -> loadUe), null);
        run(home);
        monitor = service(Monitor.class);
        monitor.startPassage("officer");
        await().atMost(Product.PATIENCE).until(() -> monitor.passage().zeroedAt() != null);
    }

    private Reply call(String method, String path, Map<String, String> parameters, Object body) throws Exception {
        Request request = new Request() {
            @Override
            public String who() {
                return "technician";
            }

            @Override
            public Optional<String> parameter(String name) {
                return Optional.ofNullable(parameters.get(name));
            }

            @Override
            public byte[] body() {
                return Json.bytes(body);
            }
        };
        return context.getServiceReferences(WebModule.class, null).stream()
                .map(context::getService)
                .filter(Objects::nonNull)
                .flatMap(module -> module.routes().stream())
                .filter(route -> route.method().equals(method) && route.path().equals(path))
                .findFirst()
                .orElseThrow()
                .handler()
                .handle(request);
    }

    private JsonNode get(String path, Map<String, String> parameters) throws Exception {
        return Json.read(call("GET", path, parameters, "").body(), JsonNode.class);
    }

    private int post(String path, Object body) throws Exception {
        return call("POST", path, Map.of(), body).status();
    }

    private List<String> loggedTests() throws Exception {
        List<String> texts = new ArrayList<>();
        get("/api/log", Map.of("book", "test"))
                .get("entries")
                .forEach(entry -> texts.add(entry.at("/note/text/en").asText()));
        return texts;
    }

    @Test
    public void theFunctionTestIsTakenForRealNowhereAndGivesWayToARealAlarm() throws Exception {
        List<Alert> alerts = collect(Topics.ALERT_CHANGED);
        List<HullState> hull = collect(Topics.HULL);
        List<SampleBlock> samples = collect(Topics.SAMPLES.of("+"));

        assertThat(post("/api/function-test/start", "")).isEqualTo(200);
        assertThat(post("/api/function-test/start", "")).isEqualTo(409);
        await().atMost(Product.PATIENCE)
                .until(() -> post("/api/function-test/answer", Map.of("seen", true, "heard", true)) == 200);

        assertThat(loggedTests()).containsExactly("Passed all 8 steps.");
        assertThat(alerts)
                .extracting(Alert::kind)
                .contains(AlertKind.NOTICE)
                .doesNotContain(AlertKind.WARNING, AlertKind.ALARM);
        assertThat(samples).extracting(SampleBlock::instrument).containsOnly("daq");
        assertThat(hull.get(hull.size() - 1).points().get(0).passagePeak()).isLessThan(0.05);
        assertThat(get("/api/record/passages", Map.of())
                        .at("/passages/0/peak_index")
                        .asDouble(9))
                .isLessThan(0.05);

        assertThat(post("/api/function-test/start", "")).isEqualTo(200);
        loadUe = 1200;
        await().atMost(Product.PATIENCE)
                .until(() -> loggedTests().size() == 2
                        && alerts.stream().anyMatch(alert -> alert.kind() == AlertKind.ALARM));
        assertThat(loggedTests().get(0)).startsWith("NOT PASSED");
        assertThat(post("/api/function-test/start", "")).isEqualTo(409);
    }

    @Test
    public void aPassageKeepsItsThresholdAndTheChangeIsLogged() throws Exception {
        List<Alert> alerts = collect(Topics.ALERT_CHANGED);
        List<HullState> hull = collect(Topics.HULL);
        loadUe = 1200;
        await().atMost(Product.PATIENCE)
                .until(() -> !hull.isEmpty()
                        && hull.get(hull.size() - 1).points().get(0).passagePeak() > 1.19);
        Alert alarm = alerts.stream()
                .filter(alert -> alert.kind() == AlertKind.ALARM)
                .findFirst()
                .orElseThrow();
        monitor.acknowledge(alarm.id(), alarm.announcement(), "officer");
        monitor.stopPassage("officer");
        await().atMost(Product.PATIENCE)
                .until(() -> get("/api/log", Map.of()).toString().contains("Software"));
        stop();
        Files.writeString(
                home.resolve("points.csv"),
                Files.readString(home.resolve("points.csv")).replace(",206", ",412"));
        run(home);

        JsonNode passage = get("/api/record/passages/{passage}", Map.of("passage", "1"));
        assertThat(passage.at("/points/0/threshold/mpa").asDouble()).isEqualTo(206);
        assertThat(passage.at("/stress/A/peak_index").asDouble()).isCloseTo(1.2, within(0.03));
        assertThat(passage.get("alerts").findValuesAsText("who")).contains("officer");

        assertThat(post("/api/record/analysis", Map.of("scale", 2))).isEqualTo(200);
        await().atMost(Product.PATIENCE)
                .until(() ->
                        !get("/api/record/analysis", Map.of()).get("running").asBoolean());
        assertThat(get("/api/record/analysis", Map.of())
                        .at("/result/points/0/max_index")
                        .asDouble())
                .isCloseTo(0.6, within(0.015));
        assertThat(get("/api/record/passages/{passage}", Map.of("passage", "1")))
                .isEqualTo(passage);

        await().atMost(Product.PATIENCE)
                .until(() -> get("/api/log", Map.of()).toString().contains("threshold A: 206 MPa → 412 MPa"));
        assertThat(get("/api/log/verify", Map.of()).get("intact").asBoolean()).isTrue();
    }
}
