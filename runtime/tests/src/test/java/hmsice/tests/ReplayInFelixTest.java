package hmsice.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import hmsice.api.Json;
import hmsice.api.monitor.Monitor;
import hmsice.api.platform.Display;
import hmsice.tests.support.Checkout;
import hmsice.tests.support.InFelix;
import hmsice.tests.support.Product;
import hmsice.tests.support.TestShip;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Test;

/** Recordings through the replay driver, the bus and the base to the bridge's status. */
public class ReplayInFelixTest extends InFelix {
    @Test
    public void bothRealStrainRecordsReachTheBridgeAndFtg2Alarms() throws Exception {
        JsonNode status = replay(
                "FTG2,frame,uniaxial,FTG2,bow,port,160,8,35\nDMS_CN,frame,uniaxial,DMS_CN,stern,port,10,8,35\n",
                38_730 * 10 + 72_000,
                Checkout.realData("strain/init_sample_1_test_2.asc"),
                Checkout.realData("strain/UniBw_2022-04-11_support_load_01DMS_CNAt100Hz.csv"));
        assertThat(alarmedPoints(status)).containsExactly("FTG2");
        assertThat(status.at("/points/0/passage_peak").asDouble()).isCloseTo(39.7 / 35, within(0.01));
        assertThat(status.at("/points/1/passage_peak").asDouble()).isBetween(0.02, 0.06);
    }

    @Test
    public void aGratingInAnEnlightFileAlarmsThoughItsNeighbourDies() throws Exception {
        Random noise = new Random(1);
        StringBuilder peaks = new StringBuilder();
        for (int scan = 0; scan < 600; scan++) {
            double strainUe = 1_200 * Math.max(0, 1 - Math.abs(scan - 400) / 50.0) + noise.nextGaussian();
            peaks.append(String.format(
                    Locale.ROOT,
                    "2/1/2026 10:00:%06.3f\t%s\t%.5f\n",
                    scan / 200.0,
                    scan < 300 ? "2\t0\t0\t0\t1530.0" : "1\t0\t0\t0",
                    1550 * (1 + 0.78e-6 * strainUe)));
        }
        JsonNode status = replay(
                "G,frame,uniaxial,ch1_1550,bow,port,160,8,206\n",
                1_200,
                Files.writeString(temporary.newFile().toPath(), peaks));
        assertThat(alarmedPoints(status)).containsExactly("G");
        assertThat(status.at("/points/0/passage_peak").asDouble()).isCloseTo(1.2, within(0.024));
    }

    private JsonNode replay(String points, long samples, Path... recordings) throws Exception {
        Path home = temporary.newFolder().toPath();
        TestShip.write(
                home,
                IntStream.range(0, recordings.length)
                        .mapToObj(i ->
                                "  - {id: r%d, driver: replay, speed: 300, file: '%s'}\n".formatted(i, recordings[i]))
                        .collect(Collectors.joining("", "instruments:\n", "")));
        Files.writeString(
                home.resolve("points.csv"), "point,member,gauge,channels,region,side,x_m,z_m,threshold_mpa\n" + points);
        run(home);
        assertThat(service(Monitor.class).startPassage("officer").done()).isTrue();
        URI address = service(Display.class).address().resolve("/api/status");
        JsonNode status = await().atMost(Product.PATIENCE)
                .until(
                        () -> get(address),
                        now -> now.get("samples").asLong() >= samples
                                && !alarmedPoints(now).isEmpty());
        assertThat(status.get("samples").asLong()).isEqualTo(samples);
        assertThat(status.get("lost_samples").asLong()).isZero();
        return status;
    }

    private static JsonNode get(URI address) throws IOException {
        try (InputStream in = address.toURL().openStream()) {
            return Json.read(in.readAllBytes(), JsonNode.class);
        }
    }

    private static List<String> alarmedPoints(JsonNode status) {
        List<String> points = new ArrayList<>();
        for (JsonNode alert : status.get("alerts")) {
            if (alert.get("kind").asText().equals("alarm")) {
                alert.get("points").forEach(point -> points.add(point.asText()));
            }
        }
        return points;
    }
}
