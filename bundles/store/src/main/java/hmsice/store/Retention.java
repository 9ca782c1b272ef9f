package hmsice.store;

import hmsice.api.archive.LongTerm;
import hmsice.api.ship.Settings;
import hmsice.api.ship.Ship;
import java.time.Duration;

/**
 * The {@code retention} section of the ship file.
 *
 * @param diskBytes the budget for the whole record; only rolling samples are ever removed to keep it
 * @param samples how long rolling samples are kept, if the budget allows
 * @param longTerm how long everything else is kept
 */
record Retention(long diskBytes, Duration samples, Duration longTerm) {
    private static final long LARGEST_FILE_BYTES = 64L << 20;
    private static final int FEWEST_FILES = 16;

    static Retention of(Ship ship) {
        Settings section = ship.section("retention");
        Retention retention = read(section);
        section.verify();
        return retention;
    }

    static Retention defaults() {
        return read(Settings.empty("retention"));
    }

    private static Retention read(Settings section) {
        return new Retention(
                Math.round(section.number("disk_gb", 0.01, 100_000, 100) * 1e9),
                days(section.number("samples_days", 0.01, 36_500, 90)),
                LongTerm.of(section));
    }

    private static Duration days(double days) {
        return Duration.ofSeconds(Math.round(days * Duration.ofDays(1).toSeconds()));
    }

    long fileBytes() {
        return Math.min(LARGEST_FILE_BYTES, diskBytes / FEWEST_FILES);
    }
}
