package hmsice.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import hmsice.api.ice.Ice;
import hmsice.api.ice.Stage;
import hmsice.planning.input.Input;
import hmsice.planning.input.Inputs;
import hmsice.planning.input.Refusal;
import hmsice.planning.resistance.ModelRun;
import hmsice.planning.resistance.Performance;
import hmsice.planning.resistance.ResistanceReport;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResistanceTest {
    /** Speeds grow fivefold and forces 15,625-fold; breaking ice is 50 times as thick, and floes 25 times. */
    static final String SCALE = "scale=25 modulus-ratio=3.125 ";

    private static final String HEADER = "part,speed_m_s,thickness_m,concentration_tenths,resistance_n\n";

    @TempDir
    Path folder;

    /** Made-up tests in which breaking is 100,000·h²·(1 + v) N, and broken ice 500·h·C²·(1 + 2v) N. */
    static List<ModelRun> runs() {
        List<ModelRun> runs = new ArrayList<>();
        for (double v : new double[] {0.1, 0.3, 0.6}) {
            for (double h : new double[] {0.01, 0.03}) {
                runs.add(new ModelRun(ModelRun.Part.BREAKING, v, h, 10, 1e5 * h * h * (1 + v)));
                for (double c : new double[] {0.6, 1}) {
                    runs.add(new ModelRun(
                            ModelRun.Part.BROKEN_ICE, v, 2 * h, 10 * c, 500 * 2 * h * c * c * (1 + 2 * v)));
                }
            }
        }
        return runs;
    }

    private static ResistanceReport byTests(List<ModelRun> runs, String words) {
        return Typed.run(Calculation.RESISTANCE, Basis.NO_SHIP.withRuns(runs), SCALE + words);
    }

    @Test
    void theThreePartsAreScaledAndAdded() {
        // 1 m at 2 m/s is 0.02 m of model ice, and floes of 0.04 m, at 0.4 m/s.
        Performance.Forces forces = byTests(runs(), "thickness=1 concentration=8 speed=3.88769 open-water=10:500")
                .atSpeed();
        assertThat(forces.breakingKn()).isCloseTo(0.8 * 56 * 15.625, withinPercentage(0.1));
        assertThat(forces.brokenIceKn()).isCloseTo(23.04 * 15.625, withinPercentage(0.1));
        assertThat(forces.totalKn()).isCloseTo(700 + 360 + 194.4, withinPercentage(0.1));
    }

    @Test
    void testsAtOneThicknessServeNearIt() {
        List<ModelRun> one = runs().stream()
                .filter(run -> run.thicknessM() > 0.025 && run.tenths() == 10)
                .toList();
        assertThat(byTests(one, "thickness=1.5 speed=3.88769").atSpeed().breakingKn())
                .isCloseTo(126 * 15.625, withinPercentage(0.1));
        assertThatThrownBy(() -> byTests(one, "thickness=1")).hasMessageContaining("1.36 to 1.65");
        assertThatThrownBy(() -> byTests(one.subList(0, 4), "thickness=1.5")).hasMessageContaining("three runs");
    }

    @ParameterizedTest
    @CsvSource({
        "thickness=2,0.50 to 1.50",
        "speed=9,0.97 to 5.83",
        "concentration=3,6.00 to 10.00",
        "modulus-ratio=500,share no"
    })
    void whatTheTestsDoNotCoverIsRefused(String word, String range) {
        assertThatThrownBy(() -> byTests(runs(), word))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(range);
    }

    @Test
    void attainableSpeedIsWhereThrustMeetsResistance() {
        // At 1 m, 10/10: (40·(1 + v) + 20·(1 + 2v))·15.625 kN is 1,437.5 kN at v = 0.4, or 3.888 kn.
        assertThat(byTests(runs(), "thickness=1 thrust=0:1437.5,15:1437.5").attainableKn())
                .isCloseTo(3.888, within(0.005));
        assertThat(byTests(runs(), "thickness=1 thrust=0:900,15:500").attainableKn())
                .isZero();
        assertThat(Typed.run(Calculation.RESISTANCE, Typed.HULL + "thickness=0 thrust=0:1000,20:0 open-water=20:1000")
                        .attainableKn())
                .isCloseTo(10, within(1e-4));
    }

    @Test
    void lindqvistServesWithoutTests() {
        ResistanceReport report = Typed.run(Calculation.RESISTANCE, Typed.HULL + "thickness=0.95 speed=6.24");
        assertThat(report.atSpeed().totalKn()).isCloseTo(1145.7, withinPercentage(8));
        assertThat(report.attainableKn()).isNaN();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "stem-angle=80 waterline-angle=10|too steep",
                "length=20|too short",
                "thrust=2:900,9:500|first being 0",
                "thrust=0-900|such as"
            })
    void aShipOutsideTheMethodIsRefused(String words, String message) {
        assertThatThrownBy(() -> Typed.run(Calculation.RESISTANCE, Typed.HULL + "thickness=1 " + words))
                .hasMessageContaining(message);
    }

    @Test
    void thePresentIceIsTheDefault() {
        Inputs inputs = Typed.inputs(
                Calculation.RESISTANCE, Basis.NO_SHIP, Ice.of(Stage.MEDIUM_FIRST_YEAR, 8), "concentration=6");
        assertThat(inputs.number(Input.LEVEL_THICKNESS)).isEqualTo(1.2);
        assertThat(inputs.number(Input.CONCENTRATION)).isEqualTo(6);
    }

    @Test
    void aTableIsReadAsASpreadsheetSavesIt() throws IOException {
        Path file = Files.writeString(
                folder.resolve("tests.csv"),
                "Tank report\n\nPart;Speed (m/s);Thickness (m);Concentration (tenths);Resistance (N)\nBreaking;0,3;0,02;;52\nBroken ice;0,3;0,04;8;20,5\n",
                StandardCharsets.UTF_16);
        assertThat(ModelRun.read(file))
                .containsExactly(
                        new ModelRun(ModelRun.Part.BREAKING, 0.3, 0.02, 10, 52),
                        new ModelRun(ModelRun.Part.BROKEN_ICE, 0.3, 0.04, 8, 20.5));
    }

    @Test
    void everyWrongRowIsNamed() throws IOException {
        Path file = Files.writeString(
                folder.resolve("tests.csv"),
                HEADER + "breaking,0.3,20,,52\nbroken-ice,0.3,0.04,,20\nopen,0.3,0.04,8,20\n");
        assertThatThrownBy(() -> ModelRun.read(file))
                .hasMessageContainingAll(
                        "line 2, thickness_m: 20 is out of range",
                        "line 3, concentration_tenths: no number",
                        "line 4, part");
    }
}
