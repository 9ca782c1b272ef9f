package hmsice.icechart;

import hmsice.api.ship.Settings;
import hmsice.api.ship.Ship;
import java.nio.file.Path;
import java.time.Duration;

/**
 * The ship file's {@code sources.icechart}.
 *
 * @param folder watched for charts; relative to the home
 * @param observationLife how long the crew's entry overrides the chart, unless they choose otherwise
 */
record IceSettings(Path folder, Duration chartLife, Duration observationLife, double aheadNm) {
    static final int LONGEST_OBSERVATION_MINUTES = 720;

    static IceSettings read(Ship ship) {
        Settings settings = ship.section("sources").section("icechart");
        IceSettings read = new IceSettings(
                settings.has("folder") ? settings.path("folder").toAbsolutePath() : Path.of("charts"),
                Duration.ofDays(settings.integer("max_age_days", 1, 36_500, 10)),
                Duration.ofMinutes(settings.integer("observation_minutes", 1, LONGEST_OBSERVATION_MINUTES, 60)),
                settings.number("ahead_nm", 1, 200, 20));
        settings.verify();
        return read;
    }
}
