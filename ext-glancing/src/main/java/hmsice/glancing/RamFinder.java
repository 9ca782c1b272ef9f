package hmsice.glancing;

import hmsice.api.Unknowns;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds rams in the hull girder's answer to them, whatever the mode. */
public final class RamFinder {
    private static final double RAM_INDEX = 0.4;
    /** The ship has slowed by the time the girder bends most, so the speed is the greatest of the run-up. */
    private static final Duration RUN_UP = Duration.ofSeconds(10);

    /** Journalled under the kind {@code ram}. The last three are greatest indexes; NaN is unknown. */
    public record Ram(Instant time, double speedKn, double bending, double bowShear, double forebody) {
        public static final String KIND = "ram";
    }

    private final Deque<Ram> runUp = new ArrayDeque<>();
    private @Nullable Ram underWay;

    /** Takes the figures of a few seconds, and returns a ram once it is over. */
    public Optional<Ram> add(Ram figures) {
        runUp.removeIf(earlier -> earlier.time().isBefore(figures.time().minus(RUN_UP)));
        runUp.add(figures);
        Ram ram = underWay;
        if (!(Unknowns.greater(figures.bending(), figures.bowShear()) >= RAM_INDEX)) {
            underWay = null;
            return Optional.ofNullable(ram);
        }
        if (ram == null) {
            double speedKn = runUp.stream().mapToDouble(Ram::speedKn).reduce(Double.NaN, Unknowns::greater);
            ram = new Ram(figures.time(), speedKn, Double.NaN, Double.NaN, Double.NaN);
        }
        underWay = new Ram(
                ram.time(),
                ram.speedKn(),
                Unknowns.greater(ram.bending(), figures.bending()),
                Unknowns.greater(ram.bowShear(), figures.bowShear()),
                Unknowns.greater(ram.forebody(), figures.forebody()));
        return Optional.empty();
    }
}
