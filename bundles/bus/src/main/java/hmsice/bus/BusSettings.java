package hmsice.bus;

import hmsice.api.ship.SectionCheck;
import hmsice.api.ship.Settings;
import hmsice.api.ship.Ship;
import org.osgi.service.component.annotations.Component;

/** The {@code bus} section of the ship file. */
@Component
public final class BusSettings implements SectionCheck {
    /** 0, the default, takes any free port. */
    static int port(Ship ship) {
        Settings section = ship.section("bus");
        int port = section.integer("port", 0, 65_535, 0);
        section.verify();
        return port;
    }

    @Override
    public void verify(Ship ship) {
        port(ship);
    }
}
