package hmsice.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import hmsice.tests.support.Checkout;
import hmsice.tests.support.Product;
import hmsice.tests.support.TestShip;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** {@code hms-ice analyse} as a process. */
public class AnalyseTest {
    @Rule
    public final TemporaryFolder temporary = new TemporaryFolder();

    private Path shipWith(String channel, double thresholdMpa) throws IOException {
        Path ship = TestShip.write(temporary.getRoot().toPath(), "");
        Files.writeString(
                ship.resolveSibling("points.csv"),
                "point,member,gauge,channels,region,side,x_m,z_m,threshold_mpa\n" + "P,frame,uniaxial," + channel
                        + ",bow,port,160,8," + thresholdMpa + "\n");
        return ship;
    }

    @Test
    public void aRecordingInStrainAlarmsAtItsImpact() throws Exception {
        Random noise = new Random(1);
        Path recording = Files.write(
                temporary.getRoot().toPath().resolve("r.csv"),
                Stream.concat(
                                Stream.of("t,A"),
                                IntStream.range(0, 1000)
                                        .mapToObj(i -> i / 200.0 + ","
                                                + 1e-6
                                                        * (noise.nextGaussian()
                                                                + 120 * Math.max(0, 10 - Math.abs(i - 600)))))
                        .toList());
        JsonNode report = Product.run("analyse", "--ship", shipWith("A", 206), recording, "--unit", "strain", "--json")
                .json();
        assertThat(report.at("/points/0/max_index").asDouble()).isCloseTo(1.2, withinPercentage(5));
        assertThat(report.at("/points/0/level").asText()).isEqualTo("alarm");
        assertThat(report.get("alerts")).hasSize(1);
        assertThat(report.at("/alerts/0/t_s").asDouble()).isCloseTo(3, within(0.1));
        assertThat(report.at("/alerts/0/advice").asText()).contains("Reduce speed");

        Product.Result mismatched = Product.run("analyse", "--ship", shipWith("a", 206), recording);
        assertThat(mismatched.exitCode()).isEqualTo(2);
        assertThat(mismatched.err()).contains("no strain channel 'a'; did you mean 'A'?");
    }

    @Test
    public void theRealCatmanRecordAlarmsAt35Mpa() throws Exception {
        Path recording = Checkout.realData("strain/init_sample_1_test_2.asc");
        JsonNode point = Product.run("analyse", "--ship", shipWith("FTG2", 35), recording, "--json")
                .json()
                .at("/points/0");
        assertThat(point.get("max_stress_mpa").asDouble()).isCloseTo(39.7, within(0.2));
        assertThat(point.get("level").asText()).isEqualTo("alarm");
        assertThat(point.get("failed_s").asDouble()).isZero();
    }

    @Test
    public void theRealBridgeRecordRaisesNothing() throws Exception {
        Path recording = Checkout.realData("strain/UniBw_2022-04-11_support_load_01DMS_CNAt100Hz.csv");
        JsonNode report = Product.run("analyse", "--ship", shipWith("DMS_CN", 35), recording, "--json")
                .json();
        // It rises from about 34.6 to 42.5 µε.
        assertThat(report.at("/points/0/max_stress_mpa").asDouble()).isCloseTo(1.63, within(0.1));
        assertThat(report.get("alerts")).isEmpty();
    }
}
