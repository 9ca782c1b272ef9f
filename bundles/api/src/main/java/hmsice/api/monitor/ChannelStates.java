package hmsice.api.monitor;

import java.time.Instant;
import java.util.List;

/** The base's view of every channel it has received, once a second. */
public record ChannelStates(Instant time, List<ChannelState> channels) {
    /** The zero is NaN when there is none. */
    public record ChannelState(String channel, String instrument, Health health, double zero, long spikes) {}
}
