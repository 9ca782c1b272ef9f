package hmsice.bridge.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class GuessesTest {
    private Instant now = Instant.EPOCH;
    private final Guesses guesses = new Guesses(() -> now);

    @Test
    void afterThreeFailuresTheWaitDoublesUpToFiveMinutes() {
        List<Long> waitsS = new ArrayList<>();
        for (int failure = 0; failure < 12; failure++) {
            guesses.failed("one");
            Duration wait = guesses.waitFor("one");
            waitsS.add(wait.toSeconds());
            assertThat(guesses.waitFor("another")).isZero();
            now = now.plus(wait);
            assertThat(guesses.waitFor("one")).isZero();
        }
        assertThat(waitsS).containsExactly(0L, 0L, 2L, 4L, 8L, 16L, 32L, 64L, 128L, 256L, 300L, 300L);

        guesses.succeeded("one");
        guesses.failed("one");
        assertThat(guesses.waitFor("one")).isZero();
    }
}
