package hmsice.simulator.wire;

import hmsice.api.Threads;
import hmsice.simulator.voyage.World;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** An instrument's ports on loopback, and everything that can go wrong between it and its client. */
public final class Network implements Closeable {
    private static final Logger LOG = LoggerFactory.getLogger(Network.class);
    private static final int MOST_CLIENTS = 32;

    /** Serves one client until either side hangs up. */
    interface Service {
        void serve(Client client) throws IOException, InterruptedException;
    }

    /** One connection, as the instrument sees it. */
    final class Client {
        final DataInputStream in;
        private final Socket socket;
        private volatile boolean cut = world.nowS() < unpluggedUntilS;

        private Client(Socket socket) throws IOException {
            this.socket = socket;
            this.in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
            socket.setTcpNoDelay(true);
        }

        /** Whether what is sent still gets through. A connection once cut stays open and silent. */
        boolean reachable() {
            return !cut && !socket.isClosed();
        }

        void send(byte[] bytes) throws IOException {
            if (world.nowS() < garbledUntilS) {
                garbage.nextBytes(bytes);
            }
            if (!cut) {
                socket.getOutputStream().write(bytes);
            }
        }

        /** Ignores what the client sends until it hangs up. */
        void awaitHangUp() throws IOException {
            in.transferTo(OutputStream.nullOutputStream());
        }

        void hangUp() {
            closeQuietly(socket);
        }
    }

    private final String name;
    private final World world;
    private final List<ServerSocket> listeners = new ArrayList<>();
    private final Set<Client> clients = ConcurrentHashMap.newKeySet();
    private final Random garbage = new Random(1);
    private volatile double unpluggedUntilS;
    private volatile double downUntilS;
    private volatile double garbledUntilS;

    Network(String name, World world) {
        this.name = name;
        this.world = world;
    }

    /** Listens on the port wished for, or on any free one if that is 0 or cannot be had. */
    void listen(int wishedPort, Service service) throws IOException {
        ServerSocket listener = bind(wishedPort);
        listeners.add(listener);
        Threads.start("simulated " + name, () -> accept(listener, service));
    }

    /** In the order they were opened. */
    public List<Integer> ports() {
        return listeners.stream().map(ServerSocket::getLocalPort).toList();
    }

    /** Nothing gets through, and nobody is told. */
    public void unplug(double seconds) {
        unpluggedUntilS = world.nowS() + seconds;
        halfOpen();
    }

    /** The instrument forgets its connections without closing them. New ones work. */
    public void halfOpen() {
        clients.forEach(client -> client.cut = true);
    }

    public void garble(double seconds) {
        garbledUntilS = world.nowS() + seconds;
    }

    /** Drops every connection, and turns new ones away for a while. */
    void goDown(double seconds) {
        downUntilS = world.nowS() + seconds;
        clients.forEach(Client::hangUp);
    }

    @Override
    public void close() {
        listeners.forEach(Network::closeQuietly);
        goDown(Double.POSITIVE_INFINITY);
    }

    private static ServerSocket bind(int port) throws IOException {
        try {
            return new ServerSocket(port, MOST_CLIENTS, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
        } catch (BindException taken) {
            if (port == 0) {
                throw taken;
            }
            return bind(0);
        }
    }

    private void accept(ServerSocket listener, Service service) {
        try {
            while (true) {
                Client client = new Client(listener.accept());
                clients.add(client);
                if (world.nowS() < downUntilS || clients.size() > MOST_CLIENTS) {
                    drop(client);
                } else {
                    Threads.start("simulated " + name, () -> serve(client, service));
                }
            }
        } catch (IOException e) {
            LOG.debug("{} stopped listening", name, e);
        }
    }

    private void serve(Client client, Service service) {
        try {
            if (client.reachable()) {
                service.serve(client);
            }
            client.awaitHangUp();
        } catch (IOException | InterruptedException e) {
            LOG.debug("A client of {} left", name, e);
        } finally {
            drop(client);
        }
    }

    private void drop(Client client) {
        clients.remove(client);
        client.hangUp();
    }

    private static void closeQuietly(Closeable socket) {
        try {
            socket.close();
        } catch (IOException e) {
            LOG.debug("Could not close {}", socket, e);
        }
    }
}
