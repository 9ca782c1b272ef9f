package hmsice.formats.recording;

import hmsice.api.BadInputException;
import hmsice.formats.text.Line;
import hmsice.formats.text.Numbers;
import hmsice.formats.text.Separator;
import hmsice.formats.text.TextLines;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The header of a LabVIEW measurement file. {@link LvmScans} reads on from there. */
final class Lvm {
    static final String NAMES = "X_Value";

    /** Delta_X is written to six decimals unless it has an exponent. */
    private static final double COARSEST_DELTA_S = 1e-6;

    private final Separator separator;
    private final Map<String, List<String>> header = new HashMap<>();
    private final List<List<String>> rows;
    private final Numbers numbers;
    private final List<String> names;

    private Lvm(Path file, List<Line> top) {
        separator = top.stream().limit(20).anyMatch(line -> line.text().matches("(?i)Separator.Comma.*"))
                ? Separator.COMMA
                : Separator.TAB;
        List<List<String>> cells = TextScans.split(top, separator);
        int count =
                (int) cells.stream().takeWhile(row -> !row.get(0).equals(NAMES)).count();
        if (count + 1 >= cells.size()) {
            throw Recordings.noSamples(file);
        }
        cells.subList(0, count).forEach(row -> header.put(row.get(0), row));
        names = cells.get(count);
        Recordings.requireWidth(file, Separator.width(names));
        rows = cells.subList(count + 1, cells.size()).stream()
                .filter(LvmScans::isRow)
                .toList();
        numbers = switch (field("Decimal_Separator", 1)) {
            case "," -> Numbers.DECIMAL_COMMA;
            case "." -> Numbers.DECIMAL_POINT;
            default -> Numbers.usedIn(rows, separator);
        };
        if (field("X_Dimension", 1).equalsIgnoreCase("Frequency")) {
            throw new BadInputException(file + ": this is a LabVIEW spectrum; save the signal against time");
        }
    }

    static Recording open(TextLines lines) throws IOException {
        Lvm lvm = new Lvm(lines.file(), lines.preview());
        lines.close();
        return MixedRates.open(lines.file(), lvm.columnsByPeriod().values(), group -> {
            TextLines own = TextLines.open(lines.file());
            return new MixedRates.Group(Recordings.orClose(own, () -> lvm.recording(own, group)), 0);
        });
    }

    /** A channel with no samples has a Delta_X of no meaning, and goes with the first. */
    private Map<String, List<Columns.Column>> columnsByPeriod() {
        int end =
                Separator.width(names) - (names.get(Separator.width(names) - 1).equals("Comment") ? 1 : 0);
        return IntStream.range(1, end)
                .filter(column -> !names.get(column).equals(NAMES))
                .mapToObj(column -> new Columns.Column(
                        column,
                        new RecordedChannel(
                                names.get(column).isEmpty() ? "ch" + column : names.get(column),
                                field("Y_Unit_Label", column))))
                .collect(Collectors.groupingBy(
                        column -> field(
                                "Delta_X", field("Samples", column.position()).equals("0") ? 1 : column.position()),
                        LinkedHashMap::new,
                        Collectors.toList()));
    }

    private Recording recording(TextLines lines, List<Columns.Column> channels) {
        int first = channels.get(0).position();
        // A lone X column is valid only for the first channel's rate.
        boolean timed = names.get(first - 1).equals(NAMES)
                && rows.stream().anyMatch(row -> !Separator.cell(row, first - 1).isEmpty());
        TimeColumn time = timed ? new TimeColumn(first - 1, -1, 1, numbers) : TimeColumn.NONE;
        Timing timing = time.timing(rows, statedTiming(first), lines.file().toString());
        Columns columns = new Columns(separator, numbers, Integer.MAX_VALUE, channels);
        Warnings warnings = new Warnings();
        return new SingleRate(
                "lvm", columns.channels(), timing, new LvmScans(lines, columns, time, timing, warnings), warnings);
    }

    private Timing statedTiming(int column) {
        String text = field("Delta_X", column).replace(',', '.');
        try {
            BigDecimal delta = new BigDecimal(Numbers.isNumber(text) ? text : "");
            return Timing.ofPeriod(
                    delta.doubleValue(), Math.min(COARSEST_DELTA_S, delta.ulp().doubleValue()) / 2);
        } catch (NumberFormatException e) {
            return Timing.stated(Double.NaN);
        }
    }

    private String field(String key, int column) {
        return Separator.cell(header.getOrDefault(key, List.of()), column);
    }
}
