package hmsice.base.forecast;

import hmsice.api.BadInputException;
import hmsice.api.cli.CliCommand;
import hmsice.api.cli.Output;
import hmsice.api.monitor.Level;
import hmsice.formats.table.Row;
import hmsice.formats.table.Table;
import hmsice.statistics.Forecast;
import hmsice.statistics.Horizon;
import hmsice.statistics.Sample;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code hms-ice forecast}. */
@Component(scope = ServiceScope.PROTOTYPE)
@Command(
        name = "forecast",
        description = "Forecast each point's greatest index of the next 60 and 120 minutes from its peaks.")
public final class ForecastCommand implements CliCommand {
    private static final int MOST_PEAKS = 3_000_000;
    private static final int MOST_POINTS = 100_000;
    private static final double HIGHEST_INDEX = 100;

    @Parameters(paramLabel = "PEAKS.csv", description = "A row for each peak, with the columns point, t_s and index.")
    private Path file;

    @Mixin
    private Output output;

    /** @param lastPeakS the time that the forecast starts from */
    record Result(
            String point,
            int peaks,
            double lastPeakS,
            Outlook.Status status,
            boolean worsening,
            boolean safetyHint,
            List<Horizon> horizons) {
        static Result of(String point, List<Sample> peaks) {
            double lastS = peaks.stream().mapToDouble(Sample::timeS).max().orElse(Double.NaN);
            return Forecast.ofPeaks(peaks)
                    .map(forecast -> new Result(
                            point,
                            peaks.size(),
                            lastS,
                            Outlook.Status.OK,
                            forecast.worsening(),
                            forecast.reachesLimit().isPresent(),
                            Outlook.mainHorizons(forecast)))
                    .orElseGet(() -> new Result(
                            point, peaks.size(), lastS, Outlook.Status.TOO_LITTLE_DATA, false, false, List.of()));
        }
    }

    @Override
    public Integer call() throws IOException {
        Map<String, List<Sample>> peaks = read();
        List<Result> results = new ArrayList<>();
        peaks.forEach((point, own) -> {
            results.add(Result.of(point, own));
            output.progress(() -> "Forecast " + results.size() + " of " + peaks.size() + " points");
        });
        output.print(
                Map.of("points", results),
                () -> output.table(
                        List.of("point", "peaks", "minutes", "5%", "median", "95%", "P(index >= 1)", "note"),
                        results.stream().flatMap(ForecastCommand::rows).toList()));
        return 0;
    }

    private Map<String, List<Sample>> read() throws IOException {
        Map<String, List<Sample>> peaks = new LinkedHashMap<>();
        int count = 0;
        try (Table table = Table.open(file, List.of("point", "t_s", "index"))) {
            for (Row row = table.next(); row != null; row = table.next()) {
                if (row.isCaption()) {
                    output.warn(row.where("point") + ": passed over, as only one cell is filled");
                    continue;
                }
                peaks.computeIfAbsent(row.text("point"), unused -> new ArrayList<>())
                        .add(peak(row));
                if (++count > MOST_PEAKS || peaks.size() > MOST_POINTS) {
                    throw new BadInputException("%s: over %d peaks or %d points; split the file by point"
                            .formatted(file, MOST_PEAKS, MOST_POINTS));
                }
            }
        }
        peaks.keySet().forEach(point -> Row.strayByteIn(point).ifPresent(what -> output.warn(file + ": " + what)));
        if (peaks.isEmpty()) {
            output.warn(file + " holds no peaks");
        }
        return peaks;
    }

    private static Sample peak(Row row) {
        Sample peak = new Sample(row.number("t_s"), row.number("index"));
        if (row.text("point").isEmpty()) {
            throw new BadInputException(row.where("point") + ": empty; name the point in every row");
        }
        if (Double.isNaN(peak.timeS())) {
            throw new BadInputException(row.where("t_s") + ": no time; give it in seconds");
        }
        if (!(peak.value() >= 0 && peak.value() <= HIGHEST_INDEX)) {
            throw new BadInputException(
                    row.where("index") + ": expected the magnitude of stress over the threshold, from 0 to "
                            + (int) HIGHEST_INDEX + "; correct it or remove the row");
        }
        return peak;
    }

    private static Stream<List<String>> rows(Result result) {
        String peaks = Integer.toString(result.peaks());
        if (result.horizons().isEmpty()) {
            return Stream.of(List.of(
                    result.point(),
                    peaks,
                    "-",
                    "-",
                    "-",
                    "-",
                    "-",
                    "too little data: needs %d peaks over %.0f s"
                            .formatted(Forecast.FEWEST_PEAKS, Forecast.SHORTEST_RECORD_S)));
        }
        return result.horizons().stream()
                .map(horizon -> List.of(
                        result.point(),
                        peaks,
                        Integer.toString(horizon.minutes()),
                        Output.number(horizon.q05(), 2),
                        Output.number(horizon.q50(), 2),
                        Output.number(horizon.q95(), 2),
                        Output.number(100 * horizon.pExceed(), 0) + "%",
                        (horizon.q50() >= Level.ALARM_INDEX ? "SAFETY HINT  " : "")
                                + (result.worsening() ? "worsening" : "")));
    }
}
