package hmsice.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import hmsice.api.bus.Bus;
import hmsice.api.bus.Topic;
import hmsice.api.bus.Topics;
import hmsice.api.monitor.Alert;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.Condition;
import hmsice.api.monitor.Monitor;
import hmsice.api.samples.Channel;
import hmsice.api.samples.Quantity;
import hmsice.api.samples.SampleBlock;
import hmsice.tests.support.InFelix;
import hmsice.tests.support.Product;
import hmsice.tests.support.TestShip;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.Before;
import org.junit.Test;

/** The forecast and the deformation watch, fed with stress on the real bus as a fast replay would give it. */
public class ForecastInFelixTest extends InFelix {
    private static final double RATE_HZ = 2;

    private Path home;

    @Before
    public void startPassage() throws Exception {
        home = TestShip.write(temporary.getRoot().toPath(), "").getParent();
        run(home);
        service(Monitor.class).startPassage("officer");
        List<JsonNode> outlooks = collect(Topic.state("forecast", JsonNode.class));
        await().atMost(Product.PATIENCE).until(() -> !outlooks.isEmpty());
    }

    /** Sends so many seconds of point A's index, as having passed in the last 10 ms. */
    private void send(int seconds, DoubleUnaryOperator index) {
        float[] stressMpa = new float[(int) (seconds * RATE_HZ)];
        for (int scan = 0; scan < stressMpa.length; scan++) {
            stressMpa[scan] = (float) (206 * index.applyAsDouble(scan / RATE_HZ));
        }
        // Blocks that overlap in time would count as two instruments, and gain their signal time only once.
        InstantSource clock = service(InstantSource.class);
        long startMicros = (clock.millis() + 1) * 1000;
        await().pollInterval(Duration.ofMillis(5)).until(() -> clock.millis() * 1000 >= startMicros + 10_000);
        service(Bus.class)
                .publish(
                        Topics.STRESS.of("replay"),
                        new SampleBlock(
                                "replay",
                                startMicros,
                                0,
                                0,
                                startMicros,
                                10_000.0 / stressMpa.length,
                                RATE_HZ,
                                List.of(new Channel("A", Quantity.MEGAPASCAL)),
                                new float[][] {stressMpa}));
    }

    /** Keeps the point alive at an index until it has a forecast. */
    private JsonNode forecastAt(double index) {
        List<JsonNode> outlooks = collect(Topic.state("forecast", JsonNode.class));
        return await().atMost(Product.PATIENCE)
                .until(
                        () -> {
                            send(1, t -> index);
                            return outlooks.stream()
                                    .map(outlook -> outlook.at("/points/0"))
                                    .filter(point ->
                                            point.get("status").asText().equals("ok"))
                                    .findFirst();
                        },
                        found -> found.isPresent())
                .orElseThrow();
    }

    @Test
    public void risingPressureRaisesAHintThatIsBackAfterARestartAndIsScored() throws Exception {
        List<Alert> alerts = collect(Topics.ALERT_CHANGED);
        send(1800, t -> t / 6000);
        assertThat(forecastAt(0.3).at("/horizons/0/q50").asDouble()).isCloseTo(0.9, within(0.05));
        await().atMost(Product.PATIENCE)
                .until(() -> alerts.stream().anyMatch(alert -> alert.kind() == AlertKind.SAFETY_HINT));
        // Saved while running, and not only at a clean stop.
        await().atMost(Product.PATIENCE)
                .untilAsserted(
                        () -> assertThat(home.resolve("state/forecast").toFile().list())
                                .hasSizeGreaterThan(30));

        stop();
        run(home);
        JsonNode resumed = forecastAt(0.3);
        assertThat(resumed.at("/horizons/0/q50").asDouble()).isCloseTo(0.9, within(0.05));
        assertThat(resumed.get("safety_hint").asBoolean()).isTrue();

        send(3700, t -> 0.3 + t / 6000);
        await().atMost(Product.PATIENCE)
                .untilAsserted(() -> assertThat(Files.readString(home.resolve("state/forecast/record.json")))
                        .contains("\"scope\":\"point\",\"minutes\":60,\"scored\":1,\"above_q95\":0,\"below_q05\":0"));
    }

    @Test
    public void aStrainThatStaysAsksForAnInspectionAlsoAfterARestart() throws Exception {
        List<Alert> alerts = collect(Topics.ALERT_CHANGED);
        send(60, t -> t < 20 ? 0 : t < 21 ? 1.3 : 0.15);
        await().atMost(Product.PATIENCE)
                .untilAsserted(() -> assertThat(alerts)
                        .anyMatch(alert -> alert.title().en().equals("Possible permanent deformation: inspect port bow")
                                && alert.points().equals(List.of("A"))));
        stop();
        run(home);
        List<Condition> conditions = collect(Topics.CONDITION);
        await().atMost(Product.PATIENCE)
                .until(() -> conditions.stream().anyMatch(condition -> condition.kind() == AlertKind.INSPECTION));
    }
}
