package hmsice.survey.export;

import static org.assertj.core.api.Assertions.assertThat;

import hmsice.api.Text;
import hmsice.survey.Language;
import hmsice.survey.Voyage;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class CsvTest {
    private static String written(boolean decimalComma, Object... cells) {
        StringWriter out = new StringWriter();
        new Csv(out, Language.ZH, decimalComma, rows -> {}).row(cells);
        return out.toString();
    }

    @Test
    void numbersTimesAndChineseOpenInASpreadsheet() {
        assertThat(written(false, Voyage.at(1.5), -0.00001, 12.3f, Double.NaN, null, new Text("bow", "首部")))
                .isEqualTo("\uFEFF2026-01-01 00:00:01.500,-0.00001,12.3,,,首部\r\n");
        assertThat(written(true, -1.5, "a;b")).isEqualTo("\uFEFF-1,5;\"a;b\"\r\n");
    }

    @Test
    void aUsersTextNeverRunsAsAFormula() {
        assertThat(written(false, "=1+1", " @x", "-2", "say \"a\",\n=b"))
                .isEqualTo("\uFEFF'=1+1,' @x,'-2,\"say \"\"a\"\",\n=b\"\r\n");
    }
}
