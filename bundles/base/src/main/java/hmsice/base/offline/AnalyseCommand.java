package hmsice.base.offline;

import hmsice.api.BadInputException;
import hmsice.api.Spelling;
import hmsice.api.cli.CliCommand;
import hmsice.api.cli.Output;
import hmsice.api.samples.Channel;
import hmsice.api.samples.Quantity;
import hmsice.api.ship.Point;
import hmsice.api.ship.Ship;
import hmsice.formats.recording.ScanOptions;
import hmsice.formats.recording.Scans;
import hmsice.formats.recording.StrainUnit;
import hmsice.formats.ship.ShipFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hms-ice analyse}. */
@Component(scope = ServiceScope.PROTOTYPE)
@Command(
        name = "analyse",
        aliases = "analyze",
        description = "Run a recording through the monitor, zeroed over its first second.")
public final class AnalyseCommand implements CliCommand {
    private static final int SCANS_PER_PROGRESS = 4096;

    @Option(names = "--ship", required = true, paramLabel = "F", description = "The ship file.")
    private Path shipFile;

    @Parameters(paramLabel = "FILE", description = "The recording.")
    private Path recording;

    @Option(
            names = "--unit",
            defaultValue = "microstrain",
            paramLabel = "microstrain|strain",
            description = "For channels whose unit the file does not give (default ${DEFAULT-VALUE}).")
    private StrainUnit unit;

    @Option(names = "--rate", paramLabel = "HZ", description = "The sampling rate, for a file that does not give it.")
    private double rateHz = Double.NaN;

    @Option(
            names = "--grating-k",
            paramLabel = "K",
            description = "Strain sensitivity, for a file of wavelengths (default ${DEFAULT-VALUE}).")
    private double gratingK = ScanOptions.DEFAULT_GRATING_K;

    @Mixin
    private Output output;

    @Override
    public Integer call() throws IOException {
        Ship ship = ShipFile.read(shipFile);
        Set<String> thermometers = ship.points().stream()
                .map(Point::thermal)
                .filter(Objects::nonNull)
                .map(Point.Thermal::channel)
                .collect(Collectors.toSet());
        try (Scans scans = Scans.open(recording, new ScanOptions(unit, thermometers, gratingK, rateHz))) {
            List<String> notes = new ArrayList<>(unmatched(ship, scans.channels()));
            Analysis analysis = new Analysis(ship, scans.channels(), scans.rateHz());
            for (long count = 1; scans.next(); count++) {
                analysis.add(scans.number(), scans.values());
                if (count % SCANS_PER_PROGRESS == 0) {
                    output.progress(() -> "Analysed " + Output.number(scans.timeS(), 0) + " s of the recording");
                }
            }
            notes.addAll(scans.warnings());
            AnalysisReport report = analysis.finish().withNotes(notes);
            report.notes().forEach(output::warn);
            output.print(report, () -> printTables(report));
        }
        return 0;
    }

    /** A point whose channel is absent has failed; when every point's is, the files do not belong together. */
    private List<String> unmatched(Ship ship, List<Channel> recorded) {
        List<String> strains = recorded.stream()
                .filter(channel -> channel.quantity() == Quantity.MICROSTRAIN)
                .map(Channel::name)
                .toList();
        List<String> wanted = ship.points().stream()
                .flatMap(point -> point.channels().stream())
                .distinct()
                .toList();
        List<String> problems = wanted.stream()
                .filter(name -> !strains.contains(name))
                .map(name -> "%s has no strain channel '%s'; %s"
                        .formatted(
                                recording,
                                name,
                                strains.isEmpty()
                                        ? "see its channels and units with 'hms-ice inspect'"
                                        : Spelling.hint(name, strains)))
                .toList();
        if (problems.size() == wanted.size()) {
            throw new BadInputException(problems);
        }
        return problems;
    }

    private void printTables(AnalysisReport report) {
        output.line("%s s at %s Hz".formatted(Output.number(report.durationS(), 1), Output.number(report.rateHz(), 1)));
        output.line("");
        output.table(
                List.of("point", "threshold MPa", "max MPa", "max index", "level", "status"),
                report.points().stream()
                        .map(point -> List.of(
                                point.point(),
                                Output.number(point.thresholdMpa(), 1),
                                Output.number(point.maxStressMpa(), 1),
                                Output.number(point.maxIndex(), 3),
                                Double.isNaN(point.maxIndex())
                                        ? "unknown"
                                        : point.level().key(),
                                point.status().key() + (point.note() == null ? "" : " (" + point.note() + ")")))
                        .toList());
        output.line("");
        if (report.alerts().isEmpty()) {
            output.line("No alerts.");
            return;
        }
        output.table(
                List.of("time s", "alert", "points", "advice"),
                report.alerts().stream()
                        .map(alert -> List.of(
                                Output.number(alert.timeS(), 2),
                                alert.kind().key(),
                                String.join(", ", alert.points()),
                                alert.advice()))
                        .toList());
    }
}
