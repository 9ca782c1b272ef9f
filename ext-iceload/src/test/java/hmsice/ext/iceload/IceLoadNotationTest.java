package hmsice.ext.iceload;

import static org.assertj.core.api.Assertions.assertThat;

import hmsice.api.ship.Ship;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IceLoadNotationTest {
    private final IceLoadNotation notation = new IceLoadNotation();

    @TempDir
    Path folder;

    @Test
    void theExamplePanelMeetsTheLayoutRules() throws IOException {
        assertThat(notation.checkLayout(ExamplePanel.ship(folder, text -> text)))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            (?s)features:.*         | ""                                               | 4.2.1 | no gauge array
            uiwl_m: 10.5            | uiwl_m: 9.0                                      | 4.2.2 | P-F1S6, P-F2S6
            frame_spacing_m: 0.45   | frame_spacing_m: 0.6                             | 4.2.2 | 2.25 m high; it needs 2.40 m
            ( +)(point_prefix: P-)  | $1$2~$1web_frame_spacing_m: 2.7                  | 4.2.2 | 2.25 m long; it needs 2.70 m
            P-F1S1,frame            | P-F1S1,hull-girder                               | 4.2.3 | P-F1S1
            point_prefix: P-        | point_prefix: Q-                                 | 4.5   | lacks its gauges Q-F1S1
            force_kn: 1000          | force: 1000                                      | 4.5   | did you mean 'force_kn'
            matrix: matrix.csv      | matrix: absent.csv                               | 4.5   | there is no file
            (?m)^F5R5,.*            | ""                                               | 4.5   | has no such cell
            (?m)^F5R5,              | F6R6,                                            | 4.5   | F6R6: this column is missing
            (?m)^F5S.,.*            | ""                                               | 4.5   | 24 gauges cannot tell 25 cells apart
            (?m)^F1S2,              | F1S1,                                            | 4.5   | line 3, gauge: each row needs a name of its own
            297.4871,243            | ,243                                             | 4.5   | line 2, F1R1: expected microstrain
            F1R2,-0.9,-0.45         | F1R2,-0.9,-0.8                                   | 4.5   | F1R2 overlaps F1R1
            shear,F1S1a.F1S1b       | "rosette-45,a|b|c"                               | 4.5   | P-F1S1 is a rosette
            """)
    void namesWhatIsWrong(String pattern, String replacement, String clause, String words) throws IOException {
        Ship ship = ExamplePanel.ship(folder, text -> text.replaceAll(pattern, replacement.replace('~', '\n')));
        assertThat(notation.checkLayout(ship))
                .anyMatch(finding ->
                        finding.clause().equals(clause) && finding.text().en().contains(words));
    }
}
