package hmsice.store;

import hmsice.api.ship.SectionCheck;
import hmsice.api.ship.Settings;
import hmsice.api.ship.Ship;
import org.osgi.service.component.annotations.Component;

/** The {@code retention} section of the ship file. */
@Component
public final class Retention implements SectionCheck {
    private static final double DEFAULT_SAMPLES_GB = 20;

    static long sampleBudgetBytes(Ship ship) {
        Settings section = ship.section("retention");
        double gigabytes = section.number("samples_gb", 0.01, 100_000, DEFAULT_SAMPLES_GB);
        section.verify();
        return Math.round(gigabytes * 1e9);
    }

    @Override
    public void verify(Ship ship) {
        sampleBudgetBytes(ship);
    }
}
