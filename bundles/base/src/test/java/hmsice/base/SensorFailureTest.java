package hmsice.base;

import static hmsice.base.Rig.bow;
import static hmsice.base.Rig.impact;
import static org.assertj.core.api.Assertions.assertThat;

import hmsice.api.Text;
import hmsice.api.driver.InstrumentStatus;
import hmsice.api.monitor.Alert;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.AlertState;
import hmsice.api.monitor.PointState;
import hmsice.api.samples.Gap;
import hmsice.api.ship.Place;
import hmsice.api.ship.Region;
import hmsice.api.ship.Side;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Clause 2.6.5. */
class SensorFailureTest {
    @ParameterizedTest
    @CsvSource({
        "NaN, no reading",
        "301.5, reading stuck",
        "4000, reading stuck",
        "50000, out of range",
        "-Infinity, out of range"
    })
    void aFailedSensorIsFoundLeftOutAndReturns(double reading, String reason) {
        Rig rig = new Rig(200, bow("A"), bow("B"));
        rig.exact("A", t -> t >= 3.02 && t < 8 ? reading : rig.noisy(impact(t, 14, 1200)))
                .runTo(5);
        assertThat(rig.state("A").status()).isEqualTo(PointState.Status.FAILED);
        assertThat(rig.state("A").index()).isNaN();
        assertThat(rig.state("A").note().en()).contains(reason);
        assertThat(rig.state("B").status()).isEqualTo(PointState.Status.OK);
        assertThat(rig.only().kind()).isEqualTo(AlertKind.SENSOR_FAULT);
        assertThat(rig.only().place()).isEqualTo(new Place(Region.BOW, Side.PORT));
        assertThat(rig.only().points()).containsExactly("A");

        assertThat(rig.runTo(13).state("A").status()).isEqualTo(PointState.Status.OK);
        assertThat(rig.only().state()).isEqualTo(AlertState.RECTIFIED);
        assertThat(rig.runTo(15).alerts().get(0).kind()).isEqualTo(AlertKind.ALARM);
    }

    @Test
    void aSilentInstrumentIsOneAlertWithin2SecondsAndItsLossIsCounted() {
        Rig rig = new Rig(200, bow("A"), Rig.point("B", Region.STERN, Side.STARBOARD))
                .runTo(6)
                .loseTo(8);
        assertThat(rig.only().title().en()).isEqualTo("No data from instrument daq");
        assertThat(rig.only().points()).containsExactly("A", "B");
        assertThat(rig.state("B").index()).isNaN();
        assertThat(rig.runTo(9).state("B").status()).isEqualTo(PointState.Status.OK);
        assertThat(rig.gaps).extracting(Gap::scans).containsExactly(400L);
    }

    @Test
    void anInstrumentThatKeepsLosingScansIsAFaultButItsGoodReadingsStillAlarm() {
        Rig rig = new Rig(200, bow("A")).load("A", t -> impact(t, 13.1, 1200)).runTo(6);
        for (int second = 6; second < 14; second++) {
            rig.runTo(second + 0.2).loseTo(second + 1);
        }

        assertThat(rig.alerts()).extracting(Alert::kind).containsExactly(AlertKind.ALARM, AlertKind.SENSOR_FAULT);
        assertThat(rig.alerts().get(1).title().en()).isEqualTo("Instrument daq keeps losing data");
        assertThat(rig.alerts().get(1).points()).containsExactly("A");
        assertThat(rig.acknowledge().runTo(30).alerts()).isEmpty();
    }

    @Test
    void anOccasionalShortGapIsNoFault() {
        Rig rig = new Rig(200, bow("A"));
        for (int second = 10; second <= 60; second += 10) {
            rig.runTo(second).loseTo(second + 1);
        }

        assertThat(rig.runTo(62).changes).isEmpty();
    }

    @Test
    void aShipWithNoDataAtAllIsNeverShownAsSafe() {
        Rig rig = new Rig(200, bow("A")).loseTo(2);
        assertThat(rig.state("A").status()).isEqualTo(PointState.Status.ZEROING);
        assertThat(rig.loseTo(6).state("A").status()).isEqualTo(PointState.Status.FAILED);
        assertThat(rig.only().kind()).isEqualTo(AlertKind.SENSOR_FAULT);
    }

    @Test
    void anAbsentDriverIsNamed() {
        Rig rig = new Rig(200, bow("A"));
        rig.monitor.note(new InstrumentStatus(
                "daq",
                "x",
                Rig.START,
                InstrumentStatus.State.NO_DRIVER,
                Text.untranslated("driver x is not installed"),
                "",
                "",
                Double.NaN,
                0,
                List.of()));
        assertThat(rig.loseTo(6).only().danger().en()).contains("driver x is not installed");
        assertThat(rig.only().points()).containsExactly("A");
    }

    @Test
    void theLastSamplesBeforeSilenceAreJudged() {
        Rig rig = new Rig(200, bow("A"))
                .load("A", t -> impact(t, 2.995, 1100))
                .runTo(3)
                .loseTo(4);
        assertThat(rig.only().kind()).isEqualTo(AlertKind.ALARM);
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.POSITIVE_INFINITY, 900})
    void aGaugeThatSaturatesUnderRisingLoadIsAnAlarmAsWellAsAFault(double limitReading) {
        Rig rig = new Rig(200, bow("A"));
        rig.exact("A", t -> {
                    double reading = rig.noisy(Math.max(0, t - 3) * 600);
                    return reading < 900 ? reading : limitReading;
                })
                .runTo(30);
        assertThat(rig.alerts()).extracting(Alert::kind).containsExactly(AlertKind.ALARM, AlertKind.SENSOR_FAULT);
        assertThat(rig.alerts().get(0).title().en()).contains("beyond the gauge's range");
        assertThat(rig.alerts().get(0).state()).isEqualTo(AlertState.ACTIVE);
    }

    @Test
    void anImpactThatTopsOutForOneSampleAlarms() {
        Rig rig = new Rig(200, bow("A"))
                .load("A", t -> impact(t, 3, 700) > 690 ? Double.POSITIVE_INFINITY : impact(t, 3, 700))
                .runTo(4);
        assertThat(rig.alerts().get(0).kind()).isEqualTo(AlertKind.ALARM);
    }

    @Test
    void aSteadyLoadWithNoNoiseIsNotSaturation() {
        Rig rig = new Rig(200, bow("A"))
                .exact("A", t -> 700 * Math.max(0, Math.min(1, t - 2)))
                .runTo(5);
        assertThat(rig.changes).isEmpty();
    }

    @Test
    void aPatchyChannelIsAFaultButItsGoodReadingsStillAlarm() {
        Rig rig = new Rig(200, bow("A"))
                .load("A", t -> t > 2 && Math.round(t * 200) % 8 < 3 ? Double.NaN : impact(t, 9.025, 1300))
                .runTo(10);
        assertThat(rig.alerts()).extracting(Alert::kind).containsExactly(AlertKind.ALARM, AlertKind.SENSOR_FAULT);
    }

    @Test
    void aZeroTakenFromAStuckGaugeIsDoubted() {
        Rig rig = new Rig(200, bow("A"));
        rig.exact("A", t -> t < 8 ? 0 : rig.noisy(0)).runTo(14).acknowledge();
        assertThat(rig.state("A").note().en()).contains("doubtful zero");
        assertThat(rig.only().title().en()).isEqualTo("Doubtful zero");
    }

    @Test
    void aChannelThatMissedTheStartIsZeroedLateAndSaysSo() {
        Rig rig = new Rig(200, bow("A"))
                .load("A", t -> t < 20 ? Double.NaN : 0)
                .runTo(26)
                .acknowledge();
        assertThat(rig.state("A").status()).isEqualTo(PointState.Status.OK);
        assertThat(rig.state("A").note().en()).contains("may read low");
        assertThat(rig.only().kind()).isEqualTo(AlertKind.NOTICE);
    }
}
