package hmsice.nmea;

import static hmsice.nmea.Samples.sentence;
import static hmsice.nmea.Samples.tag;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hmsice.api.voyage.Measure;
import hmsice.nmea.sentence.Decoder;
import hmsice.nmea.sentence.LineSplitter;
import hmsice.nmea.sentence.Prefix;
import hmsice.nmea.sentence.Tally;
import hmsice.nmea.sentence.Transducers;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecoderTest {
    private final Decoder decoder = Samples.decoder();

    private Map<String, Double> values(String line) {
        Map<String, Double> values = new HashMap<>();
        decoder.read(line, null)
                .forEach(each -> each.values().forEach((measure, value) -> values.put(measure.key(), value)));
        return values;
    }

    private String time(String line) {
        return String.valueOf(decoder.read(line, null).get(0).time());
    }

    // spotless:off
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        RMC                     | GPRMC,101500,A,7530.00,N,07015.00,E,6.5,53.0,310127,,,A | lat=75.5 lon=70.25 sog_kn=6.5 cog_deg=53
        GGA, south and west     | GNGGA,101500,7745.00,S,16630.00,W,2,09,1.0,20,M,,M,, | lat=-77.75 lon=-166.5
        GNS                     | GNGNS,101500,7530.00,N,07015.00,E,NNA,09,1.0,20,,, | lat=75.5 lon=70.25
        oldest GLL              | GPGLL,0030.00,S,00030.00,W | lat=-0.5 lon=-0.5
        VTG in km/h only        | GPVTG,360.0,T,,M,,N,18.52,K,D | cog_deg=0 sog_kn=10
        oldest VTG              | GPVTG,54.0,50.0,5.5,10.2 | cog_deg=54 sog_kn=5.5
        digits as talker        | 24HDT,12.5,T | heading_deg=12.5
        THS                     | HETHS,12.5,A | heading_deg=12.5
        HDG across north        | HCHDG,358.0,1.0,W,5.0,E | heading_magnetic_deg=357 heading_deg=2
        HDG with no variation   | HCHDG,100.0,,,, | heading_magnetic_deg=100
        HDM is not true         | HCHDM,100.0,M | heading_magnetic_deg=100
        ROT to port             | TIROT,-12.0,A | rate_of_turn_deg_min=-12
        VBW astern              | VDVBW,-2.5,0.1,A,,,V | stw_kn=-2.5
        VHW                     | VWVHW,,T,,M,4.0,N,7.4,K | stw_kn=4
        DPT to the keel         | SDDPT,10.0,-1.5, | depth_below_transducer_m=10 depth_under_keel_m=8.5
        DPT to the surface      | SDDPT,10.0,7.0, | depth_below_transducer_m=10 depth_below_surface_m=17
        DPT with no offset      | SDDPT,10.0,0.0 | depth_below_transducer_m=10
        DBT in feet             | SDDBT,100.0,f,,M,,F | depth_below_transducer_m=30.48
        DBK in fathoms          | SDDBK,,f,,M,10.0,F | depth_under_keel_m=18.288
        DBS                     | SDDBS,32.8,f,10.0,M,5.5,F | depth_below_surface_m=10
        MWV relative, m/s       | WIMWV,45.0,R,18.52,M,A | apparent_wind_angle_deg=45 apparent_wind_speed_kn=36
        MWV true, km/h          | WIMWV,45.0,T,37.04,K,A | wind_angle_deg=45 wind_speed_kn=20
        MWV in an unknown unit  | WIMWV,45.0,T,37.04,X,A | wind_angle_deg=45
        MWD                     | WIMWD,310.0,T,300.0,M,22.0,N,11.3,M | wind_direction_deg=310 wind_speed_kn=22
        MDA                     | WIMDA,,I,,B,-21.5,C,-1.6,C,,,,C,90.0,T,,M,8.0,N,,M | air_temperature_c=-21.5 water_temperature_c=-1.6 wind_direction_deg=90 wind_speed_kn=8
        MTW                     | YXMTW,-1.7,C | water_temperature_c=-1.7
        MTA in Fahrenheit       | WIMTA,-4.0,F | air_temperature_c=-20
        XDR in groups of four   | IIXDR,A,1.5,D,Roll,P,1.01,B,BARO,A,-0.5,D,PTCH,C,-9,C,AirTemp | roll_deg=1.5 pitch_deg=-0.5 air_temperature_c=-9
        XDR out of step         | IIXDR,C,C,-8.0,C,AIRTEMP,A,2.0,D,HEEL,A,-2.-5,D,TRIM | air_temperature_c=-8 roll_deg=2
        XDR draught, over 82    | YXXDR,D,8.400000000,M,DRAFT_FWD,D,8.800000000,M,DRAFT_AFT,G,0.100000000,G,ACC_X,G,0.2,,ACC_Y | draught_fore_m=8.4 draught_aft_m=8.8 surge_acceleration_m_s2=0.980665 sway_acceleration_m_s2=0.2
        PASHR                   | PASHR,101500.00,53.10,T,-1.20,0.40,0.05,0.1,0.1,0.1,1,0 | heading_deg=53.1 roll_deg=-1.2 pitch_deg=0.4 heave_m=0.05
        PSXN                    | PSXN,23,-1.20,0.40,53.10,0.05 | heading_deg=53.1 roll_deg=-1.2 pitch_deg=0.4 heave_m=0.05
        empty is not zero       | GPRMC,101500,A,7530.00,N,07015.00,E,,,310127,, | lat=75.5 lon=70.25
        half a position         | GPRMC,101500,A,7530.00,N,,,1.0,,310127,, | sog_kn=1
        """)
    // spotless:on
    void reads(String name, String body, String expected) {
        Map<String, Double> values = values(sentence(body));
        List<String> pairs = List.of(expected.split(" ", -1));
        assertThat(values).as(name).hasSize(pairs.size());
        for (String pair : pairs) {
            String[] parts = pair.split("=", 2);
            assertThat(values.get(parts[0])).as(pair).isCloseTo(Double.parseDouble(parts[1]), within(1e-9));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "GPRMC,101500,V,7530.00,N,07015.00,E,6.5,53.0,310127,,",
                "GPRMC,101500,A,7530.00,N,07015.00,E,6.5,53.0,310127,,,S",
                "GPGGA,101500,7530.00,N,07015.00,E,0,03,,,M,,M,,",
                "GPGGA,101500,7530.00,N,07015.00,E,7,03,,,M,,M,,",
                "GPGLL,7530.00,N,07015.00,E,101500,V",
                "GNGNS,101500,7530.00,N,07015.00,E,NN,00,,,,,",
                "GPVTG,0.00,T,,M,0.000,N,0.000,K,N",
                "WIMWV,45.0,R,18.5,N,V",
                "HETHS,12.5,V",
                "TIROT,3.0,V",
                "YXMTW,,C",
                "PASHR,POS,0,08,101500.00,7530.00,N"
            })
    void whatIsVoidGivesNothing(String body) {
        assertThat(values(sentence(body))).isEmpty();
        assertThat(decoder.counts().withoutData()).isOne();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "HEHDT,-1.-3,T",
                "HEHDT,NaN,T",
                "HEHDT,1e2,T",
                "HEHDT,12d,T",
                "HEHDT,361,T",
                "HEHDT,.,T",
                "HCHDG,999.9,,,1.0,E",
                "GPGLL,8960.00,N,00000.00,E",
                "GPGLL,9100.00,N,00000.00,E",
                "GPGLL,7530.00,,07015.00,E",
                "GPGLL,-7530.00,N,07015.00,E",
                "YXMTW,999.9,C",
                "SDDPT,-99.9,0.5"
            })
    void nonsenseUnderAGoodChecksumGivesNothing(String body) {
        assertThat(values(sentence(body))).isEmpty();
    }

    @Test
    void aChecksumMayBeLowerCaseOrAbsentButNotWrong() {
        assertThat(values("$HEHDT,10.0,T*1e")).containsEntry("heading_deg", 10.0);
        assertThat(values("$HEHDT,10.0,T")).containsEntry("heading_deg", 10.0);
        assertThat(values("$HEHDT,70.0,T*1E")).isEmpty();
        assertThat(values("$HEHDT,10.0,T*1")).isEmpty();
        assertThat(decoder.counts().damaged()).isEqualTo(2);
    }

    @Test
    void aSentenceCutShortIsDroppedAndTheNextOnItsLineIsKept() {
        assertThat(values("$HEHDT,21")).isEmpty();
        assertThat(values("$SDDPT,1,-0." + sentence("HEHDT,10.0,T"))).containsOnlyKeys("heading_deg");
        assertThat(values(sentence("YXMTW,1,C") + sentence("HEHDT,10.0,T"))).hasSize(2);
    }

    @Test
    void whatIsNotKnownIsCountedAndSkipped() {
        for (String line : List.of(
                sentence("GPGSV,1,1,00"),
                sentence("PGRMC,A,A,7530.00,N,07015.00,E,1,1,310127"),
                "MET,12.1",
                "# $HEHDT,1,T",
                "")) {
            assertThat(values(line)).isEmpty();
        }
        assertThat(decoder.counts()).isEqualTo(new Tally.Counts(0, 0, 2, 0, 1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2027-01-31T12:00:00.000000Z ",
                "[2027/01/31 20:00:00+0800] ",
                "2027-01-31 12:00:00,",
                "1801396800 ",
                "1801396800000;N;"
            })
    void aLoggersStampIsRead(String stamp) {
        assertThat(Samples.observation(stamp + sentence("HEHDT,10.0,T"))
                        .sentence()
                        .prefix()
                        .loggedAt())
                .isEqualTo(Samples.NOON);
    }

    @Test
    void aTagBlockIsReadAndChecked() {
        assertThat(Samples.observation("UdPbC" + tag("s:HE0001,c:1801396800,d:HS0001") + sentence("HEHDT,10.0,T"))
                        .sentence()
                        .prefix())
                .isEqualTo(new Prefix(Samples.NOON, "HE0001", List.of("HS0001")));
        assertThat(values("\\s:HE0001*00\\" + sentence("HEHDT,10.0,T"))).isEmpty();
    }

    @Test
    void aTimeWithoutADateCrossesMidnightBothWays() {
        assertThat(time(sentence("GPGLL,7530.00,N,07015.00,E,235958,A"))).isEqualTo("null");
        assertThat(time(sentence("GPZDA,235959,31,12,2026,,"))).isEqualTo("2026-12-31T23:59:59Z");
        assertThat(time(sentence("GPGLL,7530.00,N,07015.00,E,000000.5,A"))).isEqualTo("2027-01-01T00:00:00.500Z");
        assertThat(time(sentence("GPGLL,7530.00,N,07015.00,E,235959.5,A"))).isEqualTo("2026-12-31T23:59:59.500Z");
    }

    /** 2027-01-31 less 7,168 days is 2007-06-17. */
    @Test
    void aDate1024WeeksBehindIsMendedOnlyOnEvidence() {
        String behind = sentence("GPZDA,120000,17,06,2007,,");
        assertThat(time(behind)).isEqualTo("2007-06-17T12:00:00Z");
        assertThat(time("2027-01-31T12:00:01Z " + behind)).isEqualTo("2027-01-31T12:00:00Z");
        assertThat(time(behind)).as("by the date before it").isEqualTo("2027-01-31T12:00:00Z");
        assertThat(Samples.decoder().read(behind, Samples.NOON).get(0).time()).isEqualTo(Samples.NOON);
        assertThat(time("2020-01-01T00:00:00Z " + behind)).isEqualTo("2007-06-17T12:00:00Z");
    }

    @Test
    void aMotionSensorThatDisownsItsValuesIsBelieved() {
        values(sentence("PSXN,20,0,0,0,2"));
        assertThat(values(sentence("PSXN,23,1,2,3,4"))).containsOnlyKeys("heading_deg", "heave_m");
    }

    @Test
    void aShipsOwnTransducerNameReplacesTheUsualOnes() {
        Decoder own = new Decoder(new Transducers(Map.of(Measure.AIR_TEMPERATURE_C, "Mast 1")), null);
        assertThat(own.read(sentence("WIXDR,C,21,C,AIRTEMP,C,-30,C,MAST_1"), null)
                        .get(0)
                        .values())
                .isEqualTo(Map.of(Measure.AIR_TEMPERATURE_C, -30.0));
    }

    @Test
    void linesEndInAnyWayAndAnEndlessOneIsBounded() {
        LineSplitter splitter = new LineSplitter();
        byte[] text = ("a\r\nb\rc\n$" + "9".repeat(100_000) + "\nd").getBytes(StandardCharsets.UTF_16LE);
        assertThat(splitter.add(text, text.length)).containsExactly("a", "b", "c", "too long");
        assertThat(splitter.rest()).isEqualTo("d");
    }

    @Provide
    Arbitrary<List<String>> fields() {
        return Arbitraries.oneOf(
                        Arbitraries.of(
                                "",
                                "A",
                                "N",
                                "E",
                                "T",
                                "R",
                                "M",
                                "C",
                                "D",
                                "1",
                                "23",
                                "235960",
                                "311299",
                                "0",
                                "ROLL",
                                "999999999999",
                                "7530.5"),
                        Arbitraries.strings().withChars("0123456789.-+").ofMaxLength(12))
                .list()
                .ofMaxSize(22);
    }

    @Property(seed = "61162", tries = 300)
    void anyFieldsGiveOnlyPossibleValues(@ForAll("fields") List<String> fields) {
        for (String type : "RMC GGA GNS GLL ZDA VTG HDT HDG VHW DPT DBT MWV MDA XDR".split(" ", -1)) {
            Map<Measure, Double> values = decoder.read(
                            sentence("GP" + type + "," + String.join(",", fields)), Samples.NOON)
                    .get(0)
                    .values();
            assertThat(values)
                    .allSatisfy((measure, value) ->
                            assertThat(measure.isPossible(value)).isTrue());
            assertThat(values.containsKey(Measure.LAT)).isEqualTo(values.containsKey(Measure.LON));
        }
    }

    @Property(seed = "450", tries = 300)
    void oneWrongCharacterNeverChangesAValue(
            @ForAll @IntRange(max = 200) int place, @ForAll @IntRange(min = 1, max = 255) int character) {
        StringBuilder line = new StringBuilder(sentence("GPRMC,101500,A,7530.00,N,07015.00,E,6.5,53.0,310127,,,A"));
        Map<String, Double> sound = values(line.toString());
        line.setCharAt(place % line.length(), (char) character);
        assertThat(values(line.toString())).isIn(Map.of(), sound);
    }
}
