package hmsice.tests.notations;

import static hmsice.api.monitor.AlertKind.ALARM;
import static hmsice.api.monitor.AlertKind.WARNING;
import static org.assertj.core.api.Assertions.assertThat;

import hmsice.api.ice.IceFeature;
import hmsice.api.ice.Stage;
import hmsice.api.operation.Evidence;
import hmsice.api.plugin.Notation;
import hmsice.api.voyage.Measure;
import hmsice.drift.Drift;
import hmsice.glancing.Glancing;
import hmsice.oblique.Oblique;
import hmsice.shallowwater.ShallowWater;
import hmsice.sternahead.SternAhead;
import hmsice.turn.Turn;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every item of 3.2.3 to 3.6.3, and when each mode is suggested. PC6's design ice is 1.2 m. */
class AdviceItemsTest {
    private final Scene bow = new Scene("frame uniaxial bow port 95 8");
    private final Scene shoulder = new Scene("frame uniaxial shoulder port 80 8");
    private final Scene midship = new Scene("plate rosette-45 midship port 50 8");
    private final Scene stern = new Scene("frame uniaxial stern port 5 8");
    private final Scene bottom = new Scene("frame uniaxial bow port 90 0");

    /** Each expected piece is its source, a space, and some of its words. */
    private static void assertAdvice(List<String> advice, String... expected) {
        assertThat(advice).hasSameSizeAs(expected);
        for (int i = 0; i < expected.length; i++) {
            String[] parts = expected[i].split(" ", 2);
            assertThat(advice.get(i)).startsWith(parts[0] + ":").contains(parts[1]);
        }
    }

    @Test
    void turn() {
        Turn turn = new Turn();
        assertAdvice(bow.advice(turn, WARNING));
        assertAdvice(shoulder.in(Stage.THICK_FIRST_YEAR).advice(turn, WARNING), "3.2.3(1) widen the turn");
        shoulder.design("azimuth_thrusters=true", "speed_kn=6");
        assertAdvice(
                shoulder.with(Measure.STW_KN, 2).advice(turn, WARNING), "3.2.3(2) slowly astern", "3.2.3(1) Slow down");
        assertAdvice(shoulder.in(Stage.THIN_FIRST_YEAR).advice(turn, WARNING), "3.2.3(1) Slow down");
        assertAdvice(shoulder.with(Measure.STW_KN, 4).advice(turn, WARNING), "3.2.3(1) Slow down", "3.2.3(2) 30°");
    }

    @Test
    void glancing() {
        Glancing glancing = new Glancing();
        assertAdvice(stern.advice(glancing, ALARM));
        bow.design("speed_kn=5").with(Measure.SOG_KN, 4);
        assertAdvice(bow.in(Stage.MEDIUM_FIRST_YEAR).advice(glancing, WARNING), "3.3.3(5) more slowly");
        assertAdvice(
                bow.in(Stage.THICK_FIRST_YEAR).advice(glancing, WARNING), "3.3.3(5) more slowly", "3.3.3(1) 5.0 kn");
        assertAdvice(
                bow.with(Measure.SOG_KN, 6).advice(glancing, WARNING),
                "3.3.3(1) repeated rams",
                "3.3.3(5) more slowly");
        assertAdvice(
                bow.in(Stage.MULTI_YEAR).advice(glancing, ALARM),
                "3.3.3(5) Stop ramming",
                "3.3.3(2) stem only, and slowly");
        assertAdvice(
                bow.in(Stage.THIN_FIRST_YEAR, IceFeature.RIDGES).advice(glancing, ALARM),
                "3.3.3(5) Stop",
                "3.3.3(3) ridges");
        assertAdvice(
                bow.in(Stage.MULTI_YEAR, IceFeature.RIDGES, IceFeature.PRESSURE).advice(glancing, ALARM),
                "3.3.3(5) Stop",
                "3.3.3(4) beset");
    }

    @Test
    void sternAhead() {
        SternAhead astern = new SternAhead();
        assertAdvice(bow.advice(astern, WARNING));
        assertAdvice(stern.advice(astern, WARNING), "3.4.3(1) Keep the propeller");
        stern.design("propeller_tip_m=6").in(Stage.MEDIUM_FIRST_YEAR);
        assertAdvice(stern.with(Measure.DRAUGHT_AFT_M, 7.1).advice(astern, WARNING), "3.4.3(1) trim by the stern");
        assertAdvice(stern.with(Measure.DRAUGHT_AFT_M, 7.3).advice(astern, WARNING));
        assertAdvice(
                stern.in(Stage.MEDIUM_FIRST_YEAR, IceFeature.RIDGES).advice(astern, WARNING), "3.4.3(2) astern slowly");
        assertAdvice(
                stern.design("propeller_tip_m=7", "azimuth_thrusters=yes").advice(astern, WARNING),
                "3.4.3(1) trim",
                "3.4.3(2) pods rotating");
    }

    @Test
    void shallowWater() {
        ShallowWater shallow = new ShallowWater();
        assertAdvice(bow.advice(shallow, WARNING));
        assertAdvice(bottom.advice(shallow, WARNING), "3.5.3(1) reduce speed, or change course");
        assertAdvice(bottom.in(Stage.THICK_FIRST_YEAR).advice(shallow, ALARM), "3.5.3(1) stop", "3.5.3(2) lee edge");
    }

    @Test
    void oblique() {
        Oblique oblique = new Oblique();
        assertAdvice(midship.advice(oblique, WARNING), "3.6.3(2) design draught", "3.6.3(1) only in thin ice");
        assertAdvice(midship.in(Stage.THIN_FIRST_YEAR).advice(oblique, WARNING), "3.6.3(1) thicker than 0.60 m");
        assertAdvice(
                midship.in(Stage.GREY, IceFeature.RIDGES).advice(oblique, WARNING),
                "3.6.3(1) at once: the ice is ridged");
        midship.in(Stage.THIN_FIRST_YEAR)
                .feature("ext-oblique", "thin_ice_m=0.7")
                .design("draught_m=9");
        assertAdvice(midship.with(Measure.DRAUGHT_M, 8).advice(oblique, WARNING), "3.6.3(2) waterline, 9.0 m");
        assertAdvice(midship.with(Measure.DRAUGHT_M, 8.8).advice(oblique, WARNING), "3.6.3(2) as slowly as you can.");
    }

    @Test
    void driftsAdviceIsMarkedAsOurs() {
        assertAdvice(bow.advice(new Drift(), WARNING));
        assertAdvice(midship.advice(new Drift(), WARNING), "HMS-ICE engines ready");
        assertAdvice(midship.advice(new Drift(), ALARM), "HMS-ICE icebreaker");
    }

    private List<String> modes(Evidence evidence) {
        return Stream.of(new Turn(), new Glancing(), new SternAhead(), new ShallowWater(), new Oblique(), new Drift())
                .filter(notation -> notation.evidenceOfMode(bow.now()) == evidence)
                .map(Notation::name)
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "6, 5, 0, 50, MEDIUM_FIRST_YEAR, ''",
        "6, 5, -12, 50, MEDIUM_FIRST_YEAR, Turn",
        "6, 5, 0, 50, THICK_FIRST_YEAR, Glancing",
        "3, 178, 0, 50, THICK_FIRST_YEAR, Stern-Ahead",
        "6, 5, 0, 3.9, MEDIUM_FIRST_YEAR, Shallow-Water",
        "3, 330, 0, 50, MEDIUM_FIRST_YEAR, Oblique",
        "0.4, 90, 0, 50, MEDIUM_FIRST_YEAR, Drift"
    })
    void theShipsMotionSuggestsAMode(
            double speedKn, double courseDeg, double turnDegMin, double underKeelM, Stage stage, String mode) {
        assertThat(modes(Evidence.NONE)).hasSize(6);
        bow.with(Measure.SOG_KN, speedKn)
                .with(Measure.COG_DEG, courseDeg)
                .with(Measure.HEADING_DEG, 358)
                .with(Measure.DRAUGHT_M, 8)
                .with(Measure.RATE_OF_TURN_DEG_MIN, turnDegMin)
                .with(Measure.DEPTH_UNDER_KEEL_M, underKeelM)
                .in(stage);
        assertThat(String.join(",", modes(Evidence.FOR))).isEqualTo(mode);
        assertThat(modes(Evidence.NONE)).isEmpty();
    }
}
