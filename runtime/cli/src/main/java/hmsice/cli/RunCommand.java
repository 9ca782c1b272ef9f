package hmsice.cli;

import hmsice.api.BadInputException;
import hmsice.api.cli.CliCommand;
import hmsice.api.cli.Output;
import hmsice.api.platform.Launch;
import hmsice.api.platform.Platform;
import hmsice.formats.ship.ShipFile;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hms-ice run}. */
@Component(scope = ServiceScope.PROTOTYPE)
@Command(name = "run", description = "Monitor the ship of a home folder, and serve the bridge view.")
public final class RunCommand implements CliCommand {
    private final Platform platform;

    @Option(names = "--home", required = true, paramLabel = "DIR", description = "A folder prepared by init.")
    private Path folder;

    @Option(
            names = "--port",
            paramLabel = "N",
            defaultValue = "8080",
            description = "Port of the display (default ${DEFAULT-VALUE}; 0 takes a free one).")
    private int port;

    @Option(names = "--safe", description = "Start only the base and drivers: no notation and no other source.")
    private boolean safe;

    @Mixin
    private Output output;

    @Activate
    public RunCommand(@Reference Platform platform) {
        this.platform = platform;
    }

    @Override
    public boolean serves() {
        return true;
    }

    @Override
    public Integer call() throws IOException {
        if (Files.notExists(folder.resolve(ShipFile.NAME))) {
            throw new BadInputException(
                    "%s has no %s. Prepare it with: hms-ice init %1$s".formatted(folder, ShipFile.NAME));
        }
        Launch launch = new Launch(folder.toAbsolutePath(), port, false, safe);
        try (Closeable unused = platform.lock(folder)) {
            platform.serve(
                    launch,
                    (address, monitor) ->
                            output.print(Map.of("address", address), () -> output.line("Bridge view: " + address)));
        }
        return 0;
    }
}
