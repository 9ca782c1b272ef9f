package hmsice.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import hmsice.tests.support.Checkout;
import hmsice.tests.support.Product;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class PolarisCommandTest {
    @Rule
    public final TemporaryFolder temporary = new TemporaryFolder();

    private JsonNode positions(String chart, String rows) throws Exception {
        Path track = Files.writeString(temporary.newFile().toPath(), "lat,lon\n" + rows);
        Path file = Checkout.realData("charts/" + chart + ".shp");
        return Product.run("polaris", "--class", "PC5", "--chart", file, "--track", track, "--json")
                .json()
                .path("positions");
    }

    @Test
    public void ratesTypedIceAndRefusesTooMuchOfIt() throws Exception {
        JsonNode rated = Product.run("polaris", "--class", "PC6", "--ice", "thick_fy=6,second-year=2", "--json")
                .json()
                .at("/positions/0");
        assertThat(rated.path("rio").asInt()).isEqualTo(6 * -1 + 2 * -2 + 2 * 3);
        assertThat(rated.path("status").asText()).isEqualTo("elevated");
        Product.Result refused = Product.run("polaris", "--class", "PC6", "--ice", "new=6,grey=5");
        assertThat(refused.exitCode()).isEqualTo(2);
        assertThat(refused.err()).contains("add up to 11");
    }

    @Test
    public void theRussianChartHasOldIceAtThePoleAndNoSeamAt180() throws Exception {
        JsonNode found =
                positions("aari_arc_20140211_pl_a", "90,0\n89.5,180\n75,179.999\n75,180\n75,-180\n75,-179.999\n50,0\n");
        assertThat(found.findValuesAsText("rio")).containsExactly("-20", "-20", "0", "0", "0", "0", "null");
    }

    @Test
    public void theTwoProjectionsOfTheCanadianChartAgree() throws Exception {
        String grid = IntStream.range(0, 400)
                .mapToObj(i -> (68 + i / 40) + "," + (i % 40 - 140) + "\n")
                .collect(Collectors.joining());
        JsonNode lambert = positions("06092021_CEXPRWA", grid);
        assertThat(lambert.findValuesAsText("status")).contains("land", "normal", "special");
        assertThat(positions("06092021_polar_stereographic", grid)).isEqualTo(lambert);
    }
}
