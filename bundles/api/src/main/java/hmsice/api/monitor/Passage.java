package hmsice.api.monitor;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The present or last ice passage (1.2.1).
 *
 * @param number counts this home's passages; 0 before the first
 * @param zeroedAt null until the first instrument has been zeroed
 */
public record Passage(
        long number,
        boolean running,
        @Nullable Instant startedAt,
        @Nullable Instant zeroedAt,
        @Nullable Instant stoppedAt) {
    public static final Passage NONE = new Passage(0, false, null, null, null);
}
