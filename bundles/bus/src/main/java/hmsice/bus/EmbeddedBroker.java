package hmsice.bus;

import java.io.Closeable;
import java.io.IOException;
import java.net.BindException;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.activemq.broker.BrokerPlugin;
import org.apache.activemq.broker.BrokerService;
import org.apache.activemq.broker.TransportConnector;
import org.apache.activemq.broker.region.policy.ConstantPendingMessageLimitStrategy;
import org.apache.activemq.broker.region.policy.PolicyEntry;
import org.apache.activemq.broker.region.policy.PolicyMap;
import org.apache.activemq.broker.region.policy.VMPendingSubscriberMessageStoragePolicy;
import org.jspecify.annotations.Nullable;

/** ActiveMQ as an MQTT broker on loopback, holding nothing on disk. */
final class EmbeddedBroker implements Closeable {
    static final String HOST = "127.0.0.1";

    private static final int MESSAGES_HELD_FOR_SLOW_SUBSCRIBER = 1000;
    private static final long MEMORY_BYTES = 64L << 20;
    /** The inactivity monitor leaks a timer when a connection ends as it starts, and loopback has no half-open ones. */
    private static final String OPTIONS =
            "?transport.tcpNoDelay=true&transport.soWriteTimeout=10000&maximumConnections=64"
                    + "&transport.useInactivityMonitor=false"
                    + "&transport.activeMQSubscriptionPrefetch=200&wireFormat.maxFrameSize=33554432";

    private final Credentials system;
    private final Credentials watcher;
    private final AtomicInteger restarts = new AtomicInteger();
    private volatile @Nullable BrokerService running;
    private volatile int port;

    private EmbeddedBroker(int port, Credentials system, Credentials watcher) {
        this.port = port;
        this.system = system;
        this.watcher = watcher;
    }

    /** Port 0 takes any free one. */
    static EmbeddedBroker start(int port, Credentials system, Credentials watcher) throws IOException {
        EmbeddedBroker broker = new EmbeddedBroker(port, system, watcher);
        broker.open();
        return broker;
    }

    /** Keeps the port and the logins, so that watchers need only connect again. */
    void restart() throws IOException {
        close();
        open();
        restarts.incrementAndGet();
    }

    int restarts() {
        return restarts.get();
    }

    private void open() throws IOException {
        Thread thread = Thread.currentThread();
        ClassLoader callers = thread.getContextClassLoader();
        // The broker finds its transports through the context class loader.
        thread.setContextClassLoader(EmbeddedBroker.class.getClassLoader());
        try {
            BrokerService broker = configured(system, watcher);
            TransportConnector connector = broker.addConnector("mqtt://" + HOST + ":" + port + OPTIONS);
            broker.start();
            running = broker;
            port = connector.getServer().getSocketAddress().getPort();
        } catch (Exception e) {
            if (e.getCause() instanceof BindException) {
                throw new IOException(
                        "port " + port + " is in use. Stop what uses it, or change bus.port in the ship file", e);
            }
            throw new IOException(e.getMessage(), e);
        } finally {
            thread.setContextClassLoader(callers);
        }
    }

    private static BrokerService configured(Credentials system, Credentials watcher) {
        BrokerService broker = new BrokerService();
        broker.setBrokerName("hms-ice");
        broker.setPersistent(false);
        broker.setUseJmx(false);
        broker.setAdvisorySupport(false);
        broker.setUseShutdownHook(false);
        broker.getSystemUsage().getMemoryUsage().setLimit(MEMORY_BYTES);
        broker.setPlugins(new BrokerPlugin[] {next -> new AccessFilter(next, system, watcher)});

        // A subscriber that does not keep up loses its own oldest messages and never slows the publisher.
        ConstantPendingMessageLimitStrategy limit = new ConstantPendingMessageLimitStrategy();
        limit.setLimit(MESSAGES_HELD_FOR_SLOW_SUBSCRIBER);
        PolicyEntry policy = new PolicyEntry();
        policy.setProducerFlowControl(false);
        policy.setPendingMessageLimitStrategy(limit);
        policy.setPendingSubscriberPolicy(new VMPendingSubscriberMessageStoragePolicy());
        PolicyMap policies = new PolicyMap();
        policies.setDefaultEntry(policy);
        broker.setDestinationPolicy(policies);
        return broker;
    }

    int port() {
        return port;
    }

    @Override
    public void close() throws IOException {
        BrokerService broker = running;
        running = null;
        try {
            if (broker != null) {
                broker.stop();
            }
        } catch (Exception e) {
            throw new IOException(e.getMessage(), e);
        }
    }
}
