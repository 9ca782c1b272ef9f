package hmsice.icechart.sigrid;

import static org.assertj.core.api.Assertions.assertThat;

import hmsice.api.ice.Ice;
import hmsice.api.ice.IceFeature;
import hmsice.api.ice.Position;
import hmsice.icechart.TestChart;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EggCodeTest {
    private static Ice ice(String egg) {
        return TestChart.of(egg)
                .add("POLY_TYPE=L", TestChart.box(20, 70, 30, 80))
                .chart()
                .at(new Position(75, 5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CT=70 SA=93                            | 7/10: 93 7/10
            CT=79 SA=93                            | 7–9/10: 93 7–9/10
            CT=90 CA=30 SA=95 CB=40 SB=91 CD=84    | 9/10: 95 3/10, 91 4/10, 84 2/10
            CT=90 CA=30 SA=95 CB=40 SB=91          | 9/10: 95 3–5/10, 91 4–6/10
            CT=91 CA=80 SA=95 CB=20 SB=93          | 10/10: 95 8/10, 93 2/10
            CT=45 SA=95 SB=87                      | 4–5/10: 95 0–5/10, 87 0–5/10
            CT=92 CA=92 SA=83 CN=99 CD=99          | 10/10: 83 10/10
            CT=92 CA=92 SA=83 CB=99 SB=99          | 10/10: 83 10/10
            CT=92 CA=92 SA=99                      | 10/10: 99 10/10
            CT=50 SA=80                            | 5/10: 99 5/10
            CT=50                                  | 5/10: 99 5/10
            CT=1 SA=99                             | <1/10: 99 <1/10
            CT=90.0 SA=91.0                        | 9/10: 91 9/10
            POLY_TYPE=W CT=60 SA=91                | 6/10: 91 6/10
            """)
    void sharesTheTotalAmongTheStages(String egg, String expected) {
        Ice ice = ice(egg);
        String partials = ice.partials().stream()
                .map(each -> each.stage().code() + " " + each.tenths().label())
                .collect(Collectors.joining(", "));
        assertThat(ice.total().label() + ": " + partials).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "POLY_TYPE=W,ICE_FREE", "CT=0,ICE_FREE", "CT=55,ICE_FREE", "CT=98,ICE_FREE", "POLY_TYPE=L,LAND",
                "POLY_TYPE=s,LAND",
        "POLY_TYPE=N CT=00,UNKNOWN", "POLY_TYPE=I,UNKNOWN", "CT=99,UNKNOWN", "CT=9-,UNKNOWN", "CT=90 SA=7C,UNKNOWN",
                "CT=9 SA=91,UNKNOWN",
        "CT=92 CA=70 SA=95 CB=60 SB=93,UNKNOWN", "POLY_TYPE=W CT=7C,UNKNOWN"
    })
    void onlyAPlainStatementMeansIceFree(String egg, Ice.Cover cover) {
        assertThat(ice(egg).cover()).isEqualTo(cover);
    }

    @Test
    void notesTracesGlacialAndFastIce() {
        assertThat(ice("CT=90 SA=93 CN=95 FA=8").summary().en())
                .isEqualTo("9/10 thick first-year, over 1.2 m, trace of old ice, fast ice");
        assertThat(Stream.of("CT=2", "CT=35 SA=98 SB=87", "CT=90 SA=91 CN=98", "CT=90 SA=91 FA=10"))
                .allMatch(egg -> ice(egg).has(IceFeature.GLACIAL));
    }
}
