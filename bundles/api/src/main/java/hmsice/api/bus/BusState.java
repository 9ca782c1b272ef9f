package hmsice.api.bus;

import hmsice.api.Text;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * How the bus is doing; published each second.
 *
 * @param broker null unless the ship file names one
 */
public record BusState(
        Instant time,
        boolean embeddedUp,
        int embeddedRestarts,
        long lostMessages,
        @Nullable Broker broker) {
    /** @param ignoredMessages malformed, retained or foreign ones, since the start */
    public record Broker(
            String url, boolean connected, @Nullable Text problem, long ignoredMessages) {}
}
