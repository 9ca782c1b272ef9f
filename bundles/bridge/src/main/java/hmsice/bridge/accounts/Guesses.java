package hmsice.bridge.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;

import hmsice.api.Sha256;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Slows password guessing: after a few failures, each doubles the wait before the next try. It does not know which
 * names have accounts, so its answers cannot tell. Counts are by address, so that a guesser elsewhere cannot lock the
 * bridge out.
 */
final class Guesses {
    private static final int FREE_FAILURES = 3;
    private static final int FREE_NAMES = 20;
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(5);
    private static final Duration MEMORY = Duration.ofHours(1);

    private record Failures(int count, Instant last) {}

    private final InstantSource clock;
    /** Under an address and a name, its failures; under an address alone, how many names have failed from it. */
    private final Map<String, Failures> failures = new HashMap<>();

    Guesses(InstantSource clock) {
        this.clock = clock;
    }

    /** Zero when a try is allowed now. */
    synchronized Duration waitFor(String address, String name) {
        return Collections.max(
                List.of(Duration.ZERO, left(key(address, name), FREE_FAILURES), left(address, FREE_NAMES)));
    }

    synchronized void failed(String address, String name) {
        Instant now = clock.instant();
        failures.values().removeIf(each -> each.last().plus(MEMORY).isBefore(now));
        if (count(key(address, name), now) == 1) {
            count(address, now);
        }
    }

    synchronized void succeeded(String address, String name) {
        if (failures.remove(key(address, name)) != null) {
            failures.computeIfPresent(address, (unused, names) -> new Failures(names.count() - 1, names.last()));
        }
    }

    private int count(String key, Instant now) {
        return failures.merge(key, new Failures(1, now), (old, unused) -> new Failures(old.count() + 1, now))
                .count();
    }

    private Duration left(String key, int free) {
        Failures known = failures.get(key);
        if (known == null || known.count() < free) {
            return Duration.ZERO;
        }
        long waitS = (long) Math.min(Math.pow(2, known.count() - free + 1), (double) LONGEST_WAIT.toSeconds());
        return Duration.between(clock.instant(), known.last().plusSeconds(waitS));
    }

    /** Folds letter case as {@link Roster#account} does. Only a digest is kept, as the name may be a password. */
    private static String key(String address, String name) {
        StringBuilder folded = new StringBuilder();
        name.strip()
                .codePoints()
                .map(Character::toUpperCase)
                .map(Character::toLowerCase)
                .forEach(folded::appendCodePoint);
        return address + " " + Sha256.of(folded.toString().getBytes(UTF_8));
    }
}
