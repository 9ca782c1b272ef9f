package hmsice.drivers.resistive;

import hmsice.api.driver.Driver;
import hmsice.api.driver.Instrument;
import hmsice.api.ship.Settings;
import org.osgi.service.component.annotations.Component;

/** LabJack T7 in stream mode. */
@Component
public final class T7Driver implements Driver {
    @Override
    public String id() {
        return "labjack-t7";
    }

    @Override
    public Instrument configure(Settings settings) {
        return new T7(settings);
    }
}
