package hmsice.api.bus;

import java.io.IOException;
import java.time.Duration;
import org.osgi.annotation.versioning.ProviderType;

/** The broker with nothing else at work: the limit that {@code bench} holds the whole chain against. */
@ProviderType
public interface BareBus {
    /** Sends one payload again and again from one client to another, and gives how many arrived each second. */
    double messagesPerS(byte[] payload, Duration warmUp, Duration length) throws IOException, InterruptedException;
}
