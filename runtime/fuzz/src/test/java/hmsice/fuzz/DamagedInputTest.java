package hmsice.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import hmsice.formats.recording.Recording;
import hmsice.formats.recording.Recordings;
import hmsice.formats.ship.ShipDraft;
import hmsice.formats.ship.ShipFile;
import java.io.IOException;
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

    @Test
    void aStrayByteInANameIsPointedOut() throws IOException {
        Scratch scratch = new Scratch(folder);
        scratch.write(
                "points.csv", withStray(Fixtures.POINTS.replace("P1", "船首").replace("P2", "P~2")));
        ShipDraft draft = ShipFile.draft(scratch.write(ShipFile.NAME, Fixtures.SHIP));
        assertThat(draft.ship().points().get(0).name()).isEqualTo("船首");
        assertThat(draft.warnings())
                .anyMatch(warning -> warning.contains("line 3, point") && warning.contains("stray byte"));
        try (Recording recording = Recordings.open(scratch.write("a.csv", withStray("time,船首,S~2\n0,1,2\n1,2,3\n")))) {
            assertThat(recording.warnings()).anyMatch(warning -> warning.contains("stray byte"));
        }
    }

    /** Each tilde becomes a byte that UTF-8 never has. */
    private static byte[] withStray(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = bytes[i] == '~' ? (byte) 0xFF : bytes[i];
        }
        return bytes;
    }
}
