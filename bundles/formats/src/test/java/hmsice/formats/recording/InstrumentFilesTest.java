package hmsice.formats.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hmsice.api.BadInputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstrumentFilesTest {
    private static final String CATMAN = """
            HBM_CATMAN_DATAFILE_40\r
            \r
            2026-01-02
            10:00
            CHANNELS: 3
            SEPARATOR: 9
            MAXLINES: 5

            Time DEVICE_1 CH=1\tFTG2 CH=11\tSlow CH=3
            s\tµm/m\t°C
            \t\t
            dt =20 ms\tdt =20 ms\tdt =40 ms
            0  Zero\t0  Zero\t0  Zero

            0,000\t1,5\t7
            0,021\t2,5\t8
            0,040\t3,5\t
            0,060\t4,5\t
            """;
    private static final String TOA5 = """
            "TOA5","ship","CR6","1","os","p.cr6","1","Fast"
            "TIMESTAMP","RECORD","S(1)"
            "TS","RN","microstrain"
            "","","Smp"
            "2026-01-02 10:00:00.9",7,1.5
            "2026-01-02 10:00:00.95",8,"NAN"
            "2026-01-02 10:00:01",9,3
            "2026-01-02 10:00:01.05",10,"INF"
            "2026-01-02 10:0""";
    private static final String LVM = """
            LabVIEW Measurement
            Separator\tTab
            Decimal_Separator\t,
            X_Columns\tNo
            ***End_of_Header***
            """;
    private static final String SEGMENT = """

            Samples\t1\t1
            Date\t2026/01/02\t2026/01/02
            Time\t10:00:0%d,5\t10:00:00,5
            Y_Unit_Label\tStrain\tV
            X0\t0,0E+0\t0,0E+0
            Delta_X\t0,000977\t0,000977
            ***End_of_Header***
            X_Value\tA\tB\tComment
            \t1,5\t\tice
            \t2,5\t4
            """;
    private static final String ENLIGHT = """
            Culture: de-DE
            Timestamp\t# CH 1\t# CH 2\t# CH 3\t# CH 4
            02.01.2026 10:00:00,00\t2\t1\t0\t0\t1530,1\t1540,1\t1530,2
            02.01.2026 10:00:00,01\t1\t1\t0\t0\t1540,2\t1530,2
            02.01.2026 10:00:00,02\t3\t1\t0\t0\t1512,5\t1530,1\t1541,3\t1530,2
            02.01.2026 10:00:00,03\t3\t1\t0\t0\t1530,1\t1533,0\t1540,1\t1530,2
            """;

    @Test
    void catmanWithTwoRatesAndRowsMissingAtItsEnd() throws IOException {
        Contents read = Contents.of(CATMAN.getBytes(Charset.forName("windows-1252")));
        assertThat(read.channels()).containsExactly("FTG2 µm/m", "Slow °C");
        assertThat(read.rateHz()).isEqualTo(50);
        assertThat(List.of(read.column(0), read.column(1))).containsExactly("1.5 2.5 3.5 4.5", "7 NaN 8 NaN");
        assertThat(read.warnings()).contains("4 of the 5 rows");
    }

    @Test
    void theChainGetsASlowChannelWithoutHoles(@TempDir Path folder) throws IOException {
        List<Double> slow = new ArrayList<>();
        Path file = Files.writeString(folder.resolve("r"), CATMAN);
        try (Scans scans = Scans.open(file, new ScanOptions(StrainUnit.MICROSTRAIN, Set.of(), 0.78, Double.NaN))) {
            while (scans.next()) {
                slow.add(scans.values()[1]);
            }
        }
        assertThat(slow).containsExactly(7.0, 7.0, 8.0, 8.0);
    }

    @Test
    void toa5CutOffWithinATime() throws IOException {
        Contents read = Contents.of(TOA5);
        assertThat(read.channels()).containsExactly("S(1) microstrain");
        assertThat(read.rateHz()).isEqualTo(20);
        assertThat(read.column(0)).isEqualTo("1.5 NaN 3 Infinity");
        assertThat(read.warnings()).contains("line 9: the file is cut off");
    }

    @Test
    void lvmSegmentsKeepThePauseBetweenThem() throws IOException {
        Contents read = Contents.of(LVM + SEGMENT.formatted(0) + SEGMENT.formatted(2));
        assertThat(read.channels()).containsExactly("A Strain", "B V");
        assertThat(read.rateHz()).isEqualTo(1024);
        assertThat(read.column(1)).isEqualTo("NaN 4 NaN 4");
        assertThat(read.numbers()).containsExactly(0L, 1L, 2048L, 2049L);
    }

    @Test
    void lvmWithATimeColumnForEachChannel() throws IOException {
        Contents read =
                Contents.of(LVM + "Delta_X\t1\t\t1\nX_Value\tA\tX_Value\tB\tComment\n0\t1\t0\t2\n0,5\t3\t0,5\t4\n");
        assertThat(read.rateHz()).isEqualTo(2);
        assertThat(List.of(read.column(0), read.column(1))).containsExactly("1 3", "2 4");
    }

    @Test
    void enlightGratingsKeepTheirIdentityAsPeaksComeAndGo() throws IOException {
        Contents read = Contents.of(ENLIGHT);
        assertThat(read.channels()).containsExactly("ch1_1530 nm", "ch1_1540 nm", "ch2_1530 nm");
        assertThat(read.rateHz()).isEqualTo(100);
        assertThat(read.column(0)).isEqualTo("1530.1 NaN 1530.1 NaN");
        assertThat(read.column(1)).isEqualTo("1540.1 1540.2 1541.3 1540.1");
        assertThatThrownBy(() -> Contents.of("Wavelength Start (nm): 1510\n1\t2\n"))
                .hasMessageContaining("spectra");
    }

    @Property(seed = "2", tries = 600)
    void damageIsReadOrRefusedButNeverCrashes(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<String> files = List.of(
                CATMAN, TOA5, LVM + SEGMENT.formatted(0), ENLIGHT, "x\nn,time,a (ue)\n1,0,1\n2,0.1,2\n3,0.2,3\n");
        StringBuilder text = new StringBuilder(files.get(random.nextInt(files.size())));
        for (int i = 0; i < 3 && !text.isEmpty(); i++) {
            int at = random.nextInt(text.length());
            text.replace(
                    at,
                    at + random.nextInt(30),
                    List.of("", "\n", "\t", ",", "\"", "9e999", "-").get(random.nextInt(7)));
        }
        try {
            assertThat(Contents.of(text.toString()).numbers()).isSorted().doesNotHaveDuplicates();
        } catch (BadInputException e) {
            assertThat(e).hasMessageContaining("recording");
        }
    }
}
