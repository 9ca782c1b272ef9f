package hmsice.ext.iceload.record;

import java.time.Instant;
import java.util.List;
import java.util.Objects;

/** An array's statistics from one sample to another: its loads, then each gauge's stress. */
public record Interval(String array, Instant from, Instant to, List<Series> series) {
    public Interval {
        Objects.requireNonNull(from);
        Objects.requireNonNull(to);
        series.forEach(each -> Objects.requireNonNull(each.peaks()));
    }
}
