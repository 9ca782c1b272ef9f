package hmsice.installer.control;

import hmsice.api.Threads;
import hmsice.api.platform.Control;
import hmsice.api.platform.Home;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The running system's end of the {@link ControlSocket}. */
@Component(service = {})
public final class ControlServer {
    private static final Logger LOG = LoggerFactory.getLogger(ControlServer.class);
    private static final Duration HANDLER_WAIT = Duration.ofSeconds(10);
    private static final long POLL_MS = 50;

    private final Path socket;
    private final ServerSocketChannel server;

    @Reference(policy = ReferencePolicy.DYNAMIC)
    private final List<Control.Handler> handlers = new CopyOnWriteArrayList<>();

    /** This process holds the home's lock, so a socket found there is a dead one. */
    @Activate
    public ControlServer(@Reference Home home) throws IOException {
        Path folder = ControlSocket.folder(home.folder());
        socket = folder.resolve(ControlSocket.NAME);
        server = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
        try {
            Files.setPosixFilePermissions(
                    Files.createDirectories(folder), PosixFilePermissions.fromString("rwx------"));
            Files.deleteIfExists(socket);
            ControlSocket.reach(folder, server::bind);
            Threads.start("control", this::accept);
        } catch (IOException e) {
            LOG.error("Commands cannot reach this system; use the display instead. {}", e.toString());
        }
    }

    @Deactivate
    void stop() throws IOException {
        server.close();
        Files.deleteIfExists(socket);
    }

    private void accept() {
        try {
            while (true) {
                SocketChannel client = server.accept();
                Threads.start("control-call", () -> answer(client));
            }
        } catch (IOException e) {
            if (server.isOpen()) {
                LOG.error("Commands can no longer reach this system", e);
            }
        }
    }

    private void answer(SocketChannel client) {
        try (client) {
            ControlSocket.Message call = ControlSocket.read(client);
            String name = call.head().name();
            try {
                ControlSocket.write(client, name, null, handler(name).answer(call.body()));
            } catch (IOException | RuntimeException e) {
                ControlSocket.write(client, name, Objects.requireNonNullElse(e.getMessage(), e.toString()), Map.of());
            }
        } catch (IOException | InterruptedException e) {
            LOG.warn("A command was not answered: {}", e.getMessage());
        }
    }

    /** It waits a little, for a call that comes while the system is still starting. */
    private Control.Handler handler(String name) throws IOException, InterruptedException {
        for (long waitedMs = 0; waitedMs < HANDLER_WAIT.toMillis(); waitedMs += POLL_MS) {
            for (Control.Handler handler : handlers) {
                if (handler.name().equals(name)) {
                    return handler;
                }
            }
            Thread.sleep(POLL_MS);
        }
        throw new IOException("no part of the running system answers '" + name + "'; see its messages");
    }
}
