package hmsice.formats.ship;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hmsice.api.BadInputException;
import hmsice.api.ship.IceClass;
import hmsice.api.ship.Point;
import hmsice.api.ship.Ship;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShipFileTest {
    private static final String SHIP = """
            format: 1
            name: Example
            imo: 9999993
            ice_class: IA Super
            length_m: 174.1
            uiwl_m: 10.5
            liwl_m: 6.0
            points: points.csv
            """;
    private static final String HEADER =
            "point,member,gauge,channels,region,side,x_m,z_m,threshold_mpa,yield_mpa,temperature_channel,thermal_ue_per_c\n";
    private static final String POINTS = HEADER + "a,Frame,shear,S1 | S2,bow,port,160,8,,355,T1,11.5\n";

    @TempDir
    Path folder;

    private Path write(String ship, String points) throws IOException {
        Files.writeString(folder.resolve("points.csv"), points);
        return Files.writeString(folder.resolve("ship.yaml"), ship);
    }

    @Test
    void readsAShipAndHandsOnWhatOthersOwn() throws IOException {
        Ship ship = ShipFile.read(write(SHIP + """
                filter: {low_pass_hz: 80}
                web: {listen: 127.0.0.1}
                instruments:
                  - &first {id: one, driver: replay, file: a.csv}
                  - {<<: *first, id: two}
                """, POINTS));
        assertThat(ship.iceClass()).isEqualTo(IceClass.B1_STAR);
        assertThat(ship.filter().lowPassHz()).isEqualTo(80);
        assertThat(ship.section("web").text("listen")).isEqualTo("127.0.0.1");
        assertThat(ship.instruments().get(1).settings().keys()).containsExactly("file");
        Point point = ship.points().get(0);
        assertThat(point.channels()).containsExactly("S1", "S2");
        assertThat(point.thermal()).isEqualTo(new Point.Thermal("T1", 11.5));
        assertThat(point.threshold().mpa()).isCloseTo(122.98, within(0.01));
    }

    @Test
    void listsEveryMistakeOfBothFilesOnce() throws IOException {
        Path file = write(SHIP.replace("6.0", "12") + """
                name: Again
                notatons: [Turn]
                instruments: [{id: a, driver: x}, {id: A, driver: x}, {id: b/c}]
                """, POINTS + """
                a,fram,rosette-45,S3|S4,bow,port,160000,8,100,,,
                b,stringer,uniaxial,S5,bow,left,160,8,,,T1,
                c,frame,shear,S6|S6,bow,port,160,8,,,,
                d,frame,uniaxial,S7,bow,port,160,8,100,,S1,3
                """);
        assertThat(ShipFile.draft(file).problems())
                .map(problem -> problem.replaceAll(".*/(\\w+\\.\\w+), line (\\d+), ([^:]+):.*", "$1 $2 $3"))
                .containsExactlyInAnyOrder(
                        "ship.yaml 7 liwl_m",
                        "ship.yaml 9 name",
                        "ship.yaml 10 notatons",
                        "ship.yaml 11 instruments[1].id",
                        "ship.yaml 11 instruments[2].id",
                        "ship.yaml 11 instruments[2].driver",
                        "points.csv 3 point",
                        "points.csv 3 member",
                        "points.csv 3 channels",
                        "points.csv 3 x_m",
                        "points.csv 4 side",
                        "points.csv 4 threshold_mpa",
                        "points.csv 4 thermal_ue_per_c",
                        "points.csv 5 channels",
                        "points.csv 5 yield_mpa",
                        "points.csv 6 temperature_channel");
        assertThatThrownBy(() -> ShipFile.read(file)).hasMessageContaining("did you mean 'notations'?");
    }

    @Test
    void aMisspeltColumnIsAMistakeButADesignersOwnIsNot() throws IOException {
        ShipDraft draft = ShipFile.draft(
                write(SHIP, POINTS.replace("threshold_mpa", "treshold_mpa").replace("per_c", "per_c,remarks")));
        assertThat(draft.problems()).singleElement().asString().contains("did you mean 'threshold_mpa'?");
        assertThat(draft.warnings()).singleElement().asString().contains("remarks");
    }

    @Test
    void refusesAliasesAndNestingWithoutEnd() throws IOException {
        String doubling = IntStream.range(1, 12)
                .mapToObj(i -> "k" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ",").repeat(9) + "]\n")
                .collect(Collectors.joining("", "k0: &a0 [x]\n", ""));
        for (String yaml : List.of(doubling, "a: &a [*a]", "a: " + "[".repeat(5_000), "#".repeat(3_000_000))) {
            Path file = write(yaml, POINTS);
            assertThatThrownBy(() -> ShipFile.draft(file)).isInstanceOf(BadInputException.class);
        }
    }
}
