package hmsice.api.archive;

import hmsice.api.Keyword;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The statistics of one minute or hour of one passage.
 *
 * @param passage when the passage started
 * @param points those that had a known stress in it
 */
public record Interval(Instant start, Instant passage, Map<String, StressSummary> points) {
    public enum Length implements Keyword {
        MINUTE,
        HOUR;

        public int seconds() {
            return this == MINUTE ? 60 : 3600;
        }

        /** The start of the interval that holds a time. */
        public Instant startOf(Instant time) {
            return Instant.ofEpochSecond(Math.floorDiv(time.getEpochSecond(), seconds()) * seconds());
        }
    }

    /** This and more of the same interval. */
    public Interval plus(Interval more) {
        Map<String, StressSummary> all = new LinkedHashMap<>(points);
        more.points.forEach((point, summary) -> all.merge(point, summary, StressSummary::plus));
        return new Interval(start, passage, all);
    }
}
