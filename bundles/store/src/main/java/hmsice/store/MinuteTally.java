package hmsice.store;

import hmsice.api.archive.Interval;
import hmsice.api.archive.StressSummary;
import hmsice.api.samples.SampleBlock;
import hmsice.api.ship.Point;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Sums stress blocks into parts of minutes until they are taken to be stored. */
final class MinuteTally {
    private record Key(Instant start, Instant passage) {}

    private final Map<String, Double> thresholdsMpa = new HashMap<>();
    private final Map<Key, Map<String, StressSummary>> minutes = new LinkedHashMap<>();

    MinuteTally(List<Point> points) {
        points.forEach(
                point -> thresholdsMpa.put(point.name(), point.threshold().mpa()));
    }

    synchronized void add(SampleBlock stress, Instant passage) {
        for (int from = 0; from < stress.scans(); ) {
            Instant start = Interval.Length.MINUTE.startOf(stress.time(from));
            Instant end = start.plusSeconds(Interval.Length.MINUTE.seconds());
            int to = Math.max(from + 1, stress.scanAt(SampleBlock.microsOf(end)));
            Map<String, StressSummary> minute =
                    minutes.computeIfAbsent(new Key(start, passage), key -> new LinkedHashMap<>());
            for (int channel = 0; channel < stress.channels().size(); channel++) {
                String point = stress.channels().get(channel).name();
                StressSummary.of(stress, channel, from, to, thresholdsMpa.getOrDefault(point, Double.NaN))
                        .ifPresent(summary -> minute.merge(point, summary, StressSummary::plus));
            }
            from = to;
        }
    }

    synchronized List<Interval> take() {
        List<Interval> parts = new ArrayList<>();
        minutes.forEach((key, points) -> parts.add(new Interval(key.start(), key.passage(), points)));
        minutes.clear();
        return parts;
    }
}
