package hmsice.api.voyage;

import hmsice.api.bus.Bus;
import java.time.InstantSource;

/** Follows the ship's data on the bus. Any thread may ask. */
public final class ShipFeed implements AutoCloseable {
    private final InstantSource clock;
    private final Bus.Subscription subscription;
    private volatile ShipData latest = ShipData.NONE;

    public ShipFeed(Bus bus, InstantSource clock) {
        this.clock = clock;
        this.subscription = bus.subscribe(ShipData.TOPIC, data -> latest = data);
    }

    /** NaN when it is unknown or stale. */
    public double value(Measure measure) {
        return latest.value(measure, clock.instant());
    }

    /** For values that must belong together, such as latitude and longitude. */
    public ShipData latest() {
        return latest;
    }

    @Override
    public void close() {
        subscription.close();
    }
}
