package hmsice.drivers.resistive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hmsice.api.ship.Settings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against bytes written out from the protocol's description, not the simulator's. */
class T7Test {
    private static final String WRITTEN = "10 0000 0002";
    /** The nominal ±10 V constants: 0.00031580578, −0.0003158058, 33523, and an offset that is not used. */
    private static final String FLASH = "03 10 39a592bc b9a592bd 4702f300 c1296363";

    private static final String GAUGE = " bridge=quarter gauge_factor=2 gain=200 excitation_v=5";
    /** 36690 and 30000. */
    private static final String SCAN = "8f52 7530";

    private static List<String> replies(String flash) {
        List<String> replies = new ArrayList<>(List.of("03 04 1c03d0c0", "03 04 00000000", WRITTEN, flash));
        replies.addAll(Collections.nCopies(16, WRITTEN));
        replies.add("03 04 43478000");
        return replies;
    }

    private static String packet(int counter, int status, int extra, String samples) {
        return "%04x 0000 %04x 01 4c 10 00 0000 %04x %04x %s"
                .formatted(counter, 10 + CannedLink.hex(samples).length, status, extra, samples);
    }

    private static IOException play(CannedLink link) {
        return link.play(
                new T7Driver(),
                CannedLink.settings("", "name=a input=0" + GAUGE, "name=b input=2 negative_input=3" + GAUGE));
    }

    private static CannedLink played(String... packets) {
        CannedLink link = new CannedLink(replies(FLASH), String.join("", packets));
        assertThat(play(link)).isInstanceOf(java.io.EOFException.class);
        return link;
    }

    @Test
    void setsUpTheStreamAndConvertsByTheUnitsOwnCalibration() {
        CannedLink link = played("0000 0000 000e 01 4c 10 00 0000 0000 0000 8f52 7530");
        assertThat(link.online).isEqualTo("470012096 at 199.5");
        assertThat(link.raw.get(0)).containsExactly(new double[] {1.000157, -1.112584}, within(1e-6));
        // r = 0.001000157, so ε = −4r/(2(1 + 2r))
        assertThat(link.values.get(0)[0]).isCloseTo(-1996.32, within(0.01));
        assertThat(HexFormat.of().formatHex(link.sent.toByteArray()))
                .startsWith("000100000006" + "0103ea7c0002")
                .containsSubsequence(
                        "0110f172000204003c4000", // 61810: the flash pointer
                        "0103f1740008", // 61812: read it
                        "01109c4400020441200000", // 40004: input 2 at ±10 V
                        "0110a02a0001020003", // 41002: against input 3
                        "0110100600020400000004", // 4102: second in the list
                        "01100fa200020443480000", // 4002: 200 Hz
                        "01100fa400020400000002", // 4004: two inputs
                        "01100fb000020400000001", // 4016: to port 702
                        "0110137e00020400000001"); // 4990: start
    }

    @Test
    void stopsAStreamThatWasLeftRunningAndDiscardsItsPackets() {
        List<String> replies = replies(FLASH);
        replies.set(1, "03 04 00000001");
        replies.add(2, WRITTEN);
        CannedLink link = new CannedLink(replies, "");
        play(link);
        assertThat(HexFormat.of().formatHex(link.sent.toByteArray()))
                .containsSubsequence("137e00020400000000", "0fa2", "137e00020400000001");
    }

    @Test
    void aScanMayStraddlePacketsAndTheCounterMayWrap() {
        CannedLink link = played(packet(0xFFFF, 0, 0, SCAN + "8f52"), packet(0, 0, 0, "7530" + SCAN));
        assertThat(link.numbers).containsExactly(0L, 1L, 2L);
        assertThat(link.raw).allMatch(volts -> volts[0] > 1 && volts[1] < -1);
    }

    @Test
    void lostScansAreCountedAtTheirMarker() {
        CannedLink link =
                played(packet(0, 2940, 0, SCAN), packet(1, 2941, 37, SCAN + "ffff"), packet(2, 0, 0, "ffff" + SCAN));
        assertThat(link.numbers).containsExactly(0L, 1L, 39L);
    }

    @Test
    void aLossWhoseMarkerNeverComesIsStillCounted() {
        CannedLink link = played(IntStream.range(0, 8)
                .mapToObj(i -> packet(i, i == 1 ? 2941 : 0, i == 1 ? 10 : 0, SCAN))
                .toArray(String[]::new));
        assertThat(link.numbers).hasSize(8).endsWith(17L);
    }

    @Test
    void fullScaleWithNoLossAnnouncedIsAnOverloadNotAMarker() {
        CannedLink link = played(packet(0, 0, 0, "ffff ffff 0000 7530"));
        assertThat(link.values.get(0)).containsOnly(Double.NEGATIVE_INFINITY);
        assertThat(link.values.get(1)[0]).isEqualTo(Double.POSITIVE_INFINITY);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 2942, so fast",
        "1, 2943, more scans than",
        "1, 2944, ended",
        "1, 2945, full buffer",
        "1, 77, unknown",
        "2, 0, missing"
    })
    void saysWhyTheStreamCannotGoOn(int counter, int status, String why) {
        CannedLink link = new CannedLink(replies(FLASH), packet(0, 0, 0, SCAN) + packet(counter, status, 0, SCAN));
        assertThat(play(link)).hasMessageContaining(why);
        assertThat(link.numbers).hasSize(1);
    }

    @Test
    void refusesErasedCalibration() {
        assertThat(play(new CannedLink(replies("03 10" + "ff".repeat(16)), ""))).hasMessageContaining("calibration");
    }

    @Test
    void listsEveryMistakeInTheSettings() {
        Settings settings = CannedLink.settings(
                "rate_hz=60000",
                "name=a input=0 range_v=5" + GAUGE,
                "name=b input=0 bridge=quater gain=1 excitation_v=5");
        new T7Driver().configure(settings);
        assertThat(String.join("\n", settings.problems()))
                .contains(
                        "at most 50000",
                        "use 10, 1, 0.1 or 0.01",
                        "already used",
                        "did you mean 'quarter'",
                        "gauge_factor: missing");
    }

    @Property(seed = "2", tries = 600)
    void damagedBytesAreOnlyEverTheInstrumentsFault(@ForAll long seed, @ForAll boolean stream) {
        CannedLink link = new CannedLink(replies(FLASH), packet(0, 0, 0, SCAN) + packet(1, 2941, 3, "ffffffff" + SCAN));
        assertThat(play(link.damaged(seed, stream ? 702 : 502))).isNotNull();
    }

    @Test
    void oneLossHidesNoMoreThanOneScanWithEveryInputSaturated() {
        String ones = "ffff ffff";
        CannedLink link = played(packet(0, 2940, 0, SCAN + ones + ones + ones), packet(1, 2941, 37, SCAN));
        assertThat(link.raw)
                .filteredOn(volts -> volts[0] == Double.POSITIVE_INFINITY)
                .hasSize(2);
        assertThat(link.numbers).containsExactly(0L, 1L, 2L, 40L);
    }
}
