package hmsice.tests.notations;

import static org.assertj.core.api.Assertions.assertThat;

import hmsice.api.plugin.Notation;
import hmsice.drift.Drift;
import hmsice.glancing.Glancing;
import hmsice.oblique.Oblique;
import hmsice.shallowwater.ShallowWater;
import hmsice.sternahead.SternAhead;
import hmsice.turn.Turn;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Clauses 3.2.2 to 3.7.2. Each layout has no point to spare, so leaving out any one just misses a rule. */
class LayoutRulesTest {
    private static final List<String> GLANCING = List.of(
            "frame uniaxial bow port 95 8",
            "plate rosette-45 bow starboard 95 8",
            "frame uniaxial shoulder port 80 8",
            "frame uniaxial shoulder starboard 80 8",
            "hull-girder shear bow port 90 11",
            "hull-girder uniaxial midship centre 50 14");

    private static void assertJustMet(Notation notation, List<String> rows, Function<String, String> findingWithout) {
        assertThat(new Scene(rows).findings(notation)).isEmpty();
        for (String row : rows) {
            assertThat(new Scene(Scene.without(rows, row)).findings(notation))
                    .as("without " + row)
                    .isNotEmpty()
                    .first()
                    .asString()
                    .startsWith(findingWithout.apply(row));
        }
        assertThat(notation.analysisNeeded(new Scene(rows).ship())).isNotEmpty();
    }

    private static void assertJustMet(Notation notation, Map<String, String> findingByRow) {
        assertJustMet(notation, List.copyOf(findingByRow.keySet()), findingByRow::get);
    }

    @Test
    void turn() {
        assertJustMet(
                new Turn(),
                Map.of(
                        "frame uniaxial shoulder port 80 8", "3.2.2: no point at the port shoulder",
                        "frame uniaxial shoulder starboard 80 8", "3.2.2: no point at the starboard shoulder",
                        "frame uniaxial quarter port 20 8", "3.2.2: no point at the port quarter or stern",
                        "frame uniaxial stern starboard 5 8", "3.2.2: no point at the starboard quarter or stern"));
    }

    @Test
    void aHullGirderGaugeIsNoLocalPoint() {
        assertThat(new Scene("hull-girder uniaxial shoulder port 80 14").findings(new Turn()))
                .contains("3.2.2: no point at the port shoulder");
    }

    @Test
    void glancing() {
        List<String> findings = List.of(
                "3.3.2(1): no point at the port bow",
                "3.3.2(1): no point at the starboard bow",
                "3.3.2(1): no point at the port shoulder",
                "3.3.2(1): no point at the starboard shoulder",
                "3.3.2(2)",
                "3.3.2(3)");
        assertJustMet(new Glancing(), GLANCING, row -> findings.get(GLANCING.indexOf(row)));
        assertThat(new Scene(Scene.without(GLANCING, GLANCING.get(1), "frame rosette-45 bow starboard 95 8"))
                        .findings(new Glancing()))
                .containsExactly("3.3.2(4): no rosette on the bow's shell plating");
    }

    @ParameterizedTest
    @CsvSource({"49.9, 1", "50, 0", "70, 0", "70.1, 1"})
    void theBendingPointLiesFromHalfToSevenTenthsOfTheLength(double xM, int findings) {
        List<String> rows =
                Scene.without(GLANCING, GLANCING.get(5), "hull-girder uniaxial midship centre " + xM + " 14");
        assertThat(new Scene(rows).findings(new Glancing())).hasSize(findings);
    }

    @Test
    void sternAhead() {
        assertJustMet(
                new SternAhead(),
                Map.of(
                        "frame uniaxial stern port 5 8", "3.4.2(1): no point at the port stern",
                        "frame uniaxial stern starboard 5 8", "3.4.2(1): no point at the starboard stern",
                        "frame uniaxial quarter port 20 8", "3.4.2(1): no point at the port quarter",
                        "frame uniaxial quarter starboard 20 8", "3.4.2(1): no point at the starboard quarter",
                        "plate rosette-120 stern centre 1 8", "3.4.2(2)"));
    }

    @Test
    void shallowWater() {
        List<String> rows = List.of(
                "frame uniaxial bow port 90 1.5",
                "frame uniaxial bow starboard 90 0",
                "frame uniaxial stern port 9 0",
                "frame uniaxial stern starboard 9 0");
        assertJustMet(
                new ShallowWater(),
                rows,
                row -> "3.5.2(1): no point at the %s %s's bottom"
                        .formatted(row.split(" ", -1)[3], row.split(" ", -1)[2]));
        Scene higher = new Scene(Scene.without(rows, rows.get(0), "frame uniaxial bow port 90 1.6"));
        assertThat(higher.findings(new ShallowWater())).hasSize(1);
        assertThat(higher.design("bottom_m=2").findings(new ShallowWater())).isEmpty();
    }

    @Test
    void oblique() {
        List<String> rows = List.of("plate rosette-45 midship port 50 8", "plate rosette-60 shoulder port 80 8");
        assertJustMet(
                new Oblique(),
                rows,
                row -> "3.6.2(1): rosettes on the working side's shell plating: 1, but 2 are needed");
        assertThat(new Scene(rows).feature("ext-oblique", "working_side=port").findings(new Oblique()))
                .isEmpty();
        assertThat(new Scene(rows)
                        .feature("ext-oblique", "working_side=starboard")
                        .findings(new Oblique()))
                .hasSize(1);
    }

    @Test
    void drift() {
        Map<String, String> findingByRow = new HashMap<>();
        for (String side : List.of("port", "starboard")) {
            String at = "frame uniaxial midship " + side + " ";
            for (int xM : new int[] {35, 45, 55, 65}) {
                findingByRow.put(at + xM + " 10", "3.7.2(1): points amidships along the " + side + " upper");
                findingByRow.put(at + xM + " 6", "3.7.2(1): points amidships along the " + side + " lower");
            }
            for (int xM : new int[] {40, 60}) {
                Stream.of("11", "5", "4", "2").forEach(zM -> findingByRow.put(at + xM + " " + zM, "3.7.2(2)"));
                Stream.of("0", "0.1", "0.2")
                        .forEach(zM -> findingByRow.put("frame uniaxial midship port " + xM + " " + zM, "3.7.2(3)"));
            }
        }
        assertJustMet(new Drift(), findingByRow);
        List<String> outOfItsSection = Scene.without(
                List.copyOf(findingByRow.keySet()),
                "frame uniaxial midship port 40 4",
                "frame uniaxial midship port 41.1 4");
        assertThat(new Scene(outOfItsSection).findings(new Drift()))
                .singleElement()
                .asString()
                .startsWith("3.7.2(2)");
    }
}
