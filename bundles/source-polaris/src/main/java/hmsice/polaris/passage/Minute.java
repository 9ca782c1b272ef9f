package hmsice.polaris.passage;

import static hmsice.api.Unknowns.greater;

import hmsice.polaris.speed.Spell;
import hmsice.rules.polaris.Rating.Status;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One minute of a passage, as journalled: POLARIS beside what the hull measured. Unknown numbers are NaN.
 *
 * @param time its end
 * @param rio the lowest in the minute
 * @param whole whether every region and side was measured throughout
 */
public record Minute(
        int format,
        long passage,
        Instant time,
        double lat,
        double lon,
        double speedKn,
        @Nullable Integer rio,
        Status status,
        double speedLimitKn,
        double peakIndex,
        boolean whole,
        List<Spell> spells) {
    public static final String KIND = "polaris";
    public static final int FORMAT = 1;

    /** This one and the part that follows it, as one. */
    Minute then(Minute next) {
        Minute graver = next.rio != null && (rio == null || next.rio < rio) ? next : this;
        Minute placed = Double.isNaN(next.lat) ? this : next;
        return new Minute(
                FORMAT,
                passage,
                next.time,
                placed.lat,
                placed.lon,
                greater(speedKn, next.speedKn),
                graver.rio,
                graver.status,
                graver.speedLimitKn,
                greater(peakIndex, next.peakIndex),
                whole && next.whole,
                Stream.concat(spells.stream(), next.spells.stream()).toList());
    }
}
