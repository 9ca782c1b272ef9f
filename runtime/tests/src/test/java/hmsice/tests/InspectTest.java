package hmsice.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import hmsice.tests.support.Checkout;
import hmsice.tests.support.Product;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** {@code inspect}. The real files' figures were read with NumPy. */
public class InspectTest {
    @Rule
    public final TemporaryFolder temporary = new TemporaryFolder();

    @Test
    public void aCutOffFileGivesWhatItHoldsWithAWarning() throws Exception {
        Path file = Files.writeString(temporary.newFile().toPath(), "0,1,5\n0.005,-2,6\n0.01,3,7\n0.015,9");
        Product.Result result = Product.run("inspect", "--json", file);
        assertThat(result.exitCode()).isZero();
        assertThat(result.err()).contains("line 4: the file is cut off");
        assertThat(summary(result.json(), 0))
                .isEqualTo("delimited 200.0 Hz, 2 channels; ch1 [] 3 from -2.0000 to 3.0000");
    }

    @Test
    public void whatIsNoRecordingExitsTwo() throws Exception {
        Path file = Files.write(temporary.newFile().toPath(), new byte[] {1, 2, 3, 4, 5, 6});
        Product.Result result = Product.run("inspect", file);
        assertThat(result.exitCode()).isEqualTo(2);
        assertThat(result.err()).contains(file + ": this is not a text file");
    }

    @Test
    public void everyRealRecordingReadsCorrectly() throws Exception {
        assertThat(real("UniBw_2022-04-11_support_load_01DMS_CNAt100Hz.csv", 0))
                .isEqualTo("delimited 100.0 Hz, 1 channels; DMS_CN [um/m] 72000 from 32.1979 to 42.4524");
        assertThat(real("init_sample_1_test_2.asc", 1))
                .isEqualTo("catman 50.0 Hz, 10 channels; Stroke [mm] 38730 from -21.9650 to -19.9910");
        assertThat(real("long_single_header_multi_ch.lvm", 1))
                .isEqualTo("lvm 1024.0 Hz, 3 channels; m_1 [m/s^2] 16384 from -1.7403 to 1.5549");
        assertThat(real("good_tdms_1.tdms", 1))
                .isEqualTo("tdms 30.0 Hz, 8 channels; TP_ACC_LAT19_315deg_Y [g] 18000 from -0.0162 to 0.0174");
    }

    private static String real(String name, int channel) throws Exception {
        return summary(
                Product.run("inspect", "--json", Checkout.realData("strain/" + name))
                        .json(),
                channel);
    }

    private static String summary(JsonNode report, int index) {
        JsonNode channel = report.get("channels").get(index);
        return String.format(
                Locale.ROOT,
                "%s %s Hz, %d channels; %s [%s] %s from %.4f to %.4f",
                report.get("format").asText(),
                report.get("rate_hz"),
                report.get("channels").size(),
                channel.get("name").asText(),
                channel.get("unit").asText(),
                channel.get("samples"),
                channel.get("min").asDouble(),
                channel.get("max").asDouble());
    }
}
