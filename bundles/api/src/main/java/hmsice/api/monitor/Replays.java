package hmsice.api.monitor;

import hmsice.api.samples.SampleBlock;
import hmsice.api.ship.Ship;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/** Runs samples through a private copy of the chain and alerts. Nothing of it reaches the bus or the record. */
@ProviderType
public interface Replays {
    /** Starts a passage on the samples' own time. A channel with no zero given takes one from its first second. */
    Replay begin(Ship ship, Map<String, Double> zeros, Instant start, Listener listener);

    /** For one thread at a time. Nobody is on watch: an alert that is over leaves by itself. */
    @ProviderType
    interface Replay {
        /** Takes blocks of any length and any instrument, in order of their start. */
        void accept(SampleBlock block);

        /** Judges what still waits, and tells of the alerts that still stand. */
        void finish();
    }

    @ConsumerType
    interface Listener {
        default void stress(SampleBlock block) {}

        /** Four times in each second of the samples' time. */
        default void states(Instant time, List<PointState> points, List<Alert> standing) {}

        default void alertChanged(Alert alert) {}
    }
}
