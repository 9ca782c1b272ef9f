package hmsice.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import hmsice.tests.support.Product;
import hmsice.tests.support.TestShip;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** {@code check}, as a yard's script runs it. */
public class CheckTest {
    @Rule
    public final TemporaryFolder temporary = new TemporaryFolder();

    @Test
    public void showsEachThresholdsWorkingAndExitsOneForANotationNotMet() throws Exception {
        Path ship = TestShip.write(temporary.getRoot().toPath(), "notations: [turn, Ramming]\n");
        Files.writeString(ship.resolveSibling("points.csv"), """
                point;member;gauge;channels;region;side;x_m;z_m;yield_mpa;spacing_m;span_m;omega_deg;load_height_m
                P;plate;rosette-45;A|B|C;bow;port;160;8;355;0,4;2;0;0,9
                """);
        Product.Result result = Product.run("check", "--ship", ship, "--json");
        assertThat(result.exitCode()).as(result.err()).isEqualTo(1);
        JsonNode point = result.json().at("/points/0");
        assertThat(point.get("threshold_mpa").asDouble()).isCloseTo(355 / (2 * 1.1 * 1.1), within(1e-9));
        assertThat(point.get("clause").asText()).isEqualTo("2.7.4");
        assertThat(point.at("/inputs/s").asDouble()).isEqualTo(0.4);
        assertThat(point.at("/notes/0/zh").asText()).contains("印刷错误");
        JsonNode notations = result.json().get("notations");
        assertThat(notations.findValuesAsText("notation")).containsExactly("Turn", "Ramming", "HMS-ICE");
        assertThat(notations.findValuesAsText("met")).containsExactly("false", "false", "true");
        assertThat(notations.at("/0/findings/0/clause").asText()).startsWith("3.");
        assertThat(notations.at("/1/findings/0/text").asText()).contains("No plug-in");
    }

    @Test
    public void listsTheMistakesOfTheFileItsInstrumentsAndOtherBundlesSectionsTogether() throws Exception {
        Path ship = withRecordings("""
                  - {id: three, driver: replay, file: absent.csv, sped: 2}
                  - {id: four, driver: repaly}
                bus: {prot: 1}
                colour: red
                """, "A");
        Product.Result result = Product.run("check", "--ship", ship, "--json");
        assertThat(result.exitCode()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err())
                .contains(
                        "line 12, instruments[2].file",
                        "did you mean 'speed'?",
                        "line 13, instruments[3].driver",
                        "line 14, bus.prot",
                        "line 15, colour")
                .doesNotContain("\tat ");
    }

    @Test
    public void findsPointsThatTheInstrumentsCannotSupply() throws Exception {
        Product.Result result = Product.run("check", "--ship", withRecordings("", "A|B", "a|Load"));
        assertThat(result.exitCode()).isEqualTo(2);
        assertThat(result.err())
                .contains(
                        "line 2, channels: they come from one and two",
                        "no instrument has a channel 'a'; did you mean 'A'?",
                        "'Load' of two does not measure strain");
    }

    @Test
    public void aSoundShipPrintsATable() throws Exception {
        Product.Result result = Product.run("check", "--ship", withRecordings("", "A"));
        assertThat(result.exitCode()).as(result.err()).isZero();
        assertThat(result.out()).containsPattern("P0 +frame +uniaxial +206.0 +1.3.4 +given by the designer");
    }

    private Path withRecordings(String moreLines, String... channelsOfPoints) throws IOException {
        Path home = temporary.getRoot().toPath();
        Files.writeString(home.resolve("one.csv"), "time,A\n0,1\n1,2\n");
        Files.writeString(home.resolve("two.csv"), "time,B,Load (kN)\n0,1,1\n1,2,2\n");
        Path ship = TestShip.write(home, """
                instruments:
                  - {id: one, driver: replay, file: one.csv}
                  - {id: two, driver: replay, file: two.csv}
                """ + moreLines);
        Files.writeString(
                home.resolve("points.csv"),
                IntStream.range(0, channelsOfPoints.length)
                        .mapToObj(i -> "P%d,frame,%s,%s,bow,port,160,8,206\n"
                                .formatted(
                                        i,
                                        channelsOfPoints[i].contains("|") ? "shear" : "uniaxial",
                                        channelsOfPoints[i]))
                        .collect(Collectors.joining(
                                "", "point,member,gauge,channels,region,side,x_m,z_m,threshold_mpa\n", "")));
        return ship;
    }

    @Test
    public void aMisspeltSourceOrDesignKeyIsNamed() throws Exception {
        Path ship = TestShip.write(temporary.getRoot().toPath(), "sources:\n  nmae: {}\ndesign: {ice: 1}\n");
        Product.Result result = Product.run("check", "--ship", ship);
        assertThat(result.exitCode()).isEqualTo(2);
        assertThat(result.err())
                .contains(
                        "sources.nmae: unknown key; did you mean 'nmea'?",
                        "design.ice: unknown key; did you mean 'ice_m'?");
    }
}
