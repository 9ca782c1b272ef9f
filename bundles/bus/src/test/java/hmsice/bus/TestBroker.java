package hmsice.bus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import hmsice.api.ship.Settings;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Debian's Mosquitto on loopback, with TLS, passwords and an ACL. */
final class TestBroker implements AutoCloseable {
    static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final String SERVE = "../../runtime/tests/mosquitto/serve";

    private final Path folder;
    private final int port;
    private final ProcessBuilder command;
    private Process process;

    TestBroker(Path folder, String... lines) throws IOException {
        this.folder = folder;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        command = new ProcessBuilder(Stream.concat(Stream.of(SERVE, folder.toString(), "" + port), Stream.of(lines))
                .toList());
        start();
    }

    void start() throws IOException {
        process = command.start();
        await().pollInterval(Duration.ofMillis(20))
                .atMost(PATIENCE)
                .ignoreExceptions()
                .until(() -> {
                    new Socket(InetAddress.getLoopbackAddress(), port).close();
                    return true;
                });
    }

    int port() {
        return port;
    }

    /** Sound settings for a login, changed by lines of {@code key=value}; an empty value takes the key out. */
    ShipBroker as(String login, String... changes) {
        Map<String, Settings.Node> keys = new LinkedHashMap<>();
        Stream.concat(
                        Stream.of(
                                "url=mqtts://127.0.0.1:" + port,
                                "ca_file=ca.pem",
                                "username=" + login,
                                "password_file=" + login + ".password"),
                        Stream.of(changes))
                .map(line -> line.split("=", 2))
                .forEach(pair -> keys.put(pair[0], new Settings.Scalar(1, pair[1])));
        Settings settings = new Settings(folder.resolve("ship.yaml"), "bus.broker", new Settings.Mapping(1, keys));
        ShipBroker broker = ShipBroker.read(settings);
        settings.verify();
        return broker;
    }

    /** Stops or continues the process, which from outside is a cable pulled or put back. */
    void signal(String name) throws IOException, InterruptedException {
        assertThat(new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid())
                        .start()
                        .waitFor())
                .isZero();
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
