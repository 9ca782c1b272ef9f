package hmsice.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SteadyClockTest {
    private static final Instant T0 = Instant.parse("2026-01-01T00:00:00Z");

    @ParameterizedTest
    @CsvSource({"0, 100000", "3600, 100100", "-3600, 99900", "-86400000, 99900"})
    void aJumpOfTheComputersClockMovesItByAThousandthAtMost(long jumpS, long expectedMs) {
        AtomicLong elapsedS = new AtomicLong();
        SteadyClock clock = new SteadyClock(
                () -> T0.plusSeconds(elapsedS.get() == 0 ? 0 : elapsedS.get() + jumpS),
                () -> TimeUnit.SECONDS.toNanos(elapsedS.get()),
                Instant.MIN);
        elapsedS.set(100);
        assertThat(clock.instant()).isEqualTo(T0.plusMillis(expectedMs));
    }

    @ParameterizedTest
    @CsvSource({"-3600, 5", "60, 60"})
    void itStartsAfterWhatARunningPassageHasRecorded(long computerS, long expectedS) {
        assertThat(new SteadyClock(() -> T0.plusSeconds(computerS), () -> 0, T0).instant())
                .isEqualTo(T0.plusSeconds(expectedS));
    }
}
