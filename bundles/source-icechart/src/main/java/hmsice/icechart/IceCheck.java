package hmsice.icechart;

import hmsice.api.ship.SectionCheck;
import hmsice.api.ship.Ship;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Lets {@code check} list the mistakes in {@code sources.icechart}. */
@Component
public final class IceCheck implements SectionCheck {
    @Override
    public List<String> keys() {
        return List.of("sources.icechart");
    }

    @Override
    public void verify(Ship ship) {
        IceSettings.read(ship);
    }
}
