package hmsice.bus;

import hmsice.api.StateFile;
import hmsice.api.Threads;
import hmsice.api.bus.Bus;
import hmsice.api.platform.Home;
import java.io.IOException;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledExecutorService;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceFactory;
import org.osgi.framework.ServiceRegistration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs the broker, and gives each bundle its own {@link Bus}. */
final class BusHost implements ServiceFactory<Bus> {
    private static final Logger LOG = LoggerFactory.getLogger(BusHost.class);
    private static final Duration PLUGIN_PATIENCE = Duration.ofSeconds(5);

    private final EmbeddedBroker broker;
    private final Switchboard switchboard = new Switchboard();
    private final BrokerLink link;
    private final String platformFolder;
    private final Set<BundleBus> buses = ConcurrentHashMap.newKeySet();
    private final ScheduledExecutorService watchdog;
    private final ServiceRegistration<Bus> registration;

    /** What {@code mosquitto_sub} needs, written to {@code run/bus.json}. */
    public record WatcherLogin(String host, int port, String username, String password) {}

    BusHost(BundleContext context, Home home) throws IOException {
        Credentials system = Credentials.random("system");
        Credentials watcher = Credentials.random("watch");
        broker = EmbeddedBroker.start(BusSettings.port(home.ship()), system, watcher);
        link = new BrokerLink(broker, system, switchboard);
        writeLogin(home, new WatcherLogin(EmbeddedBroker.HOST, broker.port(), watcher.username(), watcher.password()));
        String location = context.getBundle().getLocation();
        platformFolder = location.substring(0, location.lastIndexOf('/') + 1);
        watchdog = Threads.repeat(
                "bus-watchdog",
                Duration.ofSeconds(1),
                () -> buses.forEach(bus -> bus.cutOffIfBlockedFor(PLUGIN_PATIENCE)));
        registration = context.registerService(Bus.class, this, null);
    }

    private static void writeLogin(Home home, WatcherLogin login) {
        try {
            new StateFile<>(home.folder().resolve("run/bus.json"), 1, WatcherLogin.class).write(login);
        } catch (IOException e) {
            LOG.warn("Could not write the login for watching the bus: {}", e.toString());
        }
    }

    @Override
    public Bus getService(Bundle user, ServiceRegistration<Bus> unused) {
        BundleBus bus = new BundleBus(
                switchboard,
                link::publish,
                user.getSymbolicName(),
                !user.getLocation().startsWith(platformFolder));
        buses.add(bus);
        return bus;
    }

    @Override
    public void ungetService(Bundle user, ServiceRegistration<Bus> unused, Bus service) {
        BundleBus bus = (BundleBus) service;
        buses.remove(bus);
        bus.close();
    }

    void stop() throws IOException {
        registration.unregister();
        Threads.stop(watchdog);
        try (broker) {
            link.close();
        }
    }
}
