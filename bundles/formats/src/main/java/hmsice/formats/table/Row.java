package hmsice.formats.table;

import hmsice.api.BadInputException;
import hmsice.formats.text.Line;
import hmsice.formats.text.Separator;
import java.util.List;
import java.util.Optional;

/** One row of a {@link Table}. Whatever is wrong with it is a {@link BadInputException} naming file, line and column. */
public final class Row {
    private final Table table;
    private final long line;
    private final List<String> cells;

    Row(Table table, long line, List<String> cells) {
        this.table = table;
        this.line = line;
        this.cells = cells;
    }

    public long line() {
        return line;
    }

    /** The start of a message about a cell: file, line and column. */
    public String where(String column) {
        return table.where(line) + ", " + column;
    }

    /** Trimmed; empty where the cell or the whole column is absent. */
    public String text(String column) {
        return text(table.column(column));
    }

    public String text(int column) {
        requireAligned();
        return Separator.cell(cells, column);
    }

    /** NaN where the cell is absent, empty, or marked as NaN, #N/A and the like; never infinite. */
    public double number(String column) {
        return number(table.column(column));
    }

    public double number(int column) {
        try {
            double value = table.numbers().parse(text(column));
            if (Double.isInfinite(value)) {
                throw new NumberFormatException(Line.quote(text(column)) + " is not a finite number");
            }
            return value;
        } catch (NumberFormatException e) {
            throw new BadInputException(where(Separator.cell(table.columns(), column)) + ": " + e.getMessage(), e);
        }
    }

    /** Whether only one cell is filled, as in a heading between rows or a footnote. */
    public boolean isCaption() {
        return table.columns().size() > 2
                && cells.stream().filter(cell -> !cell.isEmpty()).count() == 1;
    }

    /** A stray separator shifts every later cell into the wrong column. */
    private void requireAligned() {
        int width = Separator.width(cells);
        if (width > table.columns().size()) {
            throw new BadInputException(table.where(line) + ": " + width + " cells under a header of "
                    + table.columns().size() + "; look for a stray separator or an unquoted decimal comma");
        }
    }

    /** A cell's text with full-width and other variant forms made plain. */
    public static String fold(String text) {
        return Line.fold(text);
    }

    /** What to tell the user of a cell in which a byte could not be decoded; empty for a whole one. */
    public static Optional<String> strayByteIn(String text) {
        return Line.strayByteIn(text);
    }
}
