package hmsice.rules.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hmsice.api.ship.IceClass;
import hmsice.api.ship.Region;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/** Figures not credited to a source were worked from the formulas in a separate program. */
class DesignLoadsTest {
    @Test
    void bowMeetsThePublishedCheck() {
        Patch patch = Patch.at(IceClass.PC3, 14_000, 100, new BowStation(25, 30, 40));
        assertThat(patch.forceMn()).isCloseTo(14.0376, within(1e-4));
        assertThat(patch.lineLoadMnPerM()).isCloseTo(4.4285, within(1e-4));
        assertThat(patch.pressureMpa()).isCloseTo(6.6993, within(1e-4));
    }

    @Test
    void bowTakesEachGreatestFromItsOwnSubRegion() {
        List<BowStation> stations = List.of(
                new BowStation(3, 42, 48),
                new BowStation(9, 33, 42),
                new BowStation(15, 24, 35),
                new BowStation(21, 15, 26));
        Patch patch = Patch.bow(IceClass.PC6, 30_000, 174.1, stations).orElseThrow();
        assertThat(patch.forceMn()).isCloseTo(9.7446, within(1e-4));
        assertThat(patch.pressureMpa()).isCloseTo(3.6983, within(1e-4));
        assertThat(patch.heightM()).isCloseTo(0.7227, within(1e-4));
    }

    @Test
    void elsewhereBelowAndAboveTheDisplacementLimit() {
        Patch patch = Patch.elsewhere(IceClass.PC6, 30_000);
        assertThat(patch.forceMn()).isCloseTo(7.6185, within(1e-4));
        assertThat(patch.widthM()).isCloseTo(2.9529, within(1e-4));
        assertThat(patch.heightM()).isCloseTo(0.8202, within(1e-4));
        assertThat(patch.pressureMpa()).isCloseTo(3.1455, within(1e-4));
        assertThat(Patch.elsewhere(IceClass.PC7, 30_000).forceMn()).isCloseTo(5.2036, within(1e-4));
    }

    @Test
    void smallShipsTakeTheLeastDisplacement() {
        BowStation station = new BowStation(5, 30, 40);
        assertThat(Patch.at(IceClass.PC5, 800, 50, station)).isEqualTo(Patch.at(IceClass.PC5, 5000, 50, station));
        assertThat(Patch.elsewhere(IceClass.PC5, 800)).isEqualTo(Patch.elsewhere(IceClass.PC5, 10_000));
    }

    @Test
    void areasCarryTheirFactor() {
        DesignLoads loads = DesignLoads.of(IceClass.PC6, 174.1, 30_000, List.of());
        assertThat(loads.on(HullArea.MIDBODY_ICEBELT).orElseThrow().forceMn()).isCloseTo(0.45 * 7.6185, within(1e-4));
        assertThat(loads.on(HullArea.BOW)).isEmpty();
        assertThat(HullArea.of(IceClass.PC6, Region.QUARTER, true)).isEqualTo(HullArea.STERN_ICEBELT);
        assertThat(HullArea.of(IceClass.PC1, Region.QUARTER, true)).isEqualTo(HullArea.MIDBODY_ICEBELT);
        assertThat(DesignLoads.of(IceClass.B1, 174.1, 30_000, List.of()).elsewhere())
                .isNull();
    }

    /** Liu, Ge, Xu and Ding, for a 30,000 t PC6 ship. */
    @Test
    void transverseFramingSavesAboutAFifth() {
        double saving = 1 - Plating.transverseMm(3, 0.9, 0.5, 355) / Plating.longitudinalMm(3, 0.9, 0.5, 2.4, 355);
        assertThat(saving).isCloseTo(0.2, within(0.03));
    }

    @Test
    void platingByHand() {
        // 250·√(1.3·3/355)/(1 + 0.5/1.8), and 500·√(1.5·3/355)·√0.75/(1 + 1/4)
        assertThat(Plating.transverseMm(3, 0.9, 0.5, 355)).isCloseTo(20.51, within(0.01));
        assertThat(Plating.longitudinalMm(3, 0.5, 1, 2, 355)).isCloseTo(39.00, within(0.01));
    }

    @Test
    void girderAlongTheLength() {
        Girder wedge = Girder.of(IceClass.PC3, 14_000, 120, 25, 2200, Girder.wedgeBow(30, 25));
        assertThat(wedge.bowForceMn()).isCloseTo(23.607, within(1e-3));
        assertThat(DoubleStream.of(0, 0.25, 0.5, 0.7, 0.95, 1)
                        .map(wedge::momentMnm)
                        .toArray())
                .containsExactly(new double[] {0, 168.26, 336.53, 336.53, 100.96, 0}, within(0.01));
        assertThat(DoubleStream.of(0.6, 0.75, 0.9, 1)
                        .map(wedge::positiveShearMn)
                        .toArray())
                .containsExactly(new double[] {0, 11.80, 23.61, 23.61}, within(0.01));
        assertThat(DoubleStream.of(0, 0.2, 0.6, 0.7, 0.8)
                        .map(wedge::negativeShearMn)
                        .toArray())
                .containsExactly(new double[] {0, -11.80, -11.80, -5.90, 0}, within(0.01));
    }

    @Test
    void aBluntBowIsLimitedByBending() {
        double form = Girder.bluntBow(22, 30, 0.5, 25);
        assertThat(form).isCloseTo(6.7965, within(1e-4));
        assertThat(Girder.of(IceClass.PC3, 14_000, 120, 25, 2200, form).bowForceMn())
                .isCloseTo(1.2 * 21.17, within(1e-9));
    }
}
