package hmsice.bridge.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class GuessesTest {
    private static final String HERE = "127.0.0.1";
    private Instant now = Instant.EPOCH;
    private final Guesses guesses = new Guesses(() -> now);

    @Test
    void afterThreeFailuresTheWaitDoublesUpToFiveMinutes() {
        List<Long> waitsS = new ArrayList<>();
        for (int failure = 0; failure < 12; failure++) {
            guesses.failed(HERE, "one");
            Duration wait = guesses.waitFor(HERE, "one");
            waitsS.add(wait.toSeconds());
            assertThat(guesses.waitFor(HERE, "another")).isZero();
            now = now.plus(wait);
            assertThat(guesses.waitFor(HERE, "one")).isZero();
        }
        assertThat(waitsS).containsExactly(0L, 0L, 2L, 4L, 8L, 16L, 32L, 64L, 128L, 256L, 300L, 300L);

        guesses.succeeded(HERE, "one");
        guesses.failed(HERE, "one");
        assertThat(guesses.waitFor(HERE, "one")).isZero();
    }

    @Test
    void aNameCountsAsOneHoweverItIsTypedAndOnlyFromItsAddress() {
        List.of("kirk", " KIRK ", "k\u0131rk").forEach(typed -> guesses.failed(HERE, typed));

        assertThat(guesses.waitFor(HERE, "Kirk")).hasSeconds(2);
        assertThat(guesses.waitFor("127.0.0.2", "kirk")).isZero();
    }

    @Test
    void anAddressThatTriesTwentyNamesWaitsForAnyName() {
        for (int name = 1; name <= 20; name++) {
            assertThat(guesses.waitFor(HERE, "fresh")).isZero();
            guesses.failed(HERE, "name" + name);
            guesses.failed(HERE, "name" + name);
        }

        assertThat(guesses.waitFor(HERE, "fresh")).hasSeconds(2);
        assertThat(guesses.waitFor("127.0.0.2", "fresh")).isZero();
    }
}
