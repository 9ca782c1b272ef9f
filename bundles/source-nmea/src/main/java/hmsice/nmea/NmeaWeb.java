package hmsice.nmea;

import hmsice.api.Text;
import hmsice.api.web.Panel;
import hmsice.api.web.Role;
import hmsice.api.web.WebModule;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The ship's part of the main screen's strip, and a page with every value and port. */
@Component
public final class NmeaWeb implements WebModule {
    @Override
    public List<Panel> panels() {
        return List.of(
                new Panel("ship", Panel.Slot.STRIP, new Text("Ship", "本船"), Role.BRIDGE, "web/strip.js"),
                new Panel("ship-data", Panel.Slot.PAGE, new Text("Ship data", "船舶数据"), Role.BRIDGE, "web/page.js"));
    }
}
