package hmsice.nmea.sentence;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** Dates one input's sentences: carries the date over midnight, and mends a receiver's lost GPS week rollovers. */
final class Calendar {
    private static final Duration DAY = Duration.ofDays(1);
    private static final Duration ROLLOVER = Duration.ofDays(7 * 1024);
    /** A date is moved only if that brings it this near to one that is trusted. */
    private static final Duration NEAR = Duration.ofDays(366);

    private final @Nullable Instant hint;
    private @Nullable Instant last;
    private @Nullable Instant lastReceived;

    /** @param hint roughly when a log without time stamps was made */
    Calendar(@Nullable Instant hint) {
        this.hint = hint;
    }

    /** @param received by a logger's clock or ours */
    Instant dated(LocalDate date, Duration timeOfDay, @Nullable Instant received) {
        Instant said = date.atStartOfDay(ZoneOffset.UTC).toInstant().plus(timeOfDay);
        Instant trusted = received != null ? received : hint != null ? hint : last;
        Instant mended = trusted == null ? said : nearest(said, ROLLOVER, trusted);
        boolean behind = trusted != null
                && mended.isAfter(said)
                && Duration.between(mended, trusted).abs().compareTo(NEAR) < 0;
        return remember(behind ? mended : said, received);
    }

    /** Null until something has given a date. */
    @Nullable
    Instant undated(Duration timeOfDay, @Nullable Instant received) {
        Instant expected = last == null ? received : last;
        if (last != null && received != null && lastReceived != null) {
            expected = last.plus(Duration.between(lastReceived, received));
        }
        return expected == null ? null : remember(nearest(Instant.EPOCH.plus(timeOfDay), DAY, expected), received);
    }

    private Instant remember(Instant time, @Nullable Instant received) {
        last = time;
        lastReceived = received;
        return time;
    }

    private static Instant nearest(Instant start, Duration step, Instant target) {
        return start.plus(step.multipliedBy(
                Math.round((double) Duration.between(start, target).toSeconds() / step.toSeconds())));
    }
}
