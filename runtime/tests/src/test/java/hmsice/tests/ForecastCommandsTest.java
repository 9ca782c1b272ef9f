package hmsice.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import hmsice.tests.support.Checkout;
import hmsice.tests.support.Product;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** {@code forecast} and {@code iceload} as scripts use them. */
public class ForecastCommandsTest {
    private static final Path PANEL = Checkout.ROOT.resolve("runtime/simulator/panel");

    @Rule
    public final TemporaryFolder temporary = new TemporaryFolder();

    private Path file(String text) throws Exception {
        return Files.writeString(temporary.newFile().toPath(), text);
    }

    @Test
    public void forecastGivesHorizonsOnlyWherePeaksAreEnough() throws Exception {
        StringBuilder csv = new StringBuilder("point,t_s,index\nfew,5,0.9\n");
        Random random = new Random(2);
        for (int timeS = 3600; timeS > 0; timeS -= 9) {
            csv.append("hard," + timeS + "," + -0.2 * Math.log(random.nextDouble()) + "\n");
        }
        JsonNode points =
                Product.run("forecast", "--json", file(csv.toString())).json().get("points");
        assertThat(points.at("/0/horizons").toString()).isEqualTo("[]");
        assertThat(points.at("/1/safety_hint").asBoolean()).isTrue();
        assertThat(points.at("/1/horizons").findValuesAsText("minutes")).containsExactly("60", "120");
        assertThat(points.at("/1/horizons/0/q50").asDouble())
                .isCloseTo(0.2 * Math.log(400 / Math.log(2)), withinPercentage(25));
        assertThat(points.at("/1/horizons/0/p_exceed").asDouble()).isGreaterThan(0.5);
    }

    @Test
    public void forecastNamesABadCell() throws Exception {
        Product.Result result = Product.run("forecast", file("point,t_s,index\nA,1,0.2\nA,2,-0.3\n"));
        assertThat(result.exitCode()).isEqualTo(2);
        assertThat(result.err()).contains("line 3, index");
    }

    @Test
    public void iceloadGoesOnWithADeadGaugeAndGivesNoFigureWithTooFew() throws Exception {
        List<String> lines = Files.readAllLines(PANEL.resolve("strains-shear.csv"));
        Path strains = file(String.join(
                "\n",
                lines.get(0),
                "s" + ",µε".repeat(30),
                lines.get(3).replace(",202.2452,", ",,"),
                lines.get(12),
                "3,1,2" + ",".repeat(28)));
        JsonNode rows = Product.run(
                        "iceload",
                        "--json",
                        "--matrix",
                        PANEL.resolve("influence-shear.csv"),
                        "--cells",
                        PANEL.resolve("cells.csv"),
                        strains)
                .json()
                .get("rows");
        assertThat(rows.findValuesAsText("status")).containsExactly("degraded", "ok", "too-few-gauges");
        assertThat(rows.at("/0/force_kn").asDouble()).isCloseTo(949.4, withinPercentage(3));
        assertThat(rows.at("/0/pressure_mpa/F3R4").asDouble()).isCloseTo(1.549, withinPercentage(20));
        assertThat(rows.findValuesAsText("edge")).startsWith("false", "true");
        assertThat(rows.at("/2/force_kn").isNull()).isTrue();
    }
}
