package hmsice.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import hmsice.tests.support.Checkout;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** The figures of docs/record.md. It is not part of the suite; that page gives the command. */
public class RecordMeasurements {
    private static final int KILLS = 10;
    private static final int VIEWS = 10;

    @Rule
    public final TemporaryFolder temporary = new TemporaryFolder();

    private static void runInStore(String program, Object argument) throws Exception {
        String classPath = String.join(
                ":",
                Checkout.ROOT.resolve("bundles/store/target/test-classes").toString(),
                Checkout.DISTRIBUTION + "/lib/core/*",
                Checkout.DISTRIBUTION + "/lib/launcher/*");
        Process process = new ProcessBuilder("java", "-cp", classPath, "hmsice.store." + program, argument.toString())
                .redirectErrorStream(true)
                .start();
        System.out.print(new String(process.getInputStream().readAllBytes(), UTF_8));
        assertThat(process.waitFor()).isZero();
    }

    @Test
    public void bytesPerSample() throws Exception {
        runInStore("StorageSize", "");
    }

    @Test
    public void lossAtAKill() throws Exception {
        Path home = temporary.getRoot().toPath().resolve("home");
        Random random = new Random(1);
        List<String> announced = List.of();
        Instant killed = null;
        for (int kill = 0; kill <= KILLS; kill++) {
            try (RecordedDemo demo = RecordedDemo.start(home)) {
                assertThat(demo.announcements()).containsAll(announced);
                if (killed != null) {
                    System.out.printf(
                            Locale.ROOT,
                            "kill %d: all %d announcements kept, %.2f s of samples lost%n",
                            kill,
                            announced.size(),
                            demo.secondsLostBefore(killed));
                }
                demo.overload();
                Thread.sleep(random.nextInt(3000));
                announced = demo.announcements();
                killed = Instant.now();
            }
        }
    }

    @Test
    public void speedOfViews() throws Exception {
        Path home = temporary.getRoot().toPath().resolve("home");
        try (RecordedDemo demo = RecordedDemo.start(home)) {
            demo.overload();
        }
        runInStore("MonthOfStatistics", home);
        try (RecordedDemo demo = RecordedDemo.start(home)) {
            demo.overload();
            for (int days : new int[] {1, 30}) {
                for (String point : List.of("POINT-200", "")) {
                    long[] ms = new long[VIEWS];
                    for (int view = 0; view < VIEWS; view++) {
                        Instant to = Instant.now().minus(Duration.ofDays(days == 1 ? 2 + 3 * view : 1));
                        long startNanos = System.nanoTime();
                        JsonNode trace = demo.get("/api/record/trace?point=" + point + "&from="
                                + to.minus(Duration.ofDays(days)) + "&to=" + to);
                        ms[view] = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startNanos);
                        assertThat(trace.at("/index/100").asDouble()).isPositive();
                    }
                    System.out.printf(
                            "%d days of %s, ms: %s%n",
                            days, point.isEmpty() ? "all points" : "one point", Arrays.toString(ms));
                }
            }
        }
    }
}
