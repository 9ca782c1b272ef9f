package hmsice.acquisition;

import hmsice.api.bus.Bus;
import hmsice.api.driver.Driver;
import hmsice.api.platform.Home;
import java.time.InstantSource;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.util.tracker.ServiceTracker;

/** Runs the home's instruments with the drivers that come and go. */
@Component(immediate = true, service = Acquisition.class)
public final class Acquisition {
    private final Stations stations;
    private final CalibrationBook book;
    private final ServiceTracker<Driver, Driver> drivers;

    @Activate
    public Acquisition(
            BundleContext context, @Reference Home home, @Reference Bus bus, @Reference InstantSource clock) {
        stations = new Stations(home.ship().instruments(), bus, clock);
        book = new CalibrationBook(home.folder(), stations.all(), bus, clock);
        // Unlike a component's references, a tracker lets the stations close before their drivers are taken away.
        drivers = new ServiceTracker<>(context, Driver.class, null) {
            @Override
            public @Nullable Driver addingService(ServiceReference<Driver> reference) {
                Driver driver = super.addingService(reference);
                if (driver != null) {
                    stations.add(driver);
                }
                return driver;
            }

            @Override
            public void removedService(ServiceReference<Driver> reference, Driver driver) {
                stations.remove(driver);
                super.removedService(reference, driver);
            }
        };
        drivers.open();
        stations.start();
    }

    List<Station> stations() {
        return stations.all();
    }

    CalibrationBook book() {
        return book;
    }

    @Deactivate
    void deactivate() {
        stations.close();
        drivers.close();
    }
}
