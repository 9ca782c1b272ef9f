package hmsice.turn;

import hmsice.api.Text;
import hmsice.api.web.Panel;
import hmsice.api.web.Role;
import hmsice.api.web.WebModule;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The card of shoulder and aft peaks, which the browser works out from the hull's state. */
@Component
public final class TurnWeb implements WebModule {
    @Override
    public List<Panel> panels() {
        return List.of(new Panel("turn", Panel.Slot.CARD, new Text("Turn", "转弯"), Role.BRIDGE, "web/turn.js"));
    }
}
