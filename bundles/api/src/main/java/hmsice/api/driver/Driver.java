package hmsice.api.driver;

import hmsice.api.ship.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/** The service a sensor family registers. The platform owns threads, sockets, reconnection, timing and status. */
@ConsumerType
public interface Driver {
    /** What {@code driver:} says in the ship file. */
    String id();

    /** Reads one instrument's settings, opening no connection. The caller then verifies the settings. */
    Instrument configure(Settings settings);
}
