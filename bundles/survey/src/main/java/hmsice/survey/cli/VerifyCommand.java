package hmsice.survey.cli;

import hmsice.api.cli.CliCommand;
import hmsice.api.cli.Output;
import hmsice.survey.history.History;
import hmsice.survey.log.Anchor;
import hmsice.survey.log.Verification;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hms-ice verify}. */
@Component(scope = ServiceScope.PROTOTYPE)
@Command(name = "verify", description = "Check that no entry of the logs is altered or missing. Exits 1 if one is.")
public final class VerifyCommand implements CliCommand {
    private final RecordReader reader;

    @Mixin
    private HomeOption home;

    @Option(
            names = "--anchor",
            paramLabel = "N:HASH",
            description = "From an earlier survey report or verify; may be repeated.")
    private List<String> anchors = new ArrayList<>();

    @Mixin
    private Output output;

    @Activate
    public VerifyCommand(@Reference RecordReader reader) {
        this.reader = reader;
    }

    @Override
    public Integer call() throws IOException {
        List<Anchor> given = anchors.stream().map(Anchor::typed).toList();
        return reader.read(home.folder, output, (history, logbook) -> {
            Verification result = Verification.of(logbook, journalled(history), given);
            output.print(result, () -> {
                result.problems().forEach(problem -> output.line(problem.en()));
                output.line(result.intact() ? "Intact: " + result.entries() + " entries." : "NOT INTACT.");
                if (result.intact() && result.entries() > 0) {
                    output.line("Anchor: " + result.anchor());
                    output.line(
                            "Keep it off the ship. Only an anchor kept elsewhere can show that the whole log was rewritten.");
                }
            });
            return result.intact() ? 0 : 1;
        });
    }

    private List<Anchor> journalled(History history) {
        try {
            return Verification.journalled(history.archive());
        } catch (IOException e) {
            output.warn("the log is not compared with the journal, because " + e.getMessage());
            return List.of();
        }
    }
}
