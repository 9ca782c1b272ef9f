package hmsice.bridge.accounts;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.Map;

/** Slows password guessing: after a few failures, each doubles the wait before the next try. */
final class Guesses {
    private static final int FREE_FAILURES = 3;
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(5);
    private static final Duration MEMORY = Duration.ofHours(1);

    private record Failures(int count, Instant last) {}

    private final InstantSource clock;
    private final Map<String, Failures> failures = new HashMap<>();

    Guesses(InstantSource clock) {
        this.clock = clock;
    }

    /** Zero when a try is allowed now. */
    synchronized Duration waitFor(String guesser) {
        Failures known = failures.get(guesser);
        if (known == null || known.count() < FREE_FAILURES) {
            return Duration.ZERO;
        }
        long waitS = (long) Math.min(Math.pow(2, known.count() - FREE_FAILURES + 1), (double) LONGEST_WAIT.toSeconds());
        Duration left = Duration.between(clock.instant(), known.last().plusSeconds(waitS));
        return left.isNegative() ? Duration.ZERO : left;
    }

    synchronized void failed(String guesser) {
        Instant now = clock.instant();
        failures.values().removeIf(each -> each.last().plus(MEMORY).isBefore(now));
        failures.merge(guesser, new Failures(1, now), (old, unused) -> new Failures(old.count() + 1, now));
    }

    synchronized void succeeded(String guesser) {
        failures.remove(guesser);
    }
}
