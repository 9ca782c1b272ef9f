package hmsice.bus;

import org.apache.activemq.broker.Broker;
import org.apache.activemq.broker.BrokerFilter;
import org.apache.activemq.broker.ConnectionContext;
import org.apache.activemq.broker.ProducerBrokerExchange;
import org.apache.activemq.command.ConnectionInfo;
import org.apache.activemq.command.Message;

/** Lets the system publish and a watcher only listen, so that nobody can forge a sample or an alert. */
final class AccessFilter extends BrokerFilter {
    static final String SYSTEM_CLIENT_ID = "hms-ice";

    private final Credentials system;
    private final Credentials watcher;

    AccessFilter(Broker next, Credentials system, Credentials watcher) {
        super(next);
        this.system = system;
        this.watcher = watcher;
    }

    @Override
    public void addConnection(ConnectionContext context, ConnectionInfo info) throws Exception {
        // A client that takes another's id disconnects it, so the system's id is its alone.
        boolean allowed = system.match(info.getUserName(), info.getPassword())
                || (watcher.match(info.getUserName(), info.getPassword())
                        && !SYSTEM_CLIENT_ID.equals(info.getClientId()));
        if (!allowed) {
            throw new SecurityException("wrong user name or password");
        }
        super.addConnection(context, info);
    }

    @Override
    public void send(ProducerBrokerExchange exchange, Message message) throws Exception {
        if (!system.username().equals(exchange.getConnectionContext().getUserName())) {
            throw new SecurityException("this login may only subscribe");
        }
        super.send(exchange, message);
    }
}
