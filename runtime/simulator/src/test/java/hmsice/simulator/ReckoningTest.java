package hmsice.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hmsice.simulator.voyage.Conditions;
import hmsice.simulator.voyage.Motion;
import hmsice.simulator.voyage.Reckoning;
import org.junit.jupiter.api.Test;

class ReckoningTest {
    private static Reckoning steady(double aheadKn, double sidewaysKn, double turnDegMin) {
        return new Reckoning(timeS -> new Motion(aheadKn, sidewaysKn, turnDegMin, 100, 8, 8));
    }

    /** The haversine formula. */
    private static double milesFromDeparture(Reckoning.Fix fix) {
        Reckoning.Fix from = Reckoning.DEPARTURE;
        double north = Math.sin(Math.toRadians(fix.lat() - from.lat()) / 2);
        double east = Math.sin(Math.toRadians(fix.lon() - from.lon()) / 2);
        double half = north * north
                + Math.cos(Math.toRadians(from.lat())) * Math.cos(Math.toRadians(fix.lat())) * east * east;
        return 60 * Math.toDegrees(2 * Math.asin(Math.sqrt(half)));
    }

    @Test
    void theShipGoesAsFarAsItsSpeedSaysAheadAsternOrSideways() {
        assertThat(milesFromDeparture(steady(10, 0, 0).at(3600))).isCloseTo(10, within(0.001));
        assertThat(steady(-6, 0, 0).at(60).lat()).isCloseTo(75 - 0.1 / 60 * Math.cos(Math.toRadians(30)), within(1e-7));
        assertThat(steady(0, 6, 0).at(60).lat()).isCloseTo(75 - 0.1 / 60 * Math.sin(Math.toRadians(30)), within(1e-6));
    }

    @Test
    void halfATurnEndsOneDiameterAway() {
        assertThat(milesFromDeparture(steady(6, 0, 18).at(600))).isCloseTo(2 / Math.PI, within(0.001));
    }

    @Test
    void theUsualVoyageStaysOnItsChartAndResumesAnywhere() {
        Reckoning voyage = new Reckoning(Motion.usual(Conditions::at));
        Reckoning.Fix early = voyage.at(1234.5);
        for (int hour = 1; hour <= 7 * 24; hour++) {
            Reckoning.Fix fix = voyage.at(hour * 3600.0);
            assertThat(fix.lat()).isBetween(74.0, 75.3);
            assertThat(fix.lon()).isBetween(68.5, 73.5);
        }
        assertThat(voyage.at(1234.5)).isEqualTo(early);
    }
}
