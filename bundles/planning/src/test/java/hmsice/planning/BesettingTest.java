package hmsice.planning;

import static org.assertj.core.api.Assertions.assertThat;

import hmsice.api.ice.Ice;
import hmsice.api.ice.IceFeature;
import hmsice.api.ice.IceState.Stretch;
import hmsice.api.ice.Stage;
import hmsice.api.ice.Tenths;
import hmsice.planning.resistance.Besetting;
import hmsice.planning.resistance.Besetting.Verdict;
import hmsice.planning.resistance.ModelRun;
import hmsice.planning.resistance.Performance;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BesettingTest {
    private static final Ice THIN = Ice.of(Stage.THIN_FIRST_YEAR, 10);
    private static final Ice THICK = Ice.of(Stage.THICK_FIRST_YEAR, 10);

    /** By the published cases, this hull meets about 1,200 kN in 1.65 m of ice at under 2 kn. */
    private static Besetting ship(List<ModelRun> runs) {
        Basis basis = Basis.NO_SHIP.withRuns(runs);
        String words = Typed.HULL + ResistanceTest.SCALE + "thrust=0:1200,15:800";
        return new Besetting(
                new Performance(Typed.inputs(Calculation.RESISTANCE, basis, Ice.UNKNOWN, words), runs), 1, 5);
    }

    private static Verdict verdict(List<ModelRun> runs, Ice ice) {
        return ship(runs).judge(ice, List.of()).get(0).verdict();
    }

    @Test
    void warnsOfTheNearestIceThatWouldStopTheShip() {
        List<Besetting.Leg> legs = ship(List.of())
                .judge(
                        THIN,
                        List.of(
                                new Stretch(0, 2, Ice.OUTSIDE),
                                new Stretch(2, 4.5, THIN),
                                new Stretch(4.5, 6, THICK),
                                new Stretch(6, 9, THICK)));
        assertThat(legs)
                .extracting(Besetting.Leg::verdict)
                .containsExactly(Verdict.PASSABLE, Verdict.UNKNOWN, Verdict.PASSABLE, Verdict.RISK, Verdict.RISK);
        assertThat(ship(List.of()).warning(legs).orElseThrow().danger().en())
                .startsWith("4.5 NM ahead: 10/10 thick first-year");
        assertThat(ship(List.of()).warning(legs.subList(0, 3))).isEmpty();
        assertThat(ship(List.of()).warning(legs.subList(4, 5)))
                .as("further off than 5 NM")
                .isEmpty();
    }

    @Test
    void whatTheMethodCannotSeeIsNeverPassable() {
        assertThat(verdict(List.of(), Ice.UNKNOWN)).isEqualTo(Verdict.UNKNOWN);
        assertThat(verdict(List.of(), Ice.of(Stage.UNKNOWN, 9))).isEqualTo(Verdict.UNKNOWN);
        assertThat(verdict(List.of(), Ice.of(Stage.GREY, 9, IceFeature.RIDGES))).isEqualTo(Verdict.UNKNOWN);
        assertThat(verdict(List.of(), Ice.of(Stage.GREY, 9, IceFeature.PRESSURE)))
                .isEqualTo(Verdict.RISK);
        assertThat(verdict(ResistanceTest.runs(), THICK)).isEqualTo(Verdict.RISK);
    }

    @Test
    void openPackAndOpenWaterArePassable() {
        Ice free = Ice.bare(Ice.Cover.ICE_FREE, Map.of());
        assertThat(verdict(List.of(), Ice.of(Stage.THICK_FIRST_YEAR, 3))).isEqualTo(Verdict.PASSABLE);
        assertThat(verdict(List.of(), free)).isEqualTo(Verdict.PASSABLE);
        assertThat(verdict(ResistanceTest.runs(), free)).isEqualTo(Verdict.PASSABLE);
    }

    @Test
    void glacierIceAmongThinIceIsNotPassableByTheThinIce() {
        List<Ice.Partial> partials = List.of(
                new Ice.Partial(Stage.GLACIER, Tenths.exactly(7)), new Ice.Partial(Stage.GREY, Tenths.exactly(3)));
        Ice mixed = new Ice(Ice.Cover.ICE, Tenths.exactly(10), partials, null, List.of(), Double.NaN, Map.of());
        assertThat(verdict(List.of(), mixed)).isEqualTo(Verdict.UNKNOWN);
    }
}
