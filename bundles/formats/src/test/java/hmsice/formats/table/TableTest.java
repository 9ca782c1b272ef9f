package hmsice.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableTest {
    @ParameterizedTest
    @CsvSource({"UTF-8, 船首 é", "UTF-16, 船首", "UTF-16LE, 船首", "x-UTF-16LE-BOM, é", "GBK, 船首1", "windows-1252, Größe µm"})
    void readsASpreadsheetsExport(String encoding, String name, @TempDir Path folder) throws IOException {
        String text =
                "Peaks, trial 3;;\r\n;;\r\n POINT ;T (s);\r\n" + name + ";1,250;\r\n;;\r\n\"a;\"\"b\"\"\nc\";;\r\n";
        Path file = Files.write(folder.resolve("t.csv"), text.getBytes(Charset.forName(encoding)));
        try (Table table = Table.open(file, List.of("point", "t_s"))) {
            Row first = table.next();
            assertThat(List.of(first.text("point"), first.number("t_s"), first.line()))
                    .containsExactly(name, 1.25, 4L);
            Row second = table.next();
            assertThat(second.text("point")).isEqualTo("a;\"b\"\nc");
            assertThat(second.number("t_s")).isNaN();
            assertThat(table.next()).isNull();
        }
    }

    @Test
    void findsAnUnknownHeaderByItsShapeAndRefusesAShiftedRow(@TempDir Path folder) throws IOException {
        Path file =
                Files.writeString(folder.resolve("t.csv"), "Influence matrix\n,c1,c2\ng1,1,2\ng2,3,4\n,,\ng3,1,5,2\n");
        try (Table table = Table.open(file, List.of())) {
            assertThat(table.columns()).containsExactly("", "c1", "c2");
            assertThat(List.of(table.next().number(2), table.next().number("C1")))
                    .containsExactly(2.0, 3.0);
            assertThat(table.nextEvenIfEmpty().number(1)).isNaN();
            assertThatThrownBy(() -> table.next().number(1))
                    .hasMessageContaining("line 6: 4 cells under a header of 3");
        }
    }

    @ParameterizedTest
    @CsvSource({"船首, e9", "é, ff", "Größe µm, 80", "µε, b5", "左舷首部, a0"})
    void aStrayByteInUtf8SpoilsNoOtherName(String name, String stray, @TempDir Path folder) throws IOException {
        for (String after : List.of("", "a", "1")) {
            Path file = withStray(folder, "point,note\n" + name + ",x", StandardCharsets.UTF_8, stray, after);
            try (Table table = Table.open(file, List.of("point"))) {
                assertThat(table.next().text("point")).isEqualTo(name);
            }
        }
    }

    @Test
    void aStrayByteInGbkIsNamedByItsLine(@TempDir Path folder) throws IOException {
        Path file = withStray(folder, "point,note\n船首左舷,a\n船尾右舷,x", Charset.forName("GBK"), "e9", "");
        assertThatThrownBy(() -> Table.open(file, List.of("point")))
                .hasMessageContaining("line 3")
                .hasMessageContaining("stray byte");
    }

    /** In GBK, the first of these is by chance the UTF-8 of a Greek letter. */
    @Test
    void gbkThatIsPartlyValidUtf8IsStillGbk(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("t.csv"), "point,note\n位,船首\n".getBytes(Charset.forName("GBK")));
        try (Table table = Table.open(file, List.of("point"))) {
            assertThat(table.next().text("point")).isEqualTo("位");
        }
    }

    private static Path withStray(Path folder, String before, Charset charset, String strayHex, String after)
            throws IOException {
        Path file = Files.write(folder.resolve("t.csv"), before.getBytes(charset));
        Files.write(file, HexFormat.of().parseHex(strayHex), StandardOpenOption.APPEND);
        return Files.writeString(file, after + "\n", StandardOpenOption.APPEND);
    }
}
