package hmsice.installer.control;

import hmsice.api.BadInputException;
import hmsice.api.Text;
import hmsice.api.Threads;
import hmsice.api.cli.CliCommand;
import hmsice.api.cli.Output;
import hmsice.api.platform.Control;
import hmsice.api.web.Role;
import hmsice.installer.manage.Order;
import hmsice.installer.manage.Order.Action;
import hmsice.installer.manage.Overview;
import hmsice.installer.trust.Descriptor;
import hmsice.installer.trust.FeatureFile;
import hmsice.installer.trust.Folders;
import hmsice.installer.trust.Licence;
import hmsice.installer.trust.Licences;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.ScheduledExecutorService;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code hms-ice feature}. */
@Component(scope = ServiceScope.PROTOTYPE)
@Command(name = "feature", description = "List and change the drivers, sources and notations of a running system.")
public final class FeatureCommand implements CliCommand {
    private static final String ID_HELP = "As 'feature list' shows it.";
    private static final Duration PROGRESS_POLL = Duration.ofMillis(500);

    private final Control control;

    @Spec
    private CommandSpec spec;

    /** The options that every subcommand takes. */
    public static final class Target {
        @Option(names = "--home", required = true, paramLabel = "DIR", description = "The home of the running system.")
        private Path home;

        @Mixin
        private Output output;
    }

    record Listing(List<Overview.Row> features, List<Licences.Held> licences, boolean safe, String message) {}

    @Activate
    public FeatureCommand(@Reference Control control) {
        this.control = control;
    }

    @Override
    public Integer call() {
        throw new ParameterException(spec.commandLine(), "Say what to do, such as: hms-ice feature list --home DIR");
    }

    @Command(description = "Show every feature and its state.")
    void list(@Mixin Target target) throws IOException {
        send(Action.LIST, "", "", new byte[0], target);
    }

    @Command(description = "Start a feature, now and at every start. A notation needs a licence.")
    void enable(@Parameters(paramLabel = "ID", description = ID_HELP) String id, @Mixin Target target)
            throws IOException {
        send(Action.ENABLE, id, "", new byte[0], target);
    }

    @Command(description = "Stop a feature and keep it stopped.")
    void disable(@Parameters(paramLabel = "ID", description = ID_HELP) String id, @Mixin Target target)
            throws IOException {
        send(Action.DISABLE, id, "", new byte[0], target);
    }

    @Command(description = "Install a signed feature file, in place of any other version of it.")
    void install(@Parameters(paramLabel = "FILE", description = "A .feature file.") Path file, @Mixin Target target)
            throws IOException {
        sendFile(Action.INSTALL, file, FeatureFile.MAX_BYTES, target);
    }

    @Command(description = "Swap a feature to another version on board, or to a file's.")
    void update(
            @Parameters(paramLabel = "ID|FILE", description = "A feature, or a .feature file.") String subject,
            @Option(
                            names = "--to",
                            paramLabel = "VERSION",
                            defaultValue = "",
                            description = "Default: the newest on board.")
                    String version,
            @Mixin Target target)
            throws IOException {
        if (Descriptor.isName(subject.toLowerCase(Locale.ROOT))) {
            send(Action.UPDATE, subject, version, new byte[0], target);
        } else {
            install(Path.of(subject), target);
        }
    }

    @Command(description = "Return a feature to the version it had before.")
    void rollback(@Parameters(paramLabel = "ID", description = ID_HELP) String id, @Mixin Target target)
            throws IOException {
        send(Action.ROLLBACK, id, "", new byte[0], target);
    }

    @Command(description = "Stop a feature and delete the home's files of it.")
    void remove(@Parameters(paramLabel = "ID", description = ID_HELP) String id, @Mixin Target target)
            throws IOException {
        send(Action.REMOVE, id, "", new byte[0], target);
    }

    @Command(description = "Install a licence.")
    void licence(@Parameters(paramLabel = "FILE", description = "A .licence file.") Path file, @Mixin Target target)
            throws IOException {
        sendFile(Action.LICENCE, file, Licence.MAX_BYTES, target);
    }

    @Command(description = "Trust the features and licences that a vendor's key signs.")
    void trust(
            @Parameters(paramLabel = "FILE", description = "The vendor's .pem file.") Path file, @Mixin Target target)
            throws IOException {
        sendFile(Action.TRUST, file, Licence.MAX_BYTES, target);
    }

    private void sendFile(Action action, Path file, int limit, Target target) throws IOException {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + " is a folder; name a file");
        }
        send(action, file.toString(), "", Folders.readUpTo(file, limit), target);
    }

    private void send(Action action, String subject, String version, byte[] content, Target target) throws IOException {
        Output output = target.output;
        String user = System.getenv().getOrDefault("SUDO_USER", System.getProperty("user.name"));
        Order order = new Order(action, subject, version, content, user + " (command line)", Role.OWNER);
        ScheduledExecutorService progress = Threads.repeat(
                "progress", PROGRESS_POLL, () -> output.progress(() -> "Waiting for the running system…"));
        Order.Outcome outcome;
        try {
            outcome = control.call(target.home, FeatureHandler.NAME, order, Order.Outcome.class)
                    .orElseThrow(() -> new BadInputException(
                            "HMS-ICE is not running in %s. Start it first: hms-ice run --home %1$s"
                                    .formatted(target.home)));
        } finally {
            Threads.stop(progress);
        }
        String message = outcome.message().en();
        if (!outcome.done()) {
            throw new BadInputException(message);
        }
        Overview overview = outcome.overview();
        output.print(new Listing(overview.features(), overview.licences(), overview.safe(), message), () -> {
            if (action != Action.LIST) {
                output.line(message);
                output.line("");
            }
            show(overview, output);
        });
    }

    private static void show(Overview overview, Output output) {
        output.table(
                List.of("Feature", "Version", "State", "Kind", "Notes"),
                overview.features().stream()
                        .map(row -> List.of(
                                row.id(),
                                row.version(),
                                row.state().key(),
                                row.kind().key(),
                                notes(row)))
                        .toList());
        for (Licences.Held held : overview.licences()) {
            Text problem = held.problem();
            if (problem != null) {
                output.warn(Licences.FOLDER + "/" + held.file() + ": " + problem.en());
            }
        }
    }

    private static String notes(Overview.Row row) {
        List<String> notes = new ArrayList<>();
        Optional.ofNullable(row.note()).ifPresent(note -> notes.add(note.en()));
        if (row.licenceExpires() != null && row.state() != Overview.State.AVAILABLE) {
            notes.add("licensed until " + row.licenceExpires());
        }
        if (!row.otherVersions().isEmpty()) {
            notes.add("also on board: " + String.join(", ", row.otherVersions()));
        }
        Stream.ofNullable(row.findings())
                .flatMap(List::stream)
                .forEach(finding ->
                        notes.add(finding.clause() + ": " + finding.text().en()));
        return String.join("; ", notes);
    }
}
