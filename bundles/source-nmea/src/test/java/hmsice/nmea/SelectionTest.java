package hmsice.nmea;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hmsice.api.journal.JournalEntry;
import hmsice.api.voyage.Measure;
import hmsice.api.voyage.Reading;
import hmsice.api.voyage.ShipData;
import hmsice.nmea.data.Selection;
import hmsice.nmea.data.TrackLog;
import hmsice.nmea.port.PortSettings;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelectionTest {
    private final List<PortSettings> ports = Samples.settings(
                    "id=main type=udp port=1", "id=spare type=udp port=2 transducer_above_keel_m=1.5")
            .ports();
    private final Selection selection = new Selection(ports);
    private Instant now = Samples.NOON;

    private void hear(int port, String... bodies) {
        for (String body : bodies) {
            selection.add(ports.get(port), Samples.observation(Samples.sentence(body)), now);
        }
    }

    private void pass(int seconds) {
        now = now.plusSeconds(seconds);
    }

    private double value(Measure measure) {
        return selection.data(now).value(measure, now);
    }

    @Test
    void theFirstPortWinsUntilItIsStaleAndAgainWhenItReturns() {
        hear(1, "HEHDT,20,T");
        hear(0, "HEHDT,10,T");
        pass(9);
        hear(1, "HEHDT,20,T");
        assertThat(value(Measure.HEADING_DEG)).isEqualTo(10);
        pass(1);
        assertThat(selection.data(now).readings().get("heading_deg"))
                .extracting(Reading::value, Reading::input)
                .containsExactly(20.0, "spare");
        hear(0, "HEHDT,11,T");
        assertThat(value(Measure.HEADING_DEG)).isEqualTo(11);
    }

    @Test
    void aValueGoesStaleEvenIfNothingMoreIsPublished() throws IOException {
        hear(0, "HEHDT,10,T", "YXMTW,-1,C", "GPZDA,120005,31,01,2027,,");
        ShipData last = ShipData.TOPIC.codec().decode(ShipData.TOPIC.codec().encode(selection.data(now)));
        assertThat(last.utc()).isEqualTo(now.plusSeconds(5));
        assertThat(last.value(Measure.HEADING_DEG, now.plusSeconds(9))).isEqualTo(10);
        assertThat(last.value(Measure.HEADING_DEG, now.plusSeconds(10))).isNaN();
        assertThat(last.value(Measure.WATER_TEMPERATURE_C, now.plusSeconds(299)))
                .isEqualTo(-1);
        assertThat(last.value(Measure.WATER_TEMPERATURE_C, now.plusSeconds(300)))
                .isNaN();
        assertThat(last.value(Measure.SOG_KN, now)).isNaN();
        assertThat(selection.data(now.plusSeconds(10)).utc()).isNull();
    }

    @Test
    void aGyroOutranksAMagneticCompassAndTwoGyrosDoNotAlternate() {
        hear(0, "HCHDG,50,,,5,E");
        hear(1, "HEHDT,20,T", "INHDT,21,T");
        assertThat(value(Measure.HEADING_DEG)).isEqualTo(20);
    }

    @Test
    void depthUnderTheKeelIsNeverGuessed() {
        hear(0, "SDDBT,,f,12.0,M,,F", "SDDBS,,f,20.0,M,,F");
        assertThat(value(Measure.DEPTH_UNDER_KEEL_M)).isNaN();
        hear(0, "YXXDR,D,8.0,M,DRAUGHT_FORE,D,9.0,M,DRAUGHT_AFT");
        assertThat(value(Measure.DEPTH_UNDER_KEEL_M)).as("under the deeper end").isEqualTo(11);
        assertThat(value(Measure.DRAUGHT_M)).isEqualTo(8.5);
        hear(1, "SDDBT,,f,12.0,M,,F");
        assertThat(value(Measure.DEPTH_UNDER_KEEL_M)).isEqualTo(10.5);
        pass(10);
        assertThat(value(Measure.DEPTH_UNDER_KEEL_M)).isNaN();
    }

    /** Eastwards at 8 kn through a northerly of 6 kn: 10 kn, from 36.87° to port. */
    @Test
    void theTrueWindIsTheApparentLessTheShipsOwn() {
        hear(0, "HEHDT,90,T", "GPVTG,90,T,,M,8,N,,K", "WIMWV,323.13,R,10,N,A");
        assertThat(value(Measure.WIND_SPEED_KN)).isCloseTo(6, within(0.001));
        assertThat(Math.IEEEremainder(value(Measure.WIND_DIRECTION_DEG), 360)).isCloseTo(0, within(0.01));
    }

    @Test
    void accelerationAndTurnComeFromSpeedAndHeadingUnlessASensorGivesThem() {
        for (int second = 0; second < 4; second++) {
            pass(1);
            int heading = (358 + second) % 360;
            hear(0, "HEHDT," + heading + ",T", "GPVTG," + ((heading + 180) % 360) + ",T,,M," + (1 + second) + ",N,,K");
            selection.data(now);
        }
        assertThat(value(Measure.SURGE_ACCELERATION_M_S2))
                .as("gathering sternway")
                .isCloseTo(-0.51444, within(1e-5));
        assertThat(value(Measure.RATE_OF_TURN_DEG_MIN)).isCloseTo(60, within(1e-9));
        hear(1, "YXXDR,G,0.25,,ACCX", "TIROT,55,A");
        assertThat(value(Measure.SURGE_ACCELERATION_M_S2)).isEqualTo(0.25);
        assertThat(value(Measure.RATE_OF_TURN_DEG_MIN)).isEqualTo(55);
    }

    @Test
    void aChangeOfReceiverIsNoAcceleration() {
        for (int second = 0; second < 12; second++) {
            pass(1);
            hear(second < 6 ? 1 : 0, "GPVTG,,T,,M," + (second < 6 ? 5 : 9) + ",N,,K");
            assertThat(Math.abs(value(Measure.SURGE_ACCELERATION_M_S2)) > 1e-9).isFalse();
        }
        assertThat(value(Measure.SURGE_ACCELERATION_M_S2)).isZero();
    }

    @ParameterizedTest
    @CsvSource({"true, 12", "false, 2"})
    void theTrackIsStoredAtItsIntervalAndOnlyWithAFix(boolean inPassage, int expected) {
        TrackLog track = new TrackLog();
        List<JournalEntry> entries = new ArrayList<>();
        for (int second = 0; second < 300; second++) {
            if (second < 110) {
                hear(0, "GPGLL,7530.00,N,07015.00,E");
            }
            track.due(selection.data(now), inPassage).ifPresent(entries::add);
            pass(1);
        }
        assertThat(entries).hasSize(expected);
        assertThat(entries.get(0).data().toString()).startsWith("{\"lat\":75.5,\"lon\":70.25,\"sog_kn\":null");
    }
}
