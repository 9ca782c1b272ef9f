package hmsice.formats.recording;

import hmsice.api.BadInputException;
import hmsice.formats.text.Line;
import hmsice.formats.text.Numbers;
import hmsice.formats.text.Separator;
import hmsice.formats.text.TextLines;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Scans with each channel in a column of its own. */
final class ColumnScans extends TextScans {
    private final Columns columns;
    private final TimeColumn time;
    private final ToDoubleFunction<List<String>> times;
    private final long promisedScans;
    private double timeS = Double.NaN;

    ColumnScans(TextLines lines, Columns columns, TimeColumn time, long promisedScans, Warnings warnings) {
        super(lines, columns.separator(), warnings);
        this.columns = columns;
        this.time = time;
        this.times = time.reader();
        this.promisedScans = promisedScans;
    }

    Recording recording(String format, Timing timing) {
        return new SingleRate(format, columns.channels(), timing, this, warnings);
    }

    @Override
    boolean read(List<String> cells, double[] values) {
        timeS = time.exists() ? times.applyAsDouble(cells) : Double.NaN;
        if (time.exists() ? Double.isNaN(timeS) : cells.stream().noneMatch(ColumnScans::isFilledValue)) {
            String cell = Separator.cell(cells, time.column());
            if (cell.chars().anyMatch(Character::isDigit) && cells.stream().anyMatch(Numbers::isNumber)) {
                throw new BadInputException(
                        where() + ": " + Line.quote(cell) + " is not a time like the others; mend or remove this row");
            }
            warnings.add(where(), "skipped a line that is no scan");
            return false;
        }
        if (columns.read(cells, values, this)) {
            warnings.add(where(), "too few cells; the last channels count as missing");
        }
        return true;
    }

    @Override
    long promisedScans() {
        return promisedScans;
    }

    @Override
    public double timeS() {
        return timeS;
    }

    private static boolean isFilledValue(String cell) {
        return !cell.isEmpty() && Numbers.isValue(cell);
    }
}
