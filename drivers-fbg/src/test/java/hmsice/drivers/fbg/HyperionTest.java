package hmsice.drivers.fbg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hmsice.api.Text;
import hmsice.api.driver.Instrument;
import hmsice.api.driver.Link;
import hmsice.api.ship.Settings;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ProtocolException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Against bytes written out from the protocol's description, not the simulator's. */
class HyperionTest {
    private static final String DONE = "00 00 0000 00000000";
    /** Ready; serial number HIA1, after a message; 4 fibres; 1000 Hz; divider set; enabling refused with "no". */
    private static final String REPLIES = "00 00 0000 01000000 01" + "00 00 0200 04000000 4f4b 48494131"
            + "00 00 0000 04000000 04000000" + "00 00 0000 04000000 e8030000" + DONE + "01 00 0200 00000000 6e6f";
    /** Scan 258: 1550.78125 nm on fibre 1, then 1530.0 and 1550.25 nm on fibre 2. */
    private static final String SCAN = "00 00 0000 50000000" + "3800 0100 00000000 0201000000000000 00d2496b 00000000"
            + "0100 0200" + "0000".repeat(14) + "00000000203b9840 0000000000e89740 0000000000399840";

    private static final String STRAIN = "name=s fibre=1 wavelength_nm=1550 gauge_factor=0.8";

    private final ByteArrayOutputStream sent = new ByteArrayOutputStream();
    private final List<double[]> scans = new ArrayList<>();
    private final List<Long> numbers = new ArrayList<>();
    private String online;

    private static Settings settings(String... channels) {
        List<Settings.Node> items = new ArrayList<>();
        for (String channel : channels) {
            items.add(new Settings.Mapping(
                    3 + items.size(),
                    Pattern.compile("(\\w+)=(\\S+)")
                            .matcher(channel)
                            .results()
                            .collect(Collectors.toMap(
                                    pair -> pair.group(1),
                                    pair -> new Settings.Scalar(3 + items.size(), pair.group(2))))));
        }
        return new Settings(
                Path.of("ship.yaml"),
                "",
                new Settings.Mapping(
                        1, Map.of("host", new Settings.Scalar(1, "fbg"), "channels", new Settings.Sequence(2, items))));
    }

    private static byte[] hex(String text) {
        return HexFormat.of().parseHex(text.replace(" ", ""));
    }

    /** A scan with peaks on fibre 1 only. */
    private static String scan(long number, double... peaksNm) {
        HexFormat hex = HexFormat.of();
        return "00000000" + hex.toHexDigits(Integer.reverseBytes(56 + 8 * peaksNm.length)) + "3800 0100 00000000"
                + hex.toHexDigits(Long.reverseBytes(number)) + "00".repeat(8) + hex.toHexDigits((byte) peaksNm.length)
                + "00".repeat(31)
                + Arrays.stream(peaksNm)
                        .mapToObj(nm -> hex.toHexDigits(Long.reverseBytes(Double.doubleToLongBits(nm))))
                        .collect(Collectors.joining());
    }

    /** Returns how the attempt ended, which must be as the instrument's fault. */
    private IOException play(byte[] replies, byte[] stream, String... channels) {
        Settings settings = settings(channels);
        Instrument instrument = new HyperionDriver().configure(settings);
        settings.verify();
        return org.junit.jupiter.api.Assertions.assertThrows(
                IOException.class,
                () -> instrument.acquire(new Link() {
                    @Override
                    public Socket connect(String host, int port) {
                        assertThat(port).isIn(51_971, 51_972);
                        return new Socket() {
                            @Override
                            public OutputStream getOutputStream() {
                                return sent;
                            }

                            @Override
                            public InputStream getInputStream() {
                                return new ByteArrayInputStream(port == 51_971 ? replies : stream);
                            }
                        };
                    }

                    @Override
                    public void idle(Text reason) {
                        throw new AssertionError("an interrogator is never idle");
                    }

                    @Override
                    public void online(String model, String serialNumber, double rateHz, double speed) {
                        assertThat(rateHz).isPositive().isFinite();
                        online = serialNumber + " at " + rateHz;
                    }

                    @Override
                    public void scan(long number, double[] values, double[] raw) {
                        numbers.add(number);
                        scans.add(values.clone());
                    }
                }));
    }

    private List<Double> strains(String... stream) {
        assertThat(play(hex(REPLIES), hex(String.join("", stream)), STRAIN)).isInstanceOf(EOFException.class);
        return scans.stream().map(scan -> scan[0]).toList();
    }

    @Test
    void sendsItsCommandsAndReadsAPeakBlock() {
        // 0.78125/1550/0.8
        assertThat(strains(SCAN).get(0)).isCloseTo(630.040, within(0.001));
        assertThat(online).isEqualTo("HIA1 at 250.0");
        assertThat(sent.toString(StandardCharsets.ISO_8859_1))
                .contains("\0\0\20\0\0\0\0\0#GetSerialNumber")
                .endsWith("\0\0\34\0\1\0\0\0#SetPeakDataStreamingDivider4\0\0\30\0\0\0\0\0#EnablePeakDataStreaming");
    }

    @Test
    void compensatesByAGratingWithOtherConstants() {
        play(hex(REPLIES), hex(SCAN), STRAIN + " compensation=d", "name=d fibre=2 wavelength_nm=1550 gauge_factor=0.7");
        // (0.78125 − 0.25)/1550/0.8
        assertThat(scans.get(0)[0]).isCloseTo(428.427, within(0.001));
    }

    @Test
    void compensatesByATemperatureSensor() {
        play(
                hex(REPLIES),
                hex(SCAN + scan(262, 1550)),
                STRAIN + " compensation=t thermal_ue_per_c=18 reference_c=22",
                "name=t type=temperature fibre=2 wavelength_nm=1550 reference_c=20 pm_per_c=25 c_per_nm2=-8");
        // 20 + 250/25 − 8·0.25² = 29.5 °C, and 630.04 − 18·7.5
        assertThat(scans.get(0)).containsExactly(new double[] {495.040, 29.5}, within(0.001));
        assertThat(scans.get(1)[0]).as("without its thermometer").isNaN();
    }

    @Test
    void findsAGratingByItsWindowNeverByItsPosition() {
        assertThat(strains(
                        scan(0, 1520, 1550, 1580),
                        scan(4, 1550),
                        scan(8, 1520, 1580),
                        scan(12, 1550, 1551),
                        scan(16, Double.NaN, 1550)))
                .containsExactly(0.0, 0.0, Double.NaN, Double.NaN, 0.0);
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 1})
    void aPeakDrivenOutOfItsWindowIsSaturatedUntilItReturns(int way) {
        assertThat(strains(
                        scan(0, 1550 + way * 1.2),
                        scan(4, 1550 + way * 1.9),
                        scan(8, 1550 + way * 2.6),
                        scan(12),
                        scan(16, 1550)))
                .endsWith(way * Double.POSITIVE_INFINITY, way * Double.POSITIVE_INFINITY, 0.0);
    }

    @Test
    void aStrayPeakAtTheEdgeOfADeadGratingsWindowIsNoOverload() {
        assertThat(strains(scan(0), scan(4, 1552.39), scan(8)).get(2)).isNaN();
    }

    @ParameterizedTest
    @CsvSource({"100 104 108 120, 0 1 2 5", "100 101 102 106, 0 1 2 6", "100 104 0 4, 0 1 -25 -24"})
    void acceptsEitherWayOfCountingUnderADivider(String given, String expected) {
        strains(Arrays.stream(given.split(" "))
                .map(number -> scan(Long.parseLong(number), 1550))
                .toArray(String[]::new));
        assertThat(numbers.stream().map(String::valueOf).collect(Collectors.joining(" ")))
                .isEqualTo(expected);
    }

    @Test
    void refusesABlockWhoseCountsDisagreeWithItsLength() {
        assertThat(play(hex(REPLIES), hex(SCAN.replace("0100 0200", "0100 0300")), STRAIN))
                .isInstanceOf(ProtocolException.class);
        assertThat(scans).isEmpty();
    }

    @Test
    void namesAFibreThatTheInterrogatorLacks() {
        assertThat(play(hex(REPLIES), hex(SCAN), "name=s fibre=5 wavelength_nm=1550"))
                .hasMessageContaining("fibre 5");
    }

    @Test
    void listsEveryMistakeInTheSettings() {
        Settings settings = settings(
                STRAIN, "name=b fibre=1 wavelength_nm=1553", "name=c fibre=2 wavelength_nm=1550 compensation=ss");
        new HyperionDriver().configure(settings);
        assertThat(settings.problems())
                .satisfiesExactly(
                        problem -> assertThat(problem).contains("line 4", "overlaps that of s"),
                        problem -> assertThat(problem).contains("line 5", "did you mean 's'"));
    }

    @Property(seed = "1", tries = 600)
    void damagedBytesAreOnlyEverTheInstrumentsFault(@ForAll long seed) {
        Random random = new Random(seed);
        byte[][] ports = {hex(REPLIES), hex(SCAN + SCAN)};
        byte[] damaged = ports[random.nextInt(2)];
        random.ints(1 + random.nextInt(4), 0, damaged.length).forEach(at -> damaged[at] = (byte) random.nextInt());
        assertThat(play(ports[0], ports[1], STRAIN)).isNotNull();
    }

    @Test
    void aPeakThatFlickersAtTheEdgeOfItsWindowStaysAnOverload() {
        assertThat(strains(scan(0, 1552.3), scan(4, 1552.38), scan(8), scan(12, 1552.39), scan(16), scan(20)))
                .endsWith(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
}
