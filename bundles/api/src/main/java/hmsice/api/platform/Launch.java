package hmsice.api.platform;

import hmsice.api.BadInputException;
import java.nio.file.Path;

/**
 * How a home is to be run.
 *
 * @param port of the display; 0 takes any free one
 * @param demo whether the data are simulated, which every screen must say
 * @param safe whether to leave out everything but the base and drivers
 */
public record Launch(Path folder, int port, boolean demo, boolean safe) {
    public Launch {
        if (port < 0 || port > 65_535) {
            throw new BadInputException("--port " + port + " is not a port; use 1 to 65535, or 0 for any free one");
        }
    }
}
