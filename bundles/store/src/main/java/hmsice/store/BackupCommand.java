package hmsice.store;

import hmsice.api.BadInputException;
import hmsice.api.cli.CliCommand;
import hmsice.api.cli.Output;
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
import picocli.CommandLine.Parameters;

/** {@code hms-ice backup}. */
@Component(scope = ServiceScope.PROTOTYPE)
@Command(name = "backup", description = "Write a whole home into one file, whether or not the system is running.")
public final class BackupCommand implements CliCommand {
    private final Snapshots snapshots;

    @Option(names = "--home", required = true, paramLabel = "DIR", description = "The home to back up.")
    private Path home;

    @Parameters(paramLabel = "FILE", description = "The ZIP file to write, best on another disk.")
    private Path file;

    @Option(
            names = "--without-samples",
            description = "Leave out the rolling raw samples. The minutes around alerts stay in.")
    private boolean withoutSamples;

    @Mixin
    private Output output;

    @Activate
    public BackupCommand(@Reference Snapshots snapshots) {
        this.snapshots = snapshots;
    }

    @Override
    public Integer call() throws IOException {
        Path target = file.toAbsolutePath().normalize();
        if (Files.exists(target)) {
            throw new BadInputException(
                    file + " exists already, and a backup is never overwritten. Give a new file name.");
        }
        if (target.startsWith(home.toAbsolutePath().normalize())) {
            throw new BadInputException(
                    file + " is inside the home, and would be lost with it. Write it somewhere else.");
        }
        if (!Files.isDirectory(target.resolveSibling(""))) {
            throw new BadInputException(
                    target.getParent() + ": no such folder. Create it, or check that the disk is mounted.");
        }
        try (HomeSnapshot snapshot = snapshots.open(home)) {
            Backup.Manifest made = Backup.write(
                    home.toAbsolutePath().normalize(),
                    snapshot.folder(),
                    !withoutSamples,
                    target,
                    path -> output.progress(() -> "Saving " + path));
            output.print(
                    Map.of(
                            "file",
                            target.toString(),
                            "made",
                            made.made(),
                            "files",
                            made.files().size(),
                            "bytes",
                            made.bytes()),
                    () -> output.line("Saved %d files (%s MB) in %s. It holds keys and password hashes: keep it safe."
                            .formatted(made.files().size(), Output.number(made.bytes() / 1e6, 1), file)));
        }
        return 0;
    }
}
