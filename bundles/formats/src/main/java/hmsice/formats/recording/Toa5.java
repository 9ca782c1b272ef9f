package hmsice.formats.recording;

import hmsice.formats.text.Line;
import hmsice.formats.text.Numbers;
import hmsice.formats.text.Separator;
import hmsice.formats.text.TextLines;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Campbell Scientific's TOA5: a line about the logger, then names, units and processing, then rows. */
final class Toa5 {
    private static final int HEADER_LINES = 4;

    private Toa5() {}

    static Recording open(TextLines lines) throws IOException {
        List<Line> top =
                lines.preview().stream().filter(line -> !line.text().isBlank()).toList();
        if (top.size() <= HEADER_LINES) {
            throw Recordings.noSamples(lines.file());
        }
        // A spreadsheet may have saved it again with its own separator.
        Separator separator = Stream.of(Separator.COMMA, Separator.SEMICOLON, Separator.TAB)
                .max(Comparator.comparingInt(
                        each -> each.split(top.get(1).text()).size()))
                .orElseThrow();
        List<List<String>> cells = TextScans.split(top, separator);
        List<String> names = cells.get(1);
        Recordings.requireWidth(lines.file(), Separator.width(names));
        List<List<String>> rows = cells.subList(HEADER_LINES, cells.size());
        lines.skipThrough(top.get(HEADER_LINES - 1).number());
        String where = lines.file().toString();
        Warnings warnings = new Warnings();
        TimeColumn time = TimeColumn.stamps(names.stream()
                .map(name -> name.toUpperCase(Locale.ROOT))
                .toList()
                .indexOf("TIMESTAMP"));
        List<Columns.Column> channels = IntStream.range(0, Separator.width(names))
                .filter(column -> column != time.column() && !names.get(column).equalsIgnoreCase("RECORD"))
                .mapToObj(column -> new Columns.Column(
                        column, new RecordedChannel(names.get(column), Separator.cell(cells.get(2), column))))
                .toList();
        Columns columns = new Columns(
                separator,
                Numbers.usedIn(rows, separator),
                names.size(),
                Columns.numeric(channels, rows, text -> warnings.add(where, text)));
        return new ColumnScans(lines, columns, time, 0, warnings)
                .recording("toa5", time.timing(rows, Timing.stated(Double.NaN), where));
    }
}
