package hmsice.cli;

import hmsice.api.cli.CliCommand;
import hmsice.api.cli.Output;
import hmsice.api.platform.Platform;
import hmsice.formats.ship.ShipFile;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code hms-ice init}. */
@Component(scope = ServiceScope.PROTOTYPE)
@Command(
        name = "init",
        description = "Prepare a home folder. Files that are already there are kept, and only the schema is renewed.")
public final class InitCommand implements CliCommand {
    private static final String POINTS = "points.csv";

    private final BundleContext context;
    private final Platform platform;

    @Parameters(paramLabel = "DIR", description = "The home: ship file, state and records of one ship.")
    private Path folder;

    @Mixin
    private Output output;

    @Activate
    public InitCommand(BundleContext context, @Reference Platform platform) {
        this.context = context;
        this.platform = platform;
    }

    @Override
    public boolean usesPlugins() {
        return true;
    }

    @Override
    public Integer call() throws IOException {
        List<String> notes = new ArrayList<>();
        Path shipFile = folder.resolve(ShipFile.NAME);
        try (Closeable unused = platform.lock(folder)) {
            if (Files.notExists(shipFile)) {
                writeExample(POINTS, notes);
                writeExample(ShipFile.NAME, notes);
            }
            Files.writeString(folder.resolve(SchemaCommand.FILE), SchemaCommand.schema(context));
            notes.addAll(platform.prepare(folder, false));
        }
        output.print(Map.of("home", folder.toAbsolutePath().toString(), "notes", notes), () -> {
            notes.forEach(output::line);
            output.line("");
            output.line("Describe the ship in " + shipFile + ", then:");
            output.line("  hms-ice check --ship " + shipFile);
            output.line("  hms-ice run --home " + folder);
        });
        return 0;
    }

    private void writeExample(String name, List<String> notes) throws IOException {
        Path file = folder.resolve(name);
        if (Files.notExists(file)) {
            try (InputStream example = Objects.requireNonNull(InitCommand.class.getResourceAsStream(name))) {
                Files.copy(example, file);
            }
            notes.add("Wrote an example " + file);
        }
    }
}
