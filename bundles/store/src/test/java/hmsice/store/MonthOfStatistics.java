package hmsice.store;

import hmsice.api.archive.Interval;
import hmsice.api.archive.StressSummary;
import hmsice.api.samples.SampleBlock;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;

/** Adds thirty days of statistics for 256 points, up to yesterday, to a stopped home. For measuring history's speed. */
public final class MonthOfStatistics {
    private MonthOfStatistics() {}

    public static void main(String[] arguments) throws Exception {
        Random random = new Random(1);
        Instant start = Interval.Length.HOUR.startOf(Instant.now().minus(Duration.ofDays(31)));
        try (RecordFiles files = new RecordFiles(DataFolder.of(Path.of(arguments[0])))) {
            List<Interval> hour = new ArrayList<>();
            for (int minute = 0; minute < 30 * 24 * 60; minute++) {
                Instant time = start.plusSeconds(60L * minute);
                Map<String, StressSummary> points = new LinkedHashMap<>();
                for (int point = 0; point < 256; point++) {
                    double mpa = 20 * random.nextExponential();
                    points.put(
                            "POINT-" + point,
                            new StressSummary(60, -1, mpa, mpa / 9, mpa / 5, mpa / 250, SampleBlock.microsOf(time)));
                }
                hour.add(new Interval(time, start, points));
                if (hour.size() == 60) {
                    files.statistics().write(hour);
                    hour.clear();
                }
            }
            System.out.printf(
                    Locale.ROOT,
                    "a month of statistics: %.0f MB%n",
                    files.usage().longTermBytes() / 1e6);
        }
    }
}
