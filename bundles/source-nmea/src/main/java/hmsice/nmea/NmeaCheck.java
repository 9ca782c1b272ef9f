package hmsice.nmea;

import hmsice.api.ship.SectionCheck;
import hmsice.api.ship.Ship;
import hmsice.nmea.port.NmeaSettings;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Lets {@code check} list the mistakes under {@code sources.nmea}. */
@Component
public final class NmeaCheck implements SectionCheck {
    @Override
    public List<String> keys() {
        return List.of("sources.nmea");
    }

    @Override
    public void verify(Ship ship) {
        NmeaSettings.read(ship.section("sources"));
    }
}
