package hmsice.api.bus;

import hmsice.api.Text;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The ship file's acquisition nodes; published each second if it has any. */
public record NodeStates(Instant time, List<Node> nodes) {
    /** @param delayMs from a call to its answer, which waits behind the node's samples; NaN while not connected */
    public record Node(
            String name, boolean connected, @Nullable Text problem, double delayMs) {}
}
