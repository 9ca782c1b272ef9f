package hmsice.base;

import static hmsice.base.Rig.bow;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Conditioning must not make a load of its own (2.6.1, 2.6.2). */
class FalseAlarmTest {
    @ParameterizedTest
    @CsvSource({"150, 750", "200, 750", "200, -750", "500, 750", "1000, 750"})
    void aSuddenLoadDoesNotRingUpToAWarning(double rateHz, double loadUe) {
        Rig rig = new Rig(rateHz, bow("A"))
                .load("A", t -> t > 3 && t < 4 ? loadUe : 0)
                .runTo(5);

        assertThat(rig.changes).isEmpty();
        assertThat(rig.state("A").passagePeak()).isBetween(0.745, 0.78);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void aSpikeSoonAfterAMissingReadingRaisesNothingWhereverTheBlockEnds(int goodBetween) {
        for (int missing = 600; missing < 605; missing++) {
            int missingScan = missing;
            Rig rig = new Rig(200, bow("A"))
                    .load("A", t -> {
                        long since = Math.round(t * 200) - missingScan;
                        return since == 0 ? Double.NaN : since > goodBetween && since <= goodBetween + 2 ? 3000 : 0;
                    })
                    .runTo(4);

            assertThat(rig.changes).as("scan %d missing", missing).isEmpty();
            assertThat(rig.state("A").passagePeak()).isLessThan(0.01);
        }
    }
}
