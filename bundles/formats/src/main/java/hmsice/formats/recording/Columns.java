package hmsice.formats.recording;

import hmsice.api.BadInputException;
import hmsice.formats.text.Line;
import hmsice.formats.text.Numbers;
import hmsice.formats.text.Separator;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Which cells of a row hold which channels.
 *
 * @param width the most cells that a row may fill
 */
record Columns(Separator separator, Numbers numbers, int width, List<Column> columns) {
    record Column(int position, RecordedChannel channel) {}

    /** Leaves out columns of text, and nameless empty ones. Other nameless ones become ch1, ch2 and so on. */
    static List<Column> numeric(List<Column> all, List<List<String>> rows, Consumer<String> leftOut) {
        List<Column> kept = new ArrayList<>();
        for (Column column : all) {
            String name = column.channel().name();
            List<String> filled = rows.stream()
                    .map(row -> Separator.cell(row, column.position()))
                    .filter(cell -> !cell.isEmpty())
                    .toList();
            if (filled.stream().filter(Numbers::isValue).count() * 2 < filled.size()) {
                leftOut.accept("column " + (name.isEmpty() ? String.valueOf(column.position() + 1) : Line.quote(name))
                        + " is left out: it holds text such as "
                        + Line.quote(filled.stream()
                                .filter(cell -> !Numbers.isValue(cell))
                                .findFirst()
                                .orElseThrow()));
            } else if (!name.isEmpty()) {
                kept.add(column);
            } else if (!filled.isEmpty() || !column.equals(all.get(all.size() - 1))) {
                kept.add(new Column(
                        column.position(),
                        new RecordedChannel(
                                "ch" + (kept.size() + 1), column.channel().unit())));
            }
        }
        return kept;
    }

    List<RecordedChannel> channels() {
        return columns.stream().map(Column::channel).toList();
    }

    /** Whether the row is too short for its channels. */
    boolean read(List<String> cells, double[] values, ScanSource source) {
        if (Separator.width(cells) > width) {
            throw new BadInputException(source.where() + ": " + Separator.width(cells) + " cells where the file has "
                    + width + " columns; look for a stray separator or an unquoted decimal comma");
        }
        for (int i = 0; i < values.length; i++) {
            Column column = columns.get(i);
            try {
                values[i] = numbers.parse(Separator.cell(cells, column.position()));
            } catch (NumberFormatException e) {
                throw new BadInputException(
                        source.where() + ", " + column.channel().name() + ": " + e.getMessage()
                                + " (an empty cell is a missing value)",
                        e);
            }
        }
        return columns.get(values.length - 1).position() >= cells.size();
    }
}
