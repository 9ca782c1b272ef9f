package hmsice.ext.iceload;

import com.fasterxml.jackson.annotation.JsonProperty;
import hmsice.api.BadInputException;
import hmsice.api.Json;
import hmsice.api.cli.CliCommand;
import hmsice.api.cli.Output;
import hmsice.ext.iceload.setup.ArrayFiles;
import hmsice.ext.iceload.solve.Cell;
import hmsice.ext.iceload.solve.Identifier;
import hmsice.ext.iceload.solve.Influence;
import hmsice.ext.iceload.solve.Load;
import hmsice.formats.table.Row;
import hmsice.formats.table.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hms-ice iceload}. */
@Component(scope = ServiceScope.PROTOTYPE)
@Command(name = "iceload", description = "Find the ice load on a gauge array from its strains.")
public final class IceLoadCommand implements CliCommand {
    private static final long MOST_READINGS = 10_000_000;
    private static final double LARGEST_STRAIN_UE = 1e6;
    private static final String TIME = "t_s";
    private static final Pattern MICROSTRAIN = Pattern.compile("(?iu)[(\\[]?([uµ](e|ε|m/m|strain)|microstrain)[)\\]]?");
    private static final String LINE = "%10s  %10s  %12s  %10s  %8s  %s";

    @Option(
            names = "--matrix",
            required = true,
            paramLabel = "M.csv",
            description = "Microstrain at each gauge (row) for 1 MPa on each cell (column).")
    private Path matrix;

    @Option(
            names = "--cells",
            required = true,
            paramLabel = "C.csv",
            description = "The columns cell, x_m, z_m, width_m and height_m.")
    private Path cells;

    @Option(
            names = "--noise",
            paramLabel = "UE",
            description =
                    "Deviation of the gauges' noise in microstrain (default 3). It decides what counts as contact.")
    private double noiseUe = Identifier.USUAL_NOISE_UE;

    @Parameters(
            paramLabel = "STRAINS.csv",
            description = "Microstrain, a column for each gauge. An empty cell is a dead gauge.")
    private Path strains;

    @Mixin
    private Output output;

    private record Reading(double timeS, double[] strainsUe) {}

    record Result(
            @JsonProperty(TIME) double timeS,
            Load.Status status,
            double forceKn,
            boolean edge,
            double contactAreaM2,
            Map<String, Double> pressureMpa,
            Map<String, Double> lineLoadKnPerM,
            List<String> deadGauges,
            List<String> uncertainCells) {}

    @Override
    public Integer call() throws IOException {
        if (!(noiseUe >= 0)) {
            throw new BadInputException("--noise " + noiseUe + " is no deviation; give 0 or more microstrain");
        }
        Influence influence = ArrayFiles.read(matrix, cells);
        List<Reading> readings = read(influence.gauges());
        Identifier identifier = new Identifier(influence, noiseUe);
        List<String> cellNames = influence.cells().stream().map(Cell::name).toList();
        List<String> frameNames = influence.frameNames();
        output.line(
                output.json()
                        ? "{\"rows\":["
                        : LINE.formatted(TIME, "force kN", "line kN/m", "peak MPa", "area m2", "note"));
        int unknown = 0;
        for (int i = 0; i < readings.size(); i++) {
            Reading reading = readings.get(i);
            Load load = identifier.identify(reading.strainsUe());
            unknown += load.known() ? 0 : 1;
            if (output.json()) {
                Result result = new Result(
                        reading.timeS(),
                        load.status(),
                        shown(load, load.forceKn()),
                        load.edge(),
                        shown(load, load.contactAreaM2()),
                        named(load, cellNames, load.pressuresMpa()),
                        named(load, frameNames, load.lineLoadsKnPerM()),
                        load.deadGauges(),
                        load.uncertainCells());
                System.out.println(Json.string(result) + (i + 1 < readings.size() ? "," : ""));
            } else {
                output.line(line(reading, load));
            }
            int done = i;
            output.progress(() -> "Identified " + done + " of " + readings.size() + " rows");
        }
        if (output.json()) {
            output.line("]}");
        }
        if (unknown > 0) {
            output.warn("too few gauges are left in " + unknown + " of " + readings.size()
                    + " rows, so their load is unknown");
        }
        return 0;
    }

    /** All rows are read first, so that a mistake in the last leaves no half-printed result. */
    private List<Reading> read(List<String> gauges) throws IOException {
        List<Reading> readings = new ArrayList<>();
        try (Table table = Table.open(strains, gauges)) {
            int[] columns = ArrayFiles.columnsOf(table, gauges);
            List<String> unused = ArrayFiles.otherColumns(
                    table, Stream.concat(Stream.of(TIME), gauges.stream()).toList());
            if (!unused.isEmpty()) {
                output.warn(strains + ": the matrix has no row for these columns, so they are left out: "
                        + String.join(", ", unused));
            }
            // With no time column, a row of empty cells is a sample in which every gauge was dead.
            boolean timed = table.has(TIME);
            for (Row row = next(table, timed); row != null; row = next(table, timed)) {
                if (readings.isEmpty() && givesUnits(row, columns)) {
                    continue;
                }
                readings.add(reading(row, gauges, columns));
                if ((long) readings.size() * columns.length > MOST_READINGS) {
                    throw new BadInputException(strains + ": over " + MOST_READINGS + " readings; split the file");
                }
                output.progress(() -> "Read " + readings.size() + " rows");
            }
        }
        if (readings.isEmpty()) {
            output.warn(strains + " holds no rows");
        }
        return readings;
    }

    /** Loggers put a row of units under the header. One with any other unit is refused, as not being numbers. */
    private static boolean givesUnits(Row row, int[] columns) {
        return Arrays.stream(columns)
                .allMatch(column -> MICROSTRAIN.matcher(row.text(column)).matches());
    }

    private static @Nullable Row next(Table table, boolean timed) throws IOException {
        return timed ? table.next() : table.nextEvenIfEmpty();
    }

    private static Reading reading(Row row, List<String> gauges, int[] columns) {
        double[] strainsUe = Arrays.stream(columns).mapToDouble(row::number).toArray();
        for (int gauge = 0; gauge < strainsUe.length; gauge++) {
            if (Math.abs(strainsUe[gauge]) > LARGEST_STRAIN_UE) {
                throw new BadInputException(row.where(gauges.get(gauge))
                        + ": this is no strain; leave the cell empty if the gauge was dead");
            }
        }
        return new Reading(row.number(TIME), strainsUe);
    }

    private static String line(Reading reading, Load load) {
        List<String> notes = new ArrayList<>();
        if (!load.known()) {
            notes.add("TOO FEW GAUGES");
        } else {
            if (load.edge()) {
                notes.add("may reach past the edge");
            }
            if (!load.deadGauges().isEmpty()) {
                notes.add("dead: " + String.join(" ", load.deadGauges()));
            }
            if (!load.uncertainCells().isEmpty()) {
                notes.add("may read low on: " + String.join(" ", load.uncertainCells()));
            }
        }
        return LINE.formatted(
                        Output.number(reading.timeS(), 3),
                        Output.number(shown(load, load.forceKn()), 1),
                        Output.number(shown(load, load.peakLineLoadKnPerM()), 1),
                        Output.number(shown(load, load.peakPressureMpa()), 2),
                        Output.number(shown(load, load.contactAreaM2()), 2),
                        String.join("; ", notes))
                .stripTrailing();
    }

    private static Map<String, Double> named(Load load, List<String> names, double[] values) {
        Map<String, Double> named = new LinkedHashMap<>();
        for (int i = 0; i < values.length; i++) {
            named.put(names.get(i), shown(load, values[i]));
        }
        return named;
    }

    private static double shown(Load load, double value) {
        return load.known() ? Math.round(value * 1e6) / 1e6 : Double.NaN;
    }
}
