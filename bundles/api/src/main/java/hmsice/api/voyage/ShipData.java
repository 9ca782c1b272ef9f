package hmsice.api.voyage;

import hmsice.api.bus.Topic;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The ship's present data, twice a second. Ask with {@link #value}, or through a {@link ShipFeed}.
 *
 * @param utc the time by the ship's receiver; null when none is fresh
 * @param readings by {@link Measure#key}; stale ones stay, to show their age
 */
public record ShipData(Instant time, @Nullable Instant utc, Map<String, Reading> readings) {
    public static final Topic<ShipData> TOPIC = Topic.state("ship-data", ShipData.class);
    public static final ShipData NONE = new ShipData(Instant.EPOCH, null, Map.of());

    /** NaN when it was never given or has gone stale, whether or not the publisher still runs. */
    public double value(Measure measure, Instant now) {
        Reading reading = readings.get(measure.key());
        return reading != null && reading.isFresh(now) ? reading.value() : Double.NaN;
    }
}
