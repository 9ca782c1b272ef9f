package hmsice.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs that are sound but for one field. Each was once taken in, to fail or mislead later. */
class DamagedInputTest {
    @TempDir
    private Path folder;

    private boolean accepts(String name, UnaryOperator<byte[]> damage) throws Exception {
        Target target = Targets.named(name);
        Scratch scratch = new Scratch(folder);
        return target.run(damage.apply(target.seeds().make(scratch).get(0)), scratch);
    }

    @ParameterizedTest
    @CsvSource({
        "bus-json, kind",
        "bus-json, id",
        "monitor-state, state",
        "monitor-state, raised_at",
        "accounts, salt",
        "accounts, role",
        "forecast-state, name"
    })
    void aFieldThatIsNull(String target, String field) throws Exception {
        assertThat(accepts(
                        target,
                        seed -> new String(seed, UTF_8)
                                .replaceFirst("\"" + field + "\":\"[^\"]*\"", "\"" + field + "\":null")
                                .getBytes(UTF_8)))
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, -1})
    void aBlockWhoseSpacingCannotBe(double spacingMicros) throws Exception {
        int afterMagicAndFourLongs = 35;
        assertThat(accepts(
                        "sample-block",
                        seed -> ByteBuffer.wrap(seed)
                                .putDouble(afterMagicAndFourLongs, spacingMicros)
                                .array()))
                .isFalse();
    }

    /** Its scans are counted at byte 53, and its channels at 57. */
    @ParameterizedTest
    @CsvSource({"53, 2147483647", "53, -1", "53, 1000", "57, 2147483647", "57, -1"})
    void aStoredBlockWithAFalseCountAndATrueChecksum(int at, int count) throws Exception {
        assertThat(accepts(
                        "packed-block",
                        seed -> ByteBuffer.wrap(seed).putInt(at, count).array()))
                .isFalse();
    }

    @Test
    void aFileOfSamplesNamedForAThirteenthMonthIsStillListed() throws Exception {
        assertThat(accepts(
                        "sample-files",
                        seed -> new String(seed, UTF_8)
                                .replace("open", "20271301T000000Z-20271301T001000Z")
                                .getBytes(UTF_8)))
                .isTrue();
    }
}
