package hmsice.formats.recording;

import hmsice.formats.text.Line;
import hmsice.formats.text.Numbers;
import hmsice.formats.text.Separator;
import hmsice.formats.text.TextLines;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** HBM catman's ASCII export. Its stated dt is preferred to its time column, which has only single precision. */
final class Catman {
    private static final Pattern AMPLIFIER_CHANNEL = Pattern.compile("(?<!\\s)\\s+CH\\s*=\\s*\\d+$");
    private static final Pattern TIME_CHANNEL = Pattern.compile("(?i)(time|zeit|temps|时间).*");
    private static final Pattern SETTING = Pattern.compile("([A-Z]+):\\s*(\\d{1,15}).*");

    private final Map<String, Long> settings = new HashMap<>();
    private final List<Line> header;
    private final List<List<String>> rows;
    private final Separator separator;
    private final Numbers numbers;
    private final List<String> names;
    private final List<String> units;
    private final List<String> periods;

    private Catman(Path file, List<Line> top) {
        int at = 0;
        for (int i = 0; i < Math.min(top.size(), 20); i++) {
            Matcher setting = SETTING.matcher(top.get(i).text());
            if (setting.matches()) {
                settings.put(setting.group(1), Long.parseLong(setting.group(2)));
                at = i + 1;
            }
        }
        List<Line> rest =
                top.stream().skip(at).dropWhile(line -> line.text().isBlank()).toList();
        separator = switch (settings.getOrDefault("SEPARATOR", 9L).intValue()) {
            case ';' -> Separator.SEMICOLON;
            case ',' -> Separator.COMMA;
            default -> Separator.TAB;
        };
        header = rest.stream().takeWhile(line -> !isRow(line)).toList();
        List<List<String>> cells = TextScans.split(
                header.stream().filter(line -> !line.text().isEmpty()).toList(), separator);
        rows = TextScans.split(rest.subList(header.size(), rest.size()), separator);
        if (at == 0 || cells.size() < 2 || rows.isEmpty()) {
            throw Recordings.noSamples(file);
        }
        numbers = Numbers.usedIn(rows, separator);
        names = cells.get(0);
        Recordings.requireWidth(file, Separator.width(names));
        units = cells.get(1);
        periods = cells.stream()
                .filter(row -> row.get(0).matches("dt\\s*=.*"))
                .findFirst()
                .orElse(List.of());
    }

    static Recording open(TextLines lines) throws IOException {
        Catman catman = new Catman(lines.file(), lines.preview());
        lines.close();
        Map<Double, List<Columns.Column>> byRate = catman.columnsByRate();
        return MixedRates.open(lines.file(), byRate.entrySet(), group -> {
            TextLines own = TextLines.open(lines.file());
            return new MixedRates.Group(
                    Recordings.orClose(own, () -> catman.recording(own, group.getKey(), group.getValue())), 0);
        });
    }

    /** A row of data follows an empty line, which may have been lost in an editor, so numbers are the surer sign. */
    private boolean isRow(Line line) {
        List<String> cells = separator.split(line.text());
        return Numbers.isNumber(cells.get(0)) && cells.stream().allMatch(Numbers::isValue);
    }

    private Map<Double, List<Columns.Column>> columnsByRate() {
        return IntStream.range(0, Separator.width(names))
                .filter(column -> !isTime(column))
                .mapToObj(column -> new Columns.Column(
                        column,
                        new RecordedChannel(
                                AMPLIFIER_CHANNEL.matcher(names.get(column)).replaceFirst(""),
                                Separator.cell(units, column))))
                .collect(Collectors.groupingBy(
                        column -> StatedRate.hertzOfPeriod(Separator.cell(periods, column.position())),
                        LinkedHashMap::new,
                        Collectors.toList()));
    }

    private Recording recording(TextLines lines, double rateHz, List<Columns.Column> channels) throws IOException {
        // Not by a preview, which each of many rates would hold in memory.
        for (long line = header.get(header.size() - 1).number(); line > 0; line--) {
            lines.next();
        }
        TimeColumn time = IntStream.range(0, names.size())
                .filter(column -> Double.isNaN(rateHz) && isTime(column))
                .mapToObj(column -> new TimeColumn(column, -1, Units.seconds(Separator.cell(units, column)), numbers))
                .findFirst()
                .orElse(TimeColumn.NONE);
        Columns columns = new Columns(separator, numbers, names.size(), channels);
        return new ColumnScans(lines, columns, time, settings.getOrDefault("MAXLINES", 0L), new Warnings())
                .recording(
                        "catman",
                        time.timing(rows, Timing.stated(rateHz), lines.file().toString()));
    }

    private boolean isTime(int column) {
        return TIME_CHANNEL.matcher(names.get(column)).matches()
                && !Double.isNaN(Units.seconds(Separator.cell(units, column)));
    }
}
