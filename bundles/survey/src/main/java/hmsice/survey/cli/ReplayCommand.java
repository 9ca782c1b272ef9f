package hmsice.survey.cli;

import hmsice.api.BadInputException;
import hmsice.api.cli.CliCommand;
import hmsice.api.cli.Output;
import hmsice.api.monitor.Alert;
import hmsice.api.ship.Point;
import hmsice.formats.ship.ShipFile;
import hmsice.survey.Formats;
import hmsice.survey.history.History;
import hmsice.survey.history.OtherThresholds;
import hmsice.survey.history.Reanalysis;
import hmsice.survey.history.Span;
import hmsice.survey.history.StoredPassage;
import hmsice.survey.history.Stretch;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hms-ice replay}. */
@Component(scope = ServiceScope.PROTOTYPE)
@Command(
        name = "replay",
        description =
                "Run a stored passage through the chain again, with its own thresholds or others. The record is not changed.")
public final class ReplayCommand implements CliCommand {
    private static final int MOST_POINTS = 5;

    private final RecordReader reader;

    @Mixin
    private HomeOption home;

    @Mixin
    private SpanOptions when;

    @Option(
            names = "--scale",
            paramLabel = "X",
            description = "Multiply each threshold not given otherwise, such as by 0.9.")
    private double scale = 1;

    @Option(
            names = "--threshold",
            paramLabel = "POINT=MPA",
            description = "Another threshold for a point; may be repeated.")
    private Map<String, Double> thresholds = new LinkedHashMap<>();

    @Option(
            names = "--ship",
            paramLabel = "F",
            description = "Take the thresholds of this ship file, for the points it shares.")
    private @Nullable Path shipFile;

    @Option(
            names = "--speed",
            paramLabel = "X",
            description = "Show alerts as they come, at X times real time (default: analyse at once).")
    private double speed = Double.POSITIVE_INFINITY;

    @Mixin
    private Output output;

    @Activate
    public ReplayCommand(@Reference RecordReader reader) {
        this.reader = reader;
    }

    @Override
    public Integer call() throws IOException {
        if (!(speed > 0)) {
            throw new BadInputException("--speed must be above 0; 1 is real time");
        }
        return reader.read(home.folder, output, (history, logbook) -> {
            StoredPassage passage = when.passage(history);
            Span span = when.span(history, false)
                    .within(passage.span())
                    .orElseThrow(
                            () -> new BadInputException("Passage %d ran from %s to %s UTC; that time is outside it."
                                    .formatted(
                                            passage.number(),
                                            Formats.time(passage.startedAt()),
                                            Formats.time(passage.until()))));
            Reanalysis result = Reanalysis.of(history, passage, span, chosen(history, passage), new Pace());
            output.print(result, () -> print(result));
            return 0;
        });
    }

    private OtherThresholds chosen(History history, StoredPassage passage) throws IOException {
        Map<String, Double> mpa = new LinkedHashMap<>();
        if (shipFile != null) {
            ShipFile.read(shipFile)
                    .points()
                    .forEach(point -> mpa.put(point.name(), point.threshold().mpa()));
            mpa.keySet()
                    .retainAll(Stretch.points(Stretch.of(history.archive(), passage)).stream()
                            .map(Point::name)
                            .toList());
            if (mpa.isEmpty()) {
                throw new BadInputException(
                        "--ship " + shipFile + " has none of this passage's points; is it another ship's?");
            }
        }
        mpa.putAll(thresholds);
        return new OtherThresholds(scale, mpa);
    }

    private void print(Reanalysis result) {
        output.line("Passage %d, %s to %s UTC. Samples are stored for %s of %s."
                .formatted(
                        result.passage(),
                        Formats.time(result.from()),
                        Formats.time(result.to()),
                        Formats.duration(result.storedS()).en(),
                        Formats.duration(new Span(result.from(), result.to()).seconds())
                                .en()));
        output.line("");
        output.table(
                List.of("point", "recorded MPa", "threshold MPa", "max stress MPa", "max index", "level"),
                result.points().stream()
                        .map(point -> List.of(
                                point.point(),
                                Output.number(point.recordedThresholdMpa(), 1),
                                Output.number(point.thresholdMpa(), 1),
                                Output.number(point.maxStressMpa(), 1),
                                Formats.index(point.maxIndex()),
                                point.level() == null
                                        ? "unknown"
                                        : point.level().key()))
                        .toList());
        output.line("");
        if (result.alerts().isEmpty()) {
            output.line("No alerts in the stored samples.");
            return;
        }
        output.table(
                List.of("time (UTC)", "kind", "peak", "alert", "points"),
                result.alerts().stream()
                        .map(alert -> List.of(
                                Formats.time(alert.raisedAt()),
                                alert.kind().key(),
                                Formats.index(alert.peakIndex()),
                                alert.title().en(),
                                Formats.some(alert.points(), MOST_POINTS)))
                        .toList());
    }

    private final class Pace implements Reanalysis.Watcher {
        private static final double LONGEST_PAUSE_S = 1;

        private @Nullable Instant last;

        @Override
        public void reached(Instant time) {
            output.progress(() -> "Reached " + Formats.time(time));
            if (last != null && Double.isFinite(speed)) {
                LockSupport.parkNanos(
                        Math.round(Math.min(LONGEST_PAUSE_S, new Span(last, time).seconds()) / speed * 1e9));
            }
            last = time;
        }

        @Override
        public void announced(Alert alert) {
            if (Double.isFinite(speed)) {
                System.err.println(Output.printable("REPLAY %s  %s  %s"
                        .formatted(
                                Formats.time(alert.changedAt()),
                                alert.title().en(),
                                Formats.some(alert.points(), MOST_POINTS))));
            }
        }
    }
}
