package hmsice.cli;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/**
 * The computer's time at start, carried on by the monotonic clock. It leans towards the computer's time by at most a
 * thousandth, so that a clock set forward or back neither disorders samples nor shortens a silence.
 */
final class SteadyClock implements InstantSource {
    private static final long SLEW_DIVISOR = 1000;
    /** More than can have been recorded after the last note of how far the passage had got. */
    private static final Duration RECORDED_SINCE = Duration.ofSeconds(5);

    private final InstantSource wall;
    private final LongSupplier monotonicNanos;
    private long lastNanos;
    private Instant now;

    /** @param recordedUntil how far a running passage has got; the clock starts after it, to keep its record in order */
    SteadyClock(InstantSource wall, LongSupplier monotonicNanos, Instant recordedUntil) {
        this.wall = wall;
        this.monotonicNanos = monotonicNanos;
        this.lastNanos = monotonicNanos.getAsLong();
        Instant computer = wall.instant();
        this.now = computer.isBefore(recordedUntil) ? recordedUntil.plus(RECORDED_SINCE) : computer;
    }

    @Override
    public synchronized Instant instant() {
        long nanos = monotonicNanos.getAsLong();
        long elapsedNanos = nanos - lastNanos;
        lastNanos = nanos;
        now = now.plusNanos(elapsedNanos);
        long limitNanos = elapsedNanos / SLEW_DIVISOR;
        long behindNanos = TimeUnit.NANOSECONDS.convert(Duration.between(now, wall.instant()));
        now = now.plusNanos(Math.max(-limitNanos, Math.min(limitNanos, behindNanos)));
        return now;
    }
}
