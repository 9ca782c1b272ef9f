package hmsice.drivers.resistive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hmsice.api.ship.Settings;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against bytes written out from the Modbus specification. The first poll only proves the settings. */
class AmplifierTest {
    private static final String STRAIN = " signal=microstrain";

    private static CannedLink played(List<String> poll, String instrument, String... channels) {
        CannedLink link =
                new CannedLink(Stream.concat(poll.stream(), poll.stream()).toList(), "");
        link.play(new AmplifierDriver(), CannedLink.settings(instrument, channels));
        return link;
    }

    @ParameterizedTest
    @CsvSource({
        "int16, high-first, 02 ff38, -200",
        "uint16, high-first, 02 ff38, 65336",
        "int32, high-first, 04 fffe7960, -100000",
        "int32, low-first, 04 7960fffe, -100000",
        "uint32, high-first, 04 80000001, 2147483649",
        "float32, high-first, 04 42f6e979, 123.456",
        "float32, low-first, 04 e97942f6, 123.456"
    })
    void readsEveryFormatInEitherWordOrder(String format, String order, String data, double number) {
        CannedLink link = played(
                List.of("03" + data),
                "word_order=" + order,
                "name=a register=0 scale=0.5 offset=3 format=" + format + STRAIN);
        assertThat(link.values.get(0)[0]).isCloseTo(0.5 * number + 3, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({
        "int16, 02 7fff, Infinity",
        "int16, 02 8000, -Infinity",
        "float32, 04 7fc00000, NaN",
        "float32, 04 459c4000, Infinity"
    })
    void aRegisterAtItsLimitIsSaturated(String format, String data, double expected) {
        assertThat(played(List.of("03" + data), "", "name=a register=0 clips_at=5000 format=" + format + STRAIN)
                        .values
                        .get(0))
                .containsExactly(expected);
    }

    @Test
    void readsNeighboursInOneRequestAndNumbersThemAsTheMakerDoes() {
        CannedLink link = played(
                List.of("04 04 0064 00c8", "04 02 00fa"),
                "table=input first_register=30001 unit_id=9",
                "name=t register=30101 format=int16 scale=0.1 type=temperature",
                "name=b register=30012 format=int16 compensation=t thermal_ue_per_c=4" + STRAIN,
                "name=a register=30011 format=int16 invert=true" + STRAIN);
        assertThat(link.sent.toByteArray())
                .startsWith(CannedLink.hex("0001 0000 0006 09 04 000a 0002  0002 0000 0006 09 04 0064 0001"));
        assertThat(link.values.get(0)).containsExactly(25, 200 - 4 * (25 - 20), -100);
    }

    @Test
    void asksForAtMost125Registers() {
        CannedLink link = played(
                List.of("03 fa" + "0001".repeat(125), "03 02 0002"),
                "read_between=true",
                "name=a register=0 format=int16" + STRAIN,
                "name=b register=124 format=int16" + STRAIN,
                "name=c register=125 format=int16" + STRAIN);
        assertThat(link.values.get(0)).containsExactly(1, 1, 2);
    }

    @Test
    void namesAModbusException() {
        assertThat(new CannedLink(List.of("83 02"), "")
                        .play(
                                new AmplifierDriver(),
                                CannedLink.settings("", "name=a register=7 format=int16" + STRAIN)))
                .hasMessageContainingAll("address 7", "no such register");
    }

    @Property(seed = "3", tries = 500)
    void damagedBytesAreOnlyEverTheInstrumentsFault(@ForAll long seed) {
        CannedLink link = new CannedLink(List.of("03 04 42f6e979", "03 04 42f6e979"), "").damaged(seed, 502);
        assertThat(link.play(
                        new AmplifierDriver(),
                        CannedLink.settings("rate_hz=2000", "name=a register=0 format=float32" + STRAIN)))
                .isNotNull();
    }

    @Test
    void refusesAChannelOnTheSecondHalfOfAnothersValue() {
        Settings settings = CannedLink.settings(
                "", "name=a register=10 format=float32" + STRAIN, "name=b register=11 format=float32" + STRAIN);
        new AmplifierDriver().configure(settings);
        assertThat(settings.problems()).singleElement().asString().contains("channels[1].register", "second half");
    }
}
