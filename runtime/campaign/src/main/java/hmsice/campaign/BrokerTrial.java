package hmsice.campaign;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Every instrument is read by a node, and reaches the base through a Mosquitto that keeps being killed. */
final class BrokerTrial implements Trial {
    private static final Path MOSQUITTO = Path.of("/usr/sbin/mosquitto");
    private static final List<Integer> OUTAGES_S = List.of(0, 0, 1, 2, 3, 5, 8, 12, 20, 40);

    @Override
    public Optional<String> lacking() {
        return Files.isExecutable(MOSQUITTO) ? Optional.empty() : Optional.of("Debian's mosquitto");
    }

    @Override
    public void run(Vessel vessel) throws IOException, InterruptedException {
        int port = Shell.freePort();
        Path settings = Files.writeString(
                vessel.folder.resolve("mosquitto.conf"),
                "listener " + port + " 127.0.0.1\nallow_anonymous true\nset_tcp_nodelay true\n");
        UnaryOperator<String> throughBroker =
                shipFile -> shipFile.replaceAll("(?m)^    driver: .*$", "$0\n    node: deck")
                        + "bus: {broker: {url: \"mqtt://127.0.0.1:" + port + "\"}}\n";
        Path nodeHome = Files.createDirectory(vessel.folder.resolve("node"));
        vessel.describeShip(nodeHome, throughBroker);
        try (Product broker = new Product(vessel.folder.resolve("mosquitto.log"), MOSQUITTO, "-c", settings);
                Product node = new Product(
                        vessel.folder.resolve("node.log"), vessel.workshop.program(), "node", "--home", nodeHome)) {
            broker.start();
            node.start();
            vessel.setOut(throughBroker);
            for (int seconds : OUTAGES_S) {
                Shell.sleep(vessel.random.nextDouble(12, 15));
                broker.kill();
                Shell.sleep(seconds);
                broker.start();
                vessel.awaitReadings();
            }
            Shell.sleep(10);
            vessel.finish();
        }
    }
}
