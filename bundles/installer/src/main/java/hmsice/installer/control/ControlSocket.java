package hmsice.installer.control;

import static java.nio.charset.StandardCharsets.UTF_8;

import hmsice.api.BadInputException;
import hmsice.api.Json;
import hmsice.api.Threads;
import hmsice.installer.manage.Order;
import hmsice.installer.trust.FeatureFile;
import java.io.IOException;
import java.net.SocketException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * How the command line reaches a running home: a Unix socket in a folder that only the home's owner can enter. Each
 * connection carries one JSON request and one JSON answer.
 */
public final class ControlSocket implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(ControlSocket.class);
    private static final int FORMAT = 1;
    private static final String NAME = "socket";
    /** Room for the largest feature in Base64. */
    private static final int MAX_MESSAGE_BYTES = FeatureFile.MAX_BYTES / 2 * 3;
    /** The system's limit on a socket's path is a little over this. */
    private static final int LONGEST_PATH_BYTES = 100;

    private final Path socket;
    private final ServerSocketChannel server;

    record Call(int format, Order order) {}

    private interface AddressUse {
        void at(UnixDomainSocketAddress address) throws IOException;
    }

    /** Listens. The caller holds the home's lock, so a socket found there is a dead one. */
    public ControlSocket(Path home, Function<Order, Order.Outcome> handler) throws IOException {
        Path folder = Files.createDirectories(folder(home));
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        socket = folder.resolve(NAME);
        Files.deleteIfExists(socket);
        server = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
        try {
            reach(folder, server::bind);
        } catch (IOException e) {
            server.close();
            throw e;
        }
        Threads.start("control", () -> accept(handler));
    }

    static Order.Outcome send(Path home, Order order) throws IOException {
        if (!Files.isDirectory(home)) {
            throw new BadInputException("--home " + home + ": no such folder; check the path");
        }
        Path folder = folder(home);
        if (!Files.notExists(folder) && !Files.isExecutable(folder)) {
            throw new BadInputException(home + " belongs to another user; run this as the one who runs HMS-ICE");
        }
        try (SocketChannel channel = SocketChannel.open(StandardProtocolFamily.UNIX)) {
            try {
                reach(folder, channel::connect);
            } catch (SocketException e) {
                throw new BadInputException(
                        "HMS-ICE is not running in %s. Start it first: hms-ice run --home %1$s".formatted(home), e);
            }
            try {
                write(channel, new Call(FORMAT, order));
                return read(channel, Order.Outcome.class);
            } catch (IOException e) {
                throw new BadInputException(
                        "HMS-ICE stopped before it answered. The change is either whole or not made;"
                                + " start it again and see 'feature list'.",
                        e);
            }
        }
    }

    @Override
    public void close() throws IOException {
        server.close();
        Files.deleteIfExists(socket);
    }

    private void accept(Function<Order, Order.Outcome> handler) {
        try {
            while (true) {
                SocketChannel client = server.accept();
                Threads.start("control-call", () -> answer(client, handler));
            }
        } catch (IOException e) {
            if (server.isOpen()) {
                LOG.error("The feature command can no longer reach this system", e);
            }
        }
    }

    private static void answer(SocketChannel client, Function<Order, Order.Outcome> handler) {
        try (client) {
            Call call = read(client, Call.class);
            if (call.format() != FORMAT || call.order() == null) {
                throw new IOException("it is not of format " + FORMAT);
            }
            write(client, handler.apply(call.order()));
        } catch (IOException e) {
            LOG.warn("A feature command was not answered: {}", e.getMessage());
        }
    }

    private static void write(SocketChannel channel, Object message) throws IOException {
        Channels.newOutputStream(channel).write(Json.bytes(message));
        channel.shutdownOutput();
    }

    private static <T> T read(SocketChannel channel, Class<T> type) throws IOException {
        return Json.read(Channels.newInputStream(channel).readNBytes(MAX_MESSAGE_BYTES), type);
    }

    private static Path folder(Path home) {
        return home.toAbsolutePath().resolve("run/control");
    }

    /** A home whose path is too long for a socket's address is reached through a short-lived link. */
    private static void reach(Path folder, AddressUse use) throws IOException {
        if (folder.resolve(NAME).toString().getBytes(UTF_8).length <= LONGEST_PATH_BYTES) {
            use.at(UnixDomainSocketAddress.of(folder.resolve(NAME)));
            return;
        }
        Path shortcut = Files.createTempDirectory("hms");
        Path link = shortcut.resolve("h");
        try {
            use.at(UnixDomainSocketAddress.of(
                    Files.createSymbolicLink(link, folder).resolve(NAME)));
        } finally {
            Files.deleteIfExists(link);
            Files.delete(shortcut);
        }
    }
}
