package hmsice.planning;

import hmsice.api.ship.SectionCheck;
import hmsice.api.ship.Ship;
import hmsice.planning.resistance.Besetting;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** Lets {@code check} list the mistakes in this plug-in's part of the ship file. */
@Component
public final class PlanningCheck implements SectionCheck {
    @Override
    public List<String> keys() {
        return List.of("features.planning");
    }

    @Override
    public void verify(Ship ship) {
        Optional<Besetting> unused = Basis.of(ship).besetting();
    }
}
