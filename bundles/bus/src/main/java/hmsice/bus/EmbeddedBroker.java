package hmsice.bus;

import java.io.Closeable;
import java.io.IOException;
import java.net.BindException;
import org.apache.activemq.broker.BrokerPlugin;
import org.apache.activemq.broker.BrokerService;
import org.apache.activemq.broker.TransportConnector;
import org.apache.activemq.broker.region.policy.ConstantPendingMessageLimitStrategy;
import org.apache.activemq.broker.region.policy.PolicyEntry;
import org.apache.activemq.broker.region.policy.PolicyMap;
import org.apache.activemq.broker.region.policy.VMPendingSubscriberMessageStoragePolicy;

/** ActiveMQ as an MQTT broker on loopback, holding nothing on disk. */
final class EmbeddedBroker implements Closeable {
    static final String HOST = "127.0.0.1";

    private static final int MESSAGES_HELD_FOR_SLOW_SUBSCRIBER = 1000;
    private static final long MEMORY_BYTES = 64L << 20;
    private static final String OPTIONS =
            "?transport.tcpNoDelay=true&transport.soWriteTimeout=10000&maximumConnections=64"
                    + "&transport.activeMQSubscriptionPrefetch=200&wireFormat.maxFrameSize=33554432";

    private final BrokerService broker;
    private final int port;

    private EmbeddedBroker(BrokerService broker, int port) {
        this.broker = broker;
        this.port = port;
    }

    /** Port 0 takes any free one. */
    static EmbeddedBroker start(int port, Credentials system, Credentials watcher) throws IOException {
        Thread thread = Thread.currentThread();
        ClassLoader callers = thread.getContextClassLoader();
        // The broker finds its transports through the context class loader.
        thread.setContextClassLoader(EmbeddedBroker.class.getClassLoader());
        try {
            BrokerService broker = configured(system, watcher);
            TransportConnector connector = broker.addConnector("mqtt://" + HOST + ":" + port + OPTIONS);
            broker.start();
            return new EmbeddedBroker(
                    broker, connector.getServer().getSocketAddress().getPort());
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
        try {
            broker.stop();
        } catch (Exception e) {
            throw new IOException(e.getMessage(), e);
        }
    }
}
