package hmsice.acquisition;

import hmsice.api.Threads;
import hmsice.api.bus.Bus;
import hmsice.api.bus.Network;
import hmsice.api.driver.Driver;
import hmsice.api.platform.Home;
import hmsice.api.samples.Pace;
import hmsice.api.ship.Ship;
import java.time.Duration;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ScheduledExecutorService;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.util.tracker.ServiceTracker;

/** Runs the home's instruments with the drivers that come and go. */
@Component(immediate = true, service = Acquisition.class)
public final class Acquisition {
    private final Stations stations;
    private final CalibrationBook book;
    private final ServiceTracker<Driver, Driver> drivers;
    private final List<Runnable> endings = new ArrayList<>();

    @Reference(policy = ReferencePolicy.DYNAMIC)
    private volatile List<Pace> paces = List.of();

    /** The bus offers the network before itself, so it is there whenever the ship file has nodes. */
    @Activate
    public Acquisition(
            BundleContext context,
            @Reference Home home,
            @Reference Bus bus,
            @Reference InstantSource clock,
            @Reference(cardinality = ReferenceCardinality.OPTIONAL) @Nullable Network network) {
        Ship ship = home.ship();
        String node = home.launch().node();
        stations = new Stations(
                ship.instruments().stream()
                        .filter(entry -> node == null || node.equals(entry.node()))
                        .toList(),
                node,
                bus,
                clock);
        stations.backlog().alsoWaitFor(() -> paces.stream().anyMatch(Pace::behind));
        // Calibrations are the main system's alone, or a copy of its home on a node would apply them twice.
        book = new CalibrationBook(home.folder(), node == null ? stations.all() : List.of(), bus, clock);
        if (node != null) {
            NodeSender sender =
                    new NodeSender(node, ship.imo(), stations.all(), Objects.requireNonNull(network), bus, clock);
            keep(Duration.ofSeconds(1), sender::tick, sender::close);
        } else if (!ship.nodes().isEmpty()) {
            Nodes nodes = new Nodes(ship.imo(), stations, Objects.requireNonNull(network), bus, clock);
            keep(Nodes.TICK, nodes::tick, nodes::close);
        }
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
        endings.add(stations::close);
        // Or the drivers would be missed as they leave, and the last gaps would come too late for the record.
        home.beforeStop(this::end);
        drivers.open();
        stations.start();
    }

    private void keep(Duration period, Runnable tick, Runnable close) {
        ScheduledExecutorService timer = Threads.repeat("nodes", period, tick);
        endings.add(() -> Threads.stop(timer));
        endings.add(close);
    }

    List<Station> stations() {
        return stations.all();
    }

    CalibrationBook book() {
        return book;
    }

    @Deactivate
    void deactivate() {
        end();
        drivers.close();
    }

    private synchronized void end() {
        endings.forEach(Runnable::run);
        endings.clear();
    }
}
