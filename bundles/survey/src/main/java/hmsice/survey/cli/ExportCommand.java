package hmsice.survey.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import hmsice.api.cli.CliCommand;
import hmsice.api.cli.Output;
import hmsice.survey.Language;
import hmsice.survey.export.Csv;
import hmsice.survey.export.Export;
import hmsice.survey.history.Span;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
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

/** {@code hms-ice export}. */
@Component(scope = ServiceScope.PROTOTYPE)
@Command(name = "export", description = "Write a table of the record as CSV for a spreadsheet.")
public final class ExportCommand implements CliCommand {
    private final RecordReader reader;

    @Parameters(
            paramLabel = "TABLE",
            description = "statistics (by minute), stress or raw (every sample of one point), alerts, track or log.")
    private Export.Kind kind;

    @Mixin
    private HomeOption home;

    @Mixin
    private SpanOptions when;

    @Option(names = "--point", paramLabel = "NAME", description = "Required for stress and raw.")
    private String point = "";

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "The CSV file to write.")
    private Path file;

    @Option(names = "--lang", paramLabel = "en|zh", description = "Language of texts (default en).")
    private Language language = Language.EN;

    @Option(names = "--decimal-comma", description = "Write 1,5 and separate cells with semicolons.")
    private boolean decimalComma;

    @Mixin
    private Output output;

    @Activate
    public ExportCommand(@Reference RecordReader reader) {
        this.reader = reader;
    }

    @Override
    public Integer call() throws IOException {
        return reader.read(home.folder, output, (history, logbook) -> {
            Span span = when.span(history, kind == Export.Kind.LOG);
            long rows = OutputFile.write(file, bytes -> {
                Writer out = new OutputStreamWriter(bytes, UTF_8);
                Csv csv = new Csv(
                        out, language, decimalComma, written -> output.progress(() -> "Writing row " + written));
                new Export(history, logbook, span, point, csv).write(kind);
                out.flush();
                return csv.rows() - 1;
            });
            if (rows >= Csv.SPREADSHEET_ROWS) {
                output.warn("a spreadsheet shows only the first " + Csv.SPREADSHEET_ROWS
                        + " rows; narrow it with --from and --to");
            }
            output.print(
                    Map.of("file", file.toString(), "rows", rows),
                    () -> output.line("Wrote " + rows + " rows to " + file));
            return 0;
        });
    }
}
