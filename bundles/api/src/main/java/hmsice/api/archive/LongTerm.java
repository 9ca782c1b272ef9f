package hmsice.api.archive;

import hmsice.api.ship.Settings;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;

/** How long statistics and events are kept, by whichever bundle keeps them. */
public final class LongTerm {
    /** How often expiry runs. */
    public static final Duration EXPIRY_PERIOD = Duration.ofHours(1);

    private static final Duration MOST_EXPIRED = Duration.ofHours(2);
    private static final double SECONDS_A_YEAR = 365.25 * 86_400;

    private LongTerm() {}

    /** Reads the ship file's {@code retention} section. */
    public static Duration of(Settings retention) {
        return Duration.ofSeconds(Math.round(retention.number("years", 1, 100, 6) * SECONDS_A_YEAR));
    }

    /** One round of expiry removes little, so that a clock set years ahead cannot empty the record. */
    public static Instant cutOff(Instant oldest, Instant limit) {
        return Collections.min(List.of(limit, oldest.plus(MOST_EXPIRED)));
    }
}
