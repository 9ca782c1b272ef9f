package hmsice.store;

import hmsice.api.ship.SectionCheck;
import hmsice.api.ship.Ship;
import org.osgi.service.component.annotations.Component;

/** Lets {@code check} list mistakes in the {@code retention} section. */
@Component
public final class RetentionCheck implements SectionCheck {
    @Override
    public void verify(Ship ship) {
        Retention unused = Retention.of(ship);
    }
}
