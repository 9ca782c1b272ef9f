package hmsice.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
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
}
