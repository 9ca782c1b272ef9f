package hmsice.drivers.fbg;

import hmsice.api.driver.Driver;
import hmsice.api.driver.Instrument;
import hmsice.api.ship.Settings;
import org.osgi.service.component.annotations.Component;

/** Luna (Micron Optics) HYPERION interrogators. */
@Component
public final class HyperionDriver implements Driver {
    @Override
    public String id() {
        return "hyperion";
    }

    @Override
    public Instrument configure(Settings settings) {
        return new Hyperion(settings);
    }
}
