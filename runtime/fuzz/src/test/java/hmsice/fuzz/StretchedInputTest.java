package hmsice.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Large inputs that once took quadratic time, the whole stack or the whole heap. The time limit only ends a hang. */
@Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StretchedInputTest {
    private static final int LONG = 450_000;

    @TempDir
    private Path folder;

    private boolean accepts(String target, String input) throws Exception {
        return Targets.named(target).run(input.getBytes(UTF_8), new Scratch(folder));
    }

    @Test
    void aRuleOfCommentSignsAboveARecording() throws Exception {
        assertThat(accepts("delimited", "#".repeat(LONG) + "\ntime,S1\n0,1\n1,2\n"))
                .isTrue();
    }

    @Test
    void aHeaderOfTooManyColumns() throws Exception {
        assertThat(accepts(
                        "delimited",
                        "a,b\n".repeat(2) + "1,2\n".repeat(4000).replaceFirst("\n", ",3".repeat(LONG) + "\n")))
                .isFalse();
        assertThat(accepts(
                        "points",
                        IntStream.range(0, 20_000).mapToObj(i -> "c" + i + ",").collect(Collectors.joining())
                                + Fixtures.POINTS))
                .isFalse();
    }

    @Test
    void aNumberOfVeryManyDigits() throws Exception {
        assertThat(accepts("ship-file", Fixtures.SHIP.replace("174.1", "174." + "1".repeat(LONG / 4))))
                .isFalse();
    }

    @Test
    void aLongTextThatAliasesRepeat() throws Exception {
        assertThat(accepts(
                        "ship-file",
                        Fixtures.SHIP + "notations: [&a " + "x".repeat(50_000) + ", *a".repeat(100) + "]\n"))
                .isFalse();
    }
}
