package hmsice.rules.ice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IceMechanicsTest {
    /** As published by Fan and others, 2019. */
    @ParameterizedTest
    @CsvSource({
        "1.92,1.59,1599.1",
        "1.45,1.62,1429.0",
        "0.72,1.65,1223.9",
        "3.77,0.95,1250.6",
        "3.21,0.95,1145.7",
        "2.51,0.95,1014.5"
    })
    void lindqvistMeetsThePublishedCases(double speedMs, double thicknessM, double publishedKn) {
        Lindqvist ship = new Lindqvist(118, 21.5, 7.5, 21, 33, 0.1, 0.5008, 2, 900);
        assertThat(ship.breakingKn(thicknessM, speedMs) + ship.submersionKn(thicknessM, speedMs))
                .isCloseTo(publishedKn, withinPercentage(8));
    }

    @Test
    void zubovsGrowth() {
        assertThat(IceForces.grownM(4000)).isCloseTo(1.556, within(0.0005));
    }

    @Test
    void crushingOfThinIceAndOnANarrowContact() {
        // 2·0.5^−0.4·20^−0.16·10·0.5 MN, and (2^−0.3·3^−0.16 + e^−1·√(8/3))·6·2 MN
        assertThat(IceForces.crushingKn(10, 0.5, 2)).isCloseTo(8170, withinPercentage(0.1));
        assertThat(IceForces.crushingKn(6, 2, 1)).isCloseTo(15_385, withinPercentage(0.1));
    }

    @Test
    void modelScale() {
        ModelScale scale = new ModelScale(25, 3.125);
        assertThat(scale.speed(0.4)).isCloseTo(2, within(1e-9));
        assertThat(scale.force(2)).isCloseTo(31_250, within(1e-9));
        assertThat(scale.breakingThickness(0.02)).isCloseTo(1, within(1e-9));
        assertThat(scale.floeThickness(0.04)).isCloseTo(1, within(1e-9));
    }
}
