package hmsice.api.platform;

import hmsice.api.BadInputException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * How a home is to be run.
 *
 * @param port of the display; 0 takes any free one
 * @param demo whether the data are simulated, which every screen must say
 * @param safe whether to leave out everything but the base and drivers
 * @param node the name of this acquisition node; null for a main system
 */
public record Launch(
        Path folder,
        int port,
        boolean demo,
        boolean safe,
        @Nullable String node) {
    public Launch {
        if (port < 0 || port > 65_535) {
            throw new BadInputException("--port " + port + " is not a port; use 1 to 65535, or 0 for any free one");
        }
    }

    public Launch(Path folder, int port, boolean demo, boolean safe) {
        this(folder, port, demo, safe, null);
    }
}
