package hmsice.bus;

import hmsice.api.StateFile;
import hmsice.api.Threads;
import hmsice.api.bus.Bus;
import hmsice.api.bus.Network;
import hmsice.api.platform.Home;
import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.time.InstantSource;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.Predicate;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceFactory;
import org.osgi.framework.ServiceRegistration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs the embedded broker and the link to the ship's, and gives each bundle its own {@link Bus}. */
final class BusHost implements ServiceFactory<Bus> {
    private static final Logger LOG = LoggerFactory.getLogger(BusHost.class);
    private static final int PLUGIN_PATIENCE_S = 5;

    private final Switchboard switchboard = new Switchboard();
    private final Predicate<Envelope> carrier;
    /** What has been started, the latest first. */
    private final Deque<Closeable> parts = new ArrayDeque<>();

    private final String platformFolder;
    private final Set<BundleBus> buses = ConcurrentHashMap.newKeySet();

    /** What {@code mosquitto_sub} needs, written to {@code run/bus.json}. */
    public record WatcherLogin(String host, int port, String username, String password) {}

    BusHost(BundleContext context, Home home, InstantSource clock) throws IOException {
        BusSettings.Values settings = BusSettings.of(home.ship());
        String node = home.launch().node();
        String location = context.getBundle().getLocation();
        platformFolder = location.substring(0, location.lastIndexOf('/') + 1);
        // Nobody watches a node's own bus, so it needs no broker.
        BrokerLink link = node == null ? startEmbedded(home, settings.port()) : null;
        carrier = link == null ? this::handOver : link::publish;
        Uplink uplink = settings.broker() == null ? null : new Uplink(settings.broker(), node, switchboard);
        if (uplink != null) {
            parts.push(uplink::close);
            parts.push(context.registerService(Network.class, uplink, null)::unregister);
        }
        if (link != null) {
            Bus own = new BundleBus(switchboard, carrier, context.getBundle().getSymbolicName(), false);
            repeat(
                    "bus-watch",
                    BusWatch.PERIOD,
                    new BusWatch(own, clock, link, uplink, home.ship().nodes())::look);
        }
        repeat(
                "bus-watchdog",
                Duration.ofSeconds(1),
                () -> buses.forEach(bus -> bus.cutOffIfBlockedFor(PLUGIN_PATIENCE_S)));
        parts.push(context.registerService(Bus.class, this, null)::unregister);
    }

    private BrokerLink startEmbedded(Home home, int port) throws IOException {
        Credentials system = Credentials.random("system");
        Credentials watcher = Credentials.random("watch");
        EmbeddedBroker broker = EmbeddedBroker.start(port, system, watcher);
        parts.push(broker);
        BrokerLink link = new BrokerLink(broker, system, switchboard);
        parts.push(link);
        writeLogin(home, new WatcherLogin(EmbeddedBroker.HOST, broker.port(), watcher.username(), watcher.password()));
        return link;
    }

    private boolean handOver(Envelope envelope) {
        switchboard.dispatch(envelope);
        return true;
    }

    private void repeat(String name, Duration period, Runnable task) {
        ScheduledExecutorService timer = Threads.repeat(name, period, task);
        parts.push(() -> Threads.stop(timer));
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
                carrier,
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
        while (!parts.isEmpty()) {
            parts.pop().close();
        }
    }
}
