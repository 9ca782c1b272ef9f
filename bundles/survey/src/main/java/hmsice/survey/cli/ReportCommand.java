package hmsice.survey.cli;

import hmsice.api.BadInputException;
import hmsice.api.cli.CliCommand;
import hmsice.api.cli.Output;
import hmsice.formats.ship.ShipFile;
import hmsice.survey.Language;
import hmsice.survey.report.ArrangementReport;
import hmsice.survey.report.Document;
import hmsice.survey.report.Manual;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hms-ice report}. */
@Component(scope = ServiceScope.PROTOTYPE)
@Command(name = "report", description = "Write a report or the manual as one HTML file, laid out for printing on A4.")
public final class ReportCommand implements CliCommand {
    private final RecordReader reader;

    @Parameters(paramLabel = "KIND", description = "passage, survey, arrangement or manual.")
    private Document kind;

    @Option(
            names = "--home",
            paramLabel = "DIR",
            description = "The ship's home. The system may be running or stopped.")
    private @Nullable Path home;

    @Option(names = "--ship", paramLabel = "F", description = "For arrangement: a ship file, in place of a home.")
    private @Nullable Path shipFile;

    @Option(names = "--passage", paramLabel = "N", description = "For passage: its number (default: the last).")
    private String passage = "last";

    @Option(
            names = "--since",
            paramLabel = "DATE",
            description = "For survey: the period's start (default: 15 months ago).")
    private @Nullable String since;

    @Option(names = "--lang", paramLabel = "en|zh", description = "Its language (default en).")
    private Language language = Language.EN;

    @Option(names = "--out", paramLabel = "FILE", description = "Where to write it (default KIND-LANG.html).")
    private @Nullable Path file;

    @Mixin
    private Output output;

    @Activate
    public ReportCommand(@Reference RecordReader reader) {
        this.reader = reader;
    }

    @Override
    public Integer call() throws IOException {
        if (kind == Document.MANUAL) {
            return save(Manual.write(language));
        }
        if (kind == Document.ARRANGEMENT && shipFile != null) {
            return save(ArrangementReport.write(ShipFile.read(shipFile), false, Instant.now(), language));
        }
        Path folder = home;
        if (folder == null) {
            throw new BadInputException(
                    "This report needs --home DIR" + (kind == Document.ARRANGEMENT ? " or --ship F." : "."));
        }
        return reader.read(
                folder,
                output,
                (history, logbook) ->
                        save(kind.write(history, logbook, RecordReader.ship(folder), passage, since, language)));
    }

    private int save(byte[] html) throws IOException {
        Path target = Objects.requireNonNullElse(file, Path.of(kind.key() + "-" + language.key() + ".html"));
        int bytes = OutputFile.write(target, out -> {
            out.write(html);
            return html.length;
        });
        output.print(
                Map.of("file", target.toString(), "bytes", bytes),
                () -> output.line("Wrote " + target + ". Open it in a browser to read or print it."));
        return 0;
    }
}
