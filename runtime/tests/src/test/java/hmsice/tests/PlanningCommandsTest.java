package hmsice.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import hmsice.tests.support.Product;
import hmsice.tests.support.TestShip;
import java.nio.file.Path;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class PlanningCommandsTest {
    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    @Test
    public void iceForceAnswersInTheAgreedJson() throws Exception {
        JsonNode json = Product.run(
                        "ice-force",
                        "bending",
                        "--width",
                        "normal:3:0.02",
                        "--thickness",
                        "normal:0.87:0.287",
                        "--strength",
                        "weibull:0.48:0.542",
                        "--angle",
                        "normal:40.58:0.02",
                        "--json")
                .json();
        assertThat(json.at("/horizontal/mean_kn").asDouble()).isCloseTo(101.63, withinPercentage(3));
        assertThat(json.at("/vertical/sd_kn").asDouble()).isCloseTo(93.625, withinPercentage(9));
        assertThat(json.at("/vertical/best_fit").asText()).isEqualTo("weibull");
    }

    @Test
    public void designLoadsComeFromTheShipFileAndAWrongOptionIsRefused() throws Exception {
        Path ship = TestShip.write(folder.getRoot().toPath(), "hull: {displacement_t: 30000}\n");
        assertThat(Product.run("design-load", "--ship", ship).out())
                .containsPattern("midbody-icebelt +0.45 +3.43 +1.16 +1.42 +2.95 +0.82");
        Product.Result refused = Product.run("design-load", "--ship", ship, "--class", "IA");
        assertThat(refused.exitCode()).isEqualTo(2);
        assertThat(refused.err()).contains("--class: UR I2 is for PC1 to PC7");
    }

    @Test
    public void checkFindsAThrustCurveThatCannotBeUsed() throws Exception {
        Path ship = TestShip.write(folder.getRoot().toPath(), """
                features:
                  planning:
                    thrust: [{speed_kn: 0, thrust_kn: 900}, {speed_kn: 12, thrust_kn: 400}]
                """);
        Product.Result result = Product.run("check", "--ship", ship);
        assertThat(result.exitCode()).isEqualTo(2);
        assertThat(result.err()).contains("besetting cannot be judged. Breadth: not given");
    }
}
