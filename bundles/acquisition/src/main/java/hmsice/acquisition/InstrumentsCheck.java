package hmsice.acquisition;

import hmsice.api.BadInputException;
import hmsice.api.Spelling;
import hmsice.api.driver.Driver;
import hmsice.api.ship.Point;
import hmsice.api.ship.SectionCheck;
import hmsice.api.ship.Ship;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.FieldOption;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Lets {@code check} list the mistakes in each instrument's settings. */
@Component
public final class InstrumentsCheck implements SectionCheck {
    private static final Logger LOG = LoggerFactory.getLogger(InstrumentsCheck.class);

    @Reference(policy = ReferencePolicy.DYNAMIC, fieldOption = FieldOption.UPDATE)
    final List<Driver> drivers = new CopyOnWriteArrayList<>();

    @Override
    public void verify(Ship ship) {
        Map<String, Driver> byId = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        drivers.forEach(driver -> byId.putIfAbsent(driver.id(), driver));
        ChannelNames names = new ChannelNames();
        List<String> problems = new ArrayList<>();
        boolean allKnown = !ship.instruments().isEmpty();
        for (Ship.InstrumentEntry entry : ship.instruments()) {
            Driver driver = byId.get(entry.driver());
            if (driver == null) {
                // Not a mistake: the home may have a driver that the distribution lacks.
                allKnown = false;
                LOG.warn(
                        "Instrument {} was not checked: there is no driver '{}' here; {}",
                        entry.id(),
                        entry.driver(),
                        Spelling.hint(entry.driver(), byId.keySet()));
                continue;
            }
            try {
                names.configure(driver, entry);
            } catch (BadInputException e) {
                problems.addAll(e.problems());
            }
        }
        if (!problems.isEmpty()) {
            throw new BadInputException(problems);
        }
        if (allKnown) {
            ship.points().forEach(point -> warnOfUnsupplied(point, names));
        }
    }

    private static void warnOfUnsupplied(Point point, ChannelNames names) {
        Stream.concat(
                        point.channels().stream(),
                        Stream.ofNullable(point.thermal()).map(Point.Thermal::channel))
                .filter(channel -> !names.has(channel))
                .forEach(channel -> LOG.warn(
                        "Point {} will show as failed: no instrument has its channel '{}'", point.name(), channel));
    }
}
