package hmsice.cli;

import hmsice.api.BadInputException;
import hmsice.api.Spelling;
import hmsice.api.cli.CliCommand;
import hmsice.api.cli.Output;
import hmsice.api.platform.Launch;
import hmsice.api.platform.Platform;
import hmsice.api.ship.Ship;
import hmsice.formats.ship.ShipFile;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hms-ice node}. */
@Component(scope = ServiceScope.PROTOTYPE)
@Command(
        name = "node",
        description = "Read the instruments that the ship file puts on this node, and send them to the main system.",
        footer = "%nIt runs drivers only, and keeps trying while the broker is away.")
public final class NodeCommand implements CliCommand {
    private final Platform platform;

    @Option(
            names = "--home",
            required = true,
            paramLabel = "DIR",
            description = "A folder with a copy of the main system's ship file and points.")
    private Path folder;

    @Option(
            names = "--name",
            paramLabel = "NAME",
            defaultValue = "${env:HMS_ICE_NODE:-}",
            description = "Which node this is (default: HMS_ICE_NODE, else the ship file's only node).")
    private String name = "";

    @Mixin
    private Output output;

    @Activate
    public NodeCommand(@Reference Platform platform) {
        this.platform = platform;
    }

    @Override
    public boolean serves() {
        return true;
    }

    @Override
    public Integer call() throws IOException {
        Path file = folder.resolve(ShipFile.NAME);
        if (Files.notExists(file)) {
            throw new BadInputException(
                    "%s has no %s. Copy the main system's there, with its points.".formatted(folder, ShipFile.NAME));
        }
        Ship ship = ShipFile.read(file);
        String node = named(ship, name, "--name");
        List<String> instruments = ship.instruments().stream()
                .filter(entry -> node.equals(entry.node()))
                .map(Ship.InstrumentEntry::id)
                .toList();
        try (Closeable unused = platform.lock(folder)) {
            platform.serveNode(
                    new Launch(folder.toAbsolutePath(), 0, false, true, node),
                    () -> output.print(
                            Map.of("node", node, "instruments", instruments),
                            () -> output.line("Node " + node + " reads " + String.join(", ", instruments))));
        }
        return 0;
    }

    /** The node of the ship file that a flag names; where that is empty, its only one. */
    static String named(Ship ship, String name, String flag) {
        List<String> nodes = ship.nodes();
        if (nodes.isEmpty()) {
            throw new BadInputException(
                    "The ship file puts no instrument on a node. Add 'node: NAME' to those that this computer reads.");
        }
        if (name.isEmpty() && nodes.size() > 1) {
            throw new BadInputException(
                    "Say with " + flag + " which node this is; the ship file has " + String.join(", ", nodes) + ".");
        }
        return nodes.stream()
                .filter(node -> name.isEmpty() || node.equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        flag + ": the ship file has no node '" + name + "'; " + Spelling.hint(name, nodes)));
    }
}
