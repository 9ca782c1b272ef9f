package hmsice.api.driver;

import hmsice.api.samples.Channel;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** One configured instrument. */
@ConsumerType
public interface Instrument {
    List<Channel> channels();

    /** One for each channel. */
    default List<Sensor> sensors() {
        return Collections.nCopies(channels().size(), Sensor.plain(""));
    }

    /**
     * Connects and passes on scans until the link is closed. After an IOException the platform shows its message as
     * the instrument's fault and calls again; returning means that there is nothing more to read. Any other exception
     * is reported as a fault of the driver itself, so answer bad bytes with a {@link java.net.ProtocolException}.
     */
    void acquire(Link link) throws IOException, InterruptedException;
}
