package hmsice.drivers.resistive;

import hmsice.api.driver.Driver;
import hmsice.api.driver.Instrument;
import hmsice.api.ship.Settings;
import org.osgi.service.component.annotations.Component;

/** Any bridge amplifier that can be polled over Modbus TCP. */
@Component
public final class AmplifierDriver implements Driver {
    @Override
    public String id() {
        return "modbus";
    }

    @Override
    public Instrument configure(Settings settings) {
        return new Amplifier(settings);
    }
}
