package hmsice.bridge.server;

import hmsice.api.ship.SectionCheck;
import hmsice.api.ship.Ship;
import org.osgi.service.component.annotations.Component;

/** Lets {@code check} list the mistakes of the {@code web} section. */
@Component
public final class WebCheck implements SectionCheck {
    @Override
    public void verify(Ship ship) {
        WebSettings.of(ship);
    }
}
