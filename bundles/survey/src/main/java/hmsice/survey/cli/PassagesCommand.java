package hmsice.survey.cli;

import hmsice.api.cli.CliCommand;
import hmsice.api.cli.Output;
import hmsice.api.monitor.AlertKind;
import hmsice.survey.Formats;
import hmsice.survey.history.PastAlert;
import hmsice.survey.history.StoredPassage;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code hms-ice passages}. */
@Component(scope = ServiceScope.PROTOTYPE)
@Command(name = "passages", description = "List the passages in a home's record.")
public final class PassagesCommand implements CliCommand {
    record Row(
            long number,
            Instant startedAt,
            @Nullable Instant stoppedAt,
            double peakIndex,
            long alarms,
            long warnings,
            boolean simulated) {}

    private final RecordReader reader;

    @Mixin
    private HomeOption home;

    @Mixin
    private Output output;

    @Activate
    public PassagesCommand(@Reference RecordReader reader) {
        this.reader = reader;
    }

    @Override
    public Integer call() throws IOException {
        return reader.read(home.folder, output, (history, logbook) -> {
            List<Row> rows = new ArrayList<>();
            for (StoredPassage passage : history.passages()) {
                List<PastAlert> alerts = PastAlert.in(history.archive(), passage.span());
                rows.add(new Row(
                        passage.number(),
                        passage.startedAt(),
                        passage.stoppedAt(),
                        passage.peakIndex(history.archive()),
                        PastAlert.count(alerts, AlertKind.ALARM),
                        PastAlert.count(alerts, AlertKind.WARNING),
                        passage.simulated()));
            }
            output.print(
                    Map.of("passages", rows),
                    () -> output.table(
                            List.of(
                                    "passage",
                                    "started (UTC)",
                                    "stopped (UTC)",
                                    "peak index",
                                    "alarms",
                                    "warnings",
                                    ""),
                            rows.stream()
                                    .map(row -> List.of(
                                            "" + row.number(),
                                            Formats.time(row.startedAt()),
                                            Formats.time(row.stoppedAt()),
                                            Formats.index(row.peakIndex()),
                                            "" + row.alarms(),
                                            "" + row.warnings(),
                                            row.simulated() ? "simulated" : ""))
                                    .toList()));
            return 0;
        });
    }
}
