package hmsice.formats.recording;

import hmsice.api.BadInputException;
import hmsice.formats.text.Line;
import hmsice.formats.text.Separator;
import hmsice.formats.text.TextLines;
import java.io.IOException;
import java.util.List;

/** The scans of a text file, one to a line. It notices a last line that was cut short. */
abstract class TextScans implements ScanSource {
    private static final int ROWS_TO_KNOW_DECIMALS = 3;

    final Warnings warnings;
    private final TextLines lines;
    private final Separator separator;
    private long lineNumber;
    private long rows;
    private int fewestCells = Integer.MAX_VALUE;
    private int fewestLastDecimals = Integer.MAX_VALUE;
    private boolean ended;

    TextScans(TextLines lines, Separator separator, Warnings warnings) {
        this.lines = lines;
        this.separator = separator;
        this.warnings = warnings;
    }

    static List<List<String>> split(List<Line> lines, Separator separator) {
        return lines.stream().map(line -> separator.split(line.text())).toList();
    }

    /** Fills in the values of a line that is not blank; false if it holds no scan. */
    abstract boolean read(List<String> cells, double[] values);

    boolean lacksCells(List<String> cells) {
        return rows > 0 && cells.size() < fewestCells;
    }

    /** How many scans the header promised. */
    long promisedScans() {
        return 0;
    }

    @Override
    public final boolean next(double[] values) throws IOException {
        for (Line line = lines.next(); line != null; line = lines.next()) {
            lineNumber = line.number();
            List<String> cells = separator.split(line.text());
            if (line.isComment() || Separator.width(cells) == 0) {
                continue;
            }
            if (line.ended() ? read(cells, values) : readUnended(line, cells, values)) {
                rows++;
                fewestCells = Math.min(fewestCells, cells.size());
                fewestLastDecimals = Math.min(fewestLastDecimals, lastDecimals(cells));
                return true;
            }
        }
        if (!ended && (lines.cutOff() || rows < promisedScans())) {
            warnings.add(
                    where(),
                    lines.cutOff()
                            ? Warnings.CUT_OFF
                            : "the file is cut off: it has " + rows + " of the " + promisedScans()
                                    + " rows that its header promises");
        }
        ended = true;
        return false;
    }

    @Override
    public final String where() {
        return lineNumber == 0 ? lines.file().toString() : lines.where(lineNumber);
    }

    @Override
    public final void close() throws IOException {
        lines.close();
    }

    /** A number cut short reads as another, so a last line less complete than all before it is left out. */
    private boolean readUnended(Line line, List<String> cells, double[] values) {
        boolean shorter =
                lacksCells(cells) || (rows >= ROWS_TO_KNOW_DECIMALS && lastDecimals(cells) < fewestLastDecimals);
        try {
            if (!shorter && !lines.cutOff() && !separator.endsInQuotes(line.text())) {
                boolean scan = read(cells, values);
                if (scan) {
                    warnings.add(where(), "the last line has no line end, so the file may be cut off");
                }
                return scan;
            }
        } catch (BadInputException e) {
            // What is left of a cell, such as "1.2e", is no number.
        }
        warnings.add(where(), Warnings.CUT_OFF);
        ended = true;
        return false;
    }

    private static int lastDecimals(List<String> cells) {
        String last = cells.get(cells.size() - 1);
        int sign = Math.max(last.lastIndexOf('.'), last.lastIndexOf(','));
        return sign >= 0 ? last.length() - sign : Math.min(0, last.length() - 1);
    }
}
