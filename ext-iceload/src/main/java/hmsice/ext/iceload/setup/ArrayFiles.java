package hmsice.ext.iceload.setup;

import hmsice.api.BadInputException;
import hmsice.ext.iceload.solve.Cell;
import hmsice.ext.iceload.solve.Influence;
import hmsice.formats.table.Row;
import hmsice.formats.table.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads an array's two tables: its cells, and its influence matrix. */
public final class ArrayFiles {
    private static final int MOST_CELLS = 400;
    private static final int MOST_GAUGES = 800;
    private static final double SMALLEST_CELL_M = 0.02;
    private static final double LARGEST_CELL_M = 10;
    private static final double LARGEST_UE_PER_MPA = 1e7;
    private static final String GAUGE = "gauge";

    private ArrayFiles() {}

    public static Influence read(Path matrixFile, Path cellsFile) throws IOException {
        List<Cell> cells = readCells(cellsFile);
        List<String> names = cells.stream().map(Cell::name).toList();
        List<String> gauges = new ArrayList<>();
        List<double[]> rows = new ArrayList<>();
        List<String> header = Stream.concat(Stream.of(GAUGE), names.stream()).toList();
        try (Table table = Table.open(matrixFile, header)) {
            int[] columns = columnsOf(table, names);
            List<String> others = otherColumns(table, header);
            if (!others.isEmpty()) {
                throw new BadInputException(table.where(others.get(0)) + ": " + cellsFile
                        + " has no such cell; the two files must name the same cells");
            }
            for (Row row = table.next(); row != null; row = table.next()) {
                if (!isFootnote(row, GAUGE)) {
                    gauges.add(newName(row, GAUGE, gauges, MOST_GAUGES));
                    rows.add(coefficients(row, names, columns));
                }
            }
        }
        return new Influence(matrixFile.toString(), gauges, cells, rows.toArray(double[][]::new));
    }

    /** The position of each name. Names match loosely, so two must not find the same column. */
    public static int[] columnsOf(Table table, List<String> names) {
        int[] columns = names.stream().mapToInt(table::column).toArray();
        Set<Integer> taken = new HashSet<>();
        for (int i = 0; i < columns.length; i++) {
            if (!taken.add(columns[i])) {
                throw new BadInputException(
                        table.where(names.get(i)) + ": this column would serve two names; spell them exactly");
            }
        }
        return columns;
    }

    /** The named columns that match none of the names. */
    public static List<String> otherColumns(Table table, List<String> names) {
        Set<Integer> known = names.stream().map(table::column).collect(Collectors.toSet());
        return IntStream.range(0, table.columns().size())
                .filter(column -> !known.contains(column))
                .mapToObj(table.columns()::get)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    private static List<Cell> readCells(Path file) throws IOException {
        List<Cell> cells = new ArrayList<>();
        List<String> names = new ArrayList<>();
        try (Table table = Table.open(file, List.of("cell", "x_m", "z_m", "width_m", "height_m"))) {
            for (Row row = table.next(); row != null; row = table.next()) {
                if (isFootnote(row, "cell")) {
                    continue;
                }
                Cell cell = new Cell(
                        newName(row, "cell", names, MOST_CELLS),
                        number(row, "x_m"),
                        number(row, "z_m"),
                        size(row, "width_m"),
                        size(row, "height_m"));
                for (Cell other : cells) {
                    if (cell.overlaps(other)) {
                        throw new BadInputException(row.where("cell") + ": " + cell.name() + " overlaps " + other.name()
                                + "; check their centres and sizes");
                    }
                }
                cells.add(cell);
                names.add(cell.name());
            }
        }
        if (cells.isEmpty()) {
            throw new BadInputException(file + ": there are no cells; add a row for each");
        }
        return cells;
    }

    /** A footnote is words; a lone short name is a row whose figures are missing. */
    private static boolean isFootnote(Row row, String column) {
        return row.isCaption() && row.text(column).contains(" ");
    }

    private static String newName(Row row, String column, List<String> taken, int most) {
        String name = row.text(column);
        if (name.isEmpty() || taken.stream().anyMatch(name::equalsIgnoreCase)) {
            throw new BadInputException(row.where(column) + ": each row needs a name of its own");
        }
        if (taken.size() == most) {
            throw new BadInputException(row.where(column) + ": over " + most + " rows; split the array");
        }
        return name;
    }

    private static double[] coefficients(Row row, List<String> cells, int[] columns) {
        double[] values = Arrays.stream(columns).mapToDouble(row::number).toArray();
        for (int cell = 0; cell < values.length; cell++) {
            if (!(Math.abs(values[cell]) <= LARGEST_UE_PER_MPA)) {
                throw new BadInputException(row.where(cells.get(cell))
                        + ": expected microstrain per MPa; write 0 where the gauge feels nothing");
            }
        }
        return values;
    }

    private static double number(Row row, String column) {
        double value = row.number(column);
        if (Double.isNaN(value)) {
            throw new BadInputException(row.where(column) + ": no value; give it in metres");
        }
        return value;
    }

    private static double size(Row row, String column) {
        double value = number(row, column);
        if (value < SMALLEST_CELL_M || value > LARGEST_CELL_M) {
            throw new BadInputException(row.where(column) + ": " + value + " is out of range; give " + SMALLEST_CELL_M
                    + " to " + LARGEST_CELL_M + " metres");
        }
        return value;
    }
}
