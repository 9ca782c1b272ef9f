package hmsice.acquisition;

import java.time.Instant;
import java.time.InstantSource;
import java.time.temporal.ChronoUnit;

/** Times as sample blocks hold them: microseconds since 1970. */
final class Micros {
    static final long SECOND = 1_000_000;

    private Micros() {}

    static long now(InstantSource clock) {
        Instant now = clock.instant();
        return now.getEpochSecond() * SECOND + now.getNano() / 1000;
    }

    static Instant instant(long micros) {
        return Instant.EPOCH.plus(micros, ChronoUnit.MICROS);
    }
}
