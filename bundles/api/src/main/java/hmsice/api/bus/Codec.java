package hmsice.api.bus;

import java.io.IOException;
import org.osgi.annotation.versioning.ConsumerType;

/** Turns a message into a payload and back. */
@ConsumerType
public interface Codec<T> {
    byte[] encode(T message);

    T decode(byte[] payload) throws IOException;
}
