package hmsice.store;

import hmsice.api.BadInputException;
import hmsice.api.cli.CliCommand;
import hmsice.api.cli.Output;
import hmsice.api.journal.JournalEntry;
import hmsice.api.platform.Platform;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hms-ice restore}. */
@Component(scope = ServiceScope.PROTOTYPE)
@Command(name = "restore", description = "Rebuild a home from a backup. The system must not be running there.")
public final class RestoreCommand implements CliCommand {
    private final Platform platform;

    @Option(names = "--home", required = true, paramLabel = "DIR", description = "A new or empty folder.")
    private Path home;

    @Parameters(paramLabel = "FILE", description = "A file written by backup.")
    private Path file;

    @Option(names = "--replace", description = "Move what the home holds into a folder replaced-… inside it.")
    private boolean replace;

    @Mixin
    private Output output;

    @Activate
    public RestoreCommand(@Reference Platform platform) {
        this.platform = platform;
    }

    @Override
    public Integer call() throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new BadInputException(file + ": no such file. Name a file written by backup.");
        }
        try (Closeable unused = platform.lock(home)) {
            DataFolder data = DataFolder.of(home);
            Restore.Result result = Restore.into(
                    home, file, replace, data.clock().instant(), path -> output.progress(() -> "Checking " + path));
            Instant made = result.manifest().made();
            journal(data, made);
            Map<String, Object> json = new LinkedHashMap<>();
            json.put("made", made);
            json.put("files", result.manifest().files().size());
            Optional<Path> replaced = Optional.ofNullable(result.replaced());
            replaced.ifPresent(folder -> json.put("replaced", folder.toString()));
            output.print(json, () -> {
                output.line("Restored %d files as they were at %s."
                        .formatted(result.manifest().files().size(), made));
                replaced.ifPresent(folder -> output.line("What was there is now in " + folder));
                output.line("A passage that was running then resumes with its zero. If it is over, stop it.");
            });
        }
        return 0;
    }

    private void journal(DataFolder data, Instant made) throws IOException {
        try (JournalFile journal = new JournalFile(data)) {
            journal.write(List.of(
                    JournalEntry.of(data.clock().instant(), "restored", JournalEntry.SYSTEM, Map.of("made", made))));
        } catch (SQLException e) {
            output.warn("the restored journal cannot be written: " + WriteQueue.reason(e));
        }
    }
}
