package hmsice.planning.resistance;

import hmsice.api.BadInputException;
import hmsice.api.Keyword;
import hmsice.api.ice.Tenths;
import hmsice.formats.table.Row;
import hmsice.formats.table.Table;
import hmsice.planning.input.Inputs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One row of a table of model tests, at model scale. The resistance is that part's alone. */
public record ModelRun(Part part, double speedMs, double thicknessM, double tenths, double resistanceN) {
    private static final List<String> REQUIRED = List.of("part", "speed_m_s", "thickness_m", "resistance_n");
    private static final String TENTHS = "concentration_tenths";
    private static final int MOST_ROWS = 2000;
    private static final int MOST_PROBLEMS = 50;

    public enum Part implements Keyword {
        BREAKING,
        BROKEN_ICE
    }

    /** Bad input with every wrong row. */
    public static List<ModelRun> read(Path file) throws IOException {
        List<ModelRun> runs = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        try (Table table = Table.open(file, REQUIRED)) {
            for (Row row = table.next(); row != null && problems.size() < MOST_PROBLEMS; row = table.next()) {
                if (runs.size() == MOST_ROWS) {
                    throw new BadInputException(
                            row.where("part") + ": over " + MOST_ROWS + " rows; give one row for each run");
                }
                try {
                    if (!row.isCaption()) {
                        runs.add(of(row));
                    }
                } catch (BadInputException e) {
                    problems.addAll(e.problems());
                }
            }
            if (runs.isEmpty() && problems.isEmpty()) {
                problems.add(table.where("part") + ": there are no runs; add a row for each");
            }
        }
        if (!problems.isEmpty()) {
            throw new BadInputException(problems);
        }
        return List.copyOf(runs);
    }

    private static ModelRun of(Row row) {
        String typed = Row.fold(row.text("part"));
        Part part = Keyword.parse(Part.class, typed.replaceAll("\\p{Pd}", "-"))
                .orElseThrow(() -> new BadInputException(row.where("part") + ": '" + typed
                        + "' is not a part; each row is one run, of breaking or broken-ice"));
        boolean sheet = part == Part.BREAKING;
        return new ModelRun(
                part,
                number(row, "speed_m_s", 0, 10),
                number(row, "thickness_m", 0.001, 1),
                sheet && row.text(TENTHS).isEmpty()
                        ? Tenths.ALL
                        : number(row, TENTHS, sheet ? Tenths.ALL : 1, Tenths.ALL),
                number(row, "resistance_n", 0.001, 1e6));
    }

    private static double number(Row row, String column, double min, double max) {
        double value = row.number(column);
        if (!(value >= min && value <= max)) {
            throw new BadInputException(row.where(column) + ": "
                    + (Double.isNaN(value) ? "no number" : row.text(column) + " is out of range") + "; use "
                    + Inputs.plain(min) + " to " + Inputs.plain(max) + ", at model scale");
        }
        return value;
    }
}
