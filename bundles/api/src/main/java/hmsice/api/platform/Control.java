package hmsice.api.platform;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/** How a command asks the process that runs a home, over a channel that only the home's owner can use. */
@ProviderType
public interface Control {
    /**
     * Sends a request, as JSON of up to 48 MB, to the {@link Handler} of that name and waits for its answer, however
     * long that takes. Empty when nothing runs in that home; any other failure is an exception.
     */
    <T> Optional<T> call(Path home, String name, Object request, Class<T> answerType) throws IOException;

    /** A service of the running system that answers such calls, each on a thread of its own. */
    @ConsumerType
    interface Handler {
        String name();

        /** The result goes back as JSON. The message of an exception reaches the caller as bad input. */
        Object answer(byte[] requestJson) throws IOException;
    }
}
