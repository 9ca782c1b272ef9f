package hmsice.api.bus;

import hmsice.api.Text;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The connection to the ship's own broker, over which nodes and the main system talk. It exists only when the ship file
 * names such a broker. Topics here are those under {@link Topic#ROOT}; no call blocks.
 */
@ProviderType
public interface Network {
    /** From the main system to every node. */
    String CALL = "main/call";

    /** A node sends under this and its name. */
    String NODES = "node/";

    /**
     * @param session tells one connection from the next; 0 while there is none
     * @param problem why there is none, once that is known
     */
    record Link(long session, @Nullable Text problem) {
        public boolean connected() {
            return session != 0;
        }
    }

    Link link();

    /** Messages leave in order, and are never retained. False while there is no connection or no room. */
    boolean send(String topic, byte[] payload);

    /** Hands over, in order on a thread of its own, what nodes send to a main system or a main system to a node. */
    Bus.Subscription listen(Receiver receiver);

    @ConsumerType
    interface Receiver {
        /** Throws for a message that is malformed or not meant for this system, which is then counted. */
        void receive(String topic, byte[] payload) throws IOException;
    }
}
