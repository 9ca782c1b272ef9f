package hmsice.survey.cli;

import hmsice.api.BadInputException;
import hmsice.api.cli.CliCommand;
import hmsice.api.cli.Output;
import hmsice.formats.ship.ShipFile;
import hmsice.survey.Formats;
import hmsice.survey.log.Book;
import hmsice.survey.log.CalibrationDue;
import hmsice.survey.log.LogEntry;
import hmsice.survey.log.Logbook;
import hmsice.survey.log.Note;
import hmsice.survey.log.TypedNote;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.UserPrincipal;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hms-ice log}. */
@Component(scope = ServiceScope.PROTOTYPE)
@Command(
        name = "log",
        description = "Read and add to the logs of maintenance, calibration, faults, repairs and changes.",
        subcommands = {LogCommand.Show.class, LogCommand.Add.class, LogCommand.Due.class})
public final class LogCommand implements CliCommand {
    private static final String SURVEY = "calls for an occasional survey (1.6.3)";

    @Override
    public Integer call() {
        throw new BadInputException("Say what to do: log list, log add or log due. Each has --help.");
    }

    /** What the subcommands share. */
    abstract static class OnLog implements Callable<Integer> {
        @Mixin
        HomeOption home;

        @Mixin
        Output output;

        @Override
        public Integer call() throws IOException {
            if (Files.notExists(home.folder.resolve(ShipFile.NAME))) {
                throw new BadInputException(
                        "--home " + home.folder + " is not a home: it has no ship.yaml. Check the path.");
            }
            run(new Logbook(home.folder, InstantSource.system()));
            return 0;
        }

        abstract void run(Logbook logbook) throws IOException;
    }

    @Command(name = "list", description = "Show the entries.")
    static final class Show extends OnLog {
        @Option(
                names = "--book",
                paramLabel = "BOOK",
                description = "Only maintenance, calibration, fault, repair, spares, change, test or survey.")
        private @Nullable Book book;

        @Override
        void run(Logbook logbook) throws IOException {
            List<LogEntry> entries = logbook.entries().stream()
                    .filter(entry -> book == null || entry.note().book() == book)
                    .toList();
            output.print(
                    Map.of("entries", entries),
                    () -> output.table(
                            List.of("no.", "time (UTC)", "book", "who", "subject", "entry"),
                            entries.stream().map(Show::row).toList()));
        }

        private static List<String> row(LogEntry entry) {
            Note note = entry.note();
            return List.of(
                    "" + entry.number(),
                    Formats.time(note.time()),
                    note.book().key(),
                    note.who(),
                    note.subject(),
                    (note.refersTo() == null ? "" : "(on " + note.refersTo() + ") ")
                            + note.text().en()
                            + (note.due() == null ? "" : " [next due " + note.due() + "]")
                            + (note.occasionalSurvey() ? " [" + SURVEY + "]" : ""));
        }
    }

    @Command(
            name = "add",
            description = "Add an entry. None can be changed or removed; correct one with another that refers to it.")
    static final class Add extends OnLog {
        @Parameters(
                index = "0",
                paramLabel = "BOOK",
                description = "maintenance, calibration, fault, repair, spares, change or survey.")
        private String book;

        @Parameters(index = "1", paramLabel = "TEXT", description = "What was done or found.")
        private String text;

        @Option(names = "--who", paramLabel = "NAME", description = "Who did it (default: your login name).")
        private String who = System.getProperty("user.name", "");

        @Option(
                names = "--subject",
                paramLabel = "NAME",
                description = "What it concerns; for a calibration, an instrument or channel.")
        private @Nullable String subject;

        @Option(names = "--time", paramLabel = "TIME", description = "When it happened, in UTC (default: now).")
        private @Nullable String time;

        @Option(names = "--due", paramLabel = "DATE", description = "Of the next calibration (default: a year later).")
        private @Nullable String due;

        @Option(
                names = "--refers-to",
                paramLabel = "N",
                description = "The fault whose cause or repair this is, or the entry it corrects.")
        private @Nullable Long refersTo;

        @Option(
                names = "--occasional-survey",
                description = "Mark it as a renewal or major change (1.6.3). Faults and repairs always are.")
        private boolean occasionalSurvey;

        @Override
        void run(Logbook logbook) throws IOException {
            requireOwner();
            LogEntry entry = logbook.append(new TypedNote(book, subject, text, time, due, refersTo, occasionalSurvey)
                    .checked(who, RecordReader.ship(home.folder), logbook.entries(), Instant.now()));
            output.print(
                    entry,
                    () -> output.line("Added entry " + entry.number() + "."
                            + (entry.note().occasionalSurvey() ? " It " + SURVEY + "." : "")));
        }

        /** Files written by another user, such as root, would be closed to the running system. */
        private void requireOwner() throws IOException {
            Path probe = Files.createTempFile("hms-ice", "");
            try {
                Path run = home.folder.resolve("run");
                UserPrincipal owner = Files.getOwner(Files.exists(run) ? run : home.folder);
                if (!owner.equals(Files.getOwner(probe))) {
                    throw new BadInputException(
                            home.folder + " belongs to " + owner.getName() + "; add to its log as that user.");
                }
            } finally {
                Files.delete(probe);
            }
        }
    }

    @Command(name = "due", description = "Show when each calibration is due.")
    static final class Due extends OnLog {
        @Override
        void run(Logbook logbook) throws IOException {
            List<CalibrationDue> schedule =
                    CalibrationDue.schedule(RecordReader.ship(home.folder), logbook.entries(), Instant.now());
            output.print(
                    Map.of("calibration", schedule),
                    () -> output.table(
                            List.of("subject", "last (UTC)", "due", "state"),
                            schedule.stream()
                                    .map(each -> List.of(
                                            each.subject(),
                                            Formats.time(each.last()),
                                            Objects.toString(each.due(), Formats.UNKNOWN),
                                            each.state().label().en()))
                                    .toList()));
        }
    }
}
