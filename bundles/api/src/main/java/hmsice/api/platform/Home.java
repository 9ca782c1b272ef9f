package hmsice.api.platform;

import hmsice.api.ship.Ship;
import java.nio.file.Path;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The home being run. Live components depend on this service, so none starts under an offline command. The system's
 * clock, which never jumps, is registered beside it as an {@link java.time.InstantSource}.
 */
@ProviderType
public interface Home {
    Path folder();

    Ship ship();

    Launch launch();

    /** Ends start-up with a message for the user, such as a port in use. */
    void refuseToStart(String problem);

    /** Has a step taken when the system begins to stop, while the bus, the base and the record are all still there. */
    void beforeStop(Runnable step);
}
