package hmsice.formats.recording;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hmsice.api.BadInputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DelimitedTextTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,S1 (ue)\n0,1.5\n0.01,-2\n0.02,3\n",
                "Trial 3;;\r\n;;\r\nZeit;S1\r\nms;ue\r\n0;1,5\r\n10;-2\r\n20;3\r\n",
                "# rate: 100 Hz\nS1 [ue]\n1,5\n-2\n3\n",
                "dt = 10 ms\nindex\tS1 (ue)\n1\t1.5\n2\t-2\n3\t3\n",
                ",t_ms,S1 (ue),note\n0,0,1.5,ok\n1,10,-2,\n2,20,3,hit\n",
                "# Time (s)   S1 (ue)\n 0.00   1.5\n 0.01  -2\n 0.02   3\n",
                "Date;Time;S1 (ue)\n31.01.2026;23:59:59,99;1,5\n01.02.2026;00:00:00;-2\n01.02.2026;00:00:00,01;3\n",
                "when,S1 (ue)\n1/2/26 11:59:59.99 PM,1.5\n1/3/26 12:00:00 AM,-2\n1/3/26 12:00:00.01 AM,3\n",
                "when,S1 (ue)\n2026-03-29T01:59:59.99+01:00,1.5\n2026-03-29T03:00:00+02:00,-2\n2026-03-29T01:00:00.01Z,3\n",
                "timestamp,S1 (ue)\n1790000000000,1.5\n1790000000010,-2\n1790000000020,3\nTotal,2.5\n"
            })
    void theSameRecordingHoweverItIsSaved(String text) throws IOException {
        Contents read = Contents.of(text);
        assertThat(read.channels()).containsExactly("S1 ue");
        assertThat(read.rateHz()).isCloseTo(100, within(0.01));
        assertThat(read.column(0)).isEqualTo("1.5 -2 3");
        assertThat(read.numbers()).containsExactly(0L, 1L, 2L);
    }

    @Test
    void namelessColumnsMissingCellsAndJumpsInTime() throws IOException {
        Contents read = Contents.of("0,1,2\n0.1,,3\n0.2,NaN,4\n0.3,1,5\n0.7,1,6\n0.1,1,7\n0.2,1,8\n");
        assertThat(read.channels()).containsExactly("ch1", "ch2");
        assertThat(read.column(0)).isEqualTo("1 NaN NaN 1 1 1 1");
        assertThat(read.numbers()).containsExactly(0L, 1L, 2L, 3L, 7L, 8L, 9L);
        assertThat(read.warnings()).contains("line 5: time jumps ahead", "line 6: time goes back");
    }

    @ParameterizedTest
    @CsvSource({"300, %.3f", "400, %.3f", "700, %.3f", "1024, %.6f", "2000, %.3f", "50, %.0f"})
    void roundedTimesGiveTheRateAndNoGaps(double rateHz, String timeFormat) throws IOException {
        Contents read = Contents.of(IntStream.range(0, 3_000)
                .mapToObj(i -> String.format(Locale.ROOT, timeFormat + ",1\n", i / rateHz))
                .collect(Collectors.joining("", "time,S1\n", "")));
        assertThat(read.rateHz()).isEqualTo(rateHz);
        assertThat(read.numbers()).endsWith(2_999L);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "time,S1/0,1/1,abc/2,3/|line 3, S1: 'abc' is not a number",
                "time,S1/about 0,1/1,2/2,3/|line 2: 'about 0' is not a time",
                "time,S1/0,1,5/1,2,5/|unquoted decimal comma",
                "time,S1/2,1/1,2/0,3/|oldest first",
                "time,S1/0 s,1/1 s,2/|'0 s' is not a time",
                "time,S1/|no samples"
            })
    void badInputNamesItsCause(String lines, String message) {
        assertThatThrownBy(() -> Contents.of(lines.replace('/', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Property(seed = "1", tries = 60)
    void aCutOffFileNeverGivesAWrongValue(@ForAll @IntRange(min = 1, max = 300) int lostBytes, @ForAll boolean zipped)
            throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = zipped ? new GZIPOutputStream(bytes) : bytes) {
            out.write(IntStream.range(0, 400)
                    .mapToObj(i -> i + "," + i * i + ".25\n")
                    .collect(Collectors.joining("", "time,S1\n", ""))
                    .getBytes(UTF_8));
        }
        byte[] cut = Arrays.copyOf(bytes.toByteArray(), bytes.size() - lostBytes);
        Contents read = Contents.of(cut);
        assertThat(read.scans()).hasSizeGreaterThan(250);
        IntStream.range(0, read.scans().size())
                .forEach(i -> assertThat(read.scans().get(i)).containsExactly(i * i + 0.25));
        assertThat(read.warnings().contains("cut off")).isEqualTo(zipped || cut[cut.length - 1] != '\n');
    }

    @Test
    void theUnitComesFromTheFileElseTheOptionAndNeverScalesATemperature(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("r.csv"),
                "t,a,b (mm/m),T1,c (°F),d (kN),e (nm)\n0,0,0,0,0,0,1550\n1,0.002,2,5,212,7,1551.209\n");
        try (Scans scans = Scans.open(file, new ScanOptions(StrainUnit.STRAIN, Set.of("T1"), 0.78, Double.NaN))) {
            assertThat(List.of(scans.next(), scans.next())).containsOnly(true);
            assertThat(scans.values()).containsExactly(new double[] {2000, 2000, 5, 100, 7, 1000}, within(1e-6));
            assertThat(scans.channels())
                    .map(channel -> channel.quantity().key())
                    .containsExactly("microstrain", "microstrain", "celsius", "celsius", "other", "microstrain");
        }
    }
}
