package hmsice.formats.recording;

import hmsice.formats.text.Line;
import hmsice.formats.text.Numbers;
import hmsice.formats.text.Separator;
import hmsice.formats.text.TextLines;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The first lines of a delimited file, parted into titles, headings and rows.
 *
 * @param titles every line above the rows, headings included
 * @param headings one for each column; nameless where there is no header
 */
record Sheet(Separator separator, List<Line> titles, List<Units.Heading> headings, List<List<String>> rows) {
    private static final int JUDGED_LINES = 100;
    private static final int HEADER_WITHIN_LINES = 3;

    static Sheet of(TextLines file) throws IOException {
        List<Line> top = file.preview();
        List<Line> filled = top.stream()
                .filter(line -> !line.isComment() && line.text().chars().anyMatch(Character::isLetterOrDigit))
                .toList();
        List<Line> judged = filled.subList(Math.max(0, filled.size() - JUDGED_LINES), filled.size());
        Separator separator = separator(top, judged).orElseThrow(() -> Recordings.noSamples(file.file()));
        List<List<String>> cells = TextScans.split(filled, separator);
        int key = keyColumn(TextScans.split(judged, separator));
        int first = firstRow(cells, key, separator).orElseThrow(() -> Recordings.noSamples(file.file()));
        List<List<String>> rows = cells.subList(first, cells.size()).stream()
                .filter(row -> isRow(row, key, separator))
                .toList();
        long firstLine = filled.get(first).number();
        List<Line> titles =
                top.stream().filter(line -> line.number() < firstLine).toList();
        file.skipThrough(firstLine - 1);
        List<Units.Heading> headings = headings(titles, separator, rows);
        Recordings.requireWidth(file.file(), headings.size());
        return new Sheet(separator, titles, headings, rows);
    }

    /** The one that leaves most cells readable. */
    private static Optional<Separator> separator(List<Line> top, List<Line> judged) {
        Map<Separator, Double> scores = new EnumMap<>(Separator.class);
        for (Separator separator : Separator.values()) {
            // Tabs and semicolons never lie within a number or a date, as commas and spaces do.
            double weight = separator == Separator.TAB || separator == Separator.SEMICOLON ? 2 : 1;
            scores.put(
                    separator,
                    weight
                            * TextScans.split(judged, separator).stream()
                                    .filter(row -> row.size() > 1 || separator == Separator.NONE)
                                    .mapToDouble(Sheet::readableShare)
                                    .sum());
        }
        // "34,86" is one number if no header names two columns, and nothing needs to be the time.
        if (!Double.isNaN(StatedRate.hertz(top))
                && top.stream()
                        .allMatch(line -> Numbers.isNumber(line.text().strip())
                                || !line.text().contains(",")
                                || !Double.isNaN(StatedRate.hertz(List.of(line))))) {
            scores.remove(Separator.COMMA);
        }
        return scores.entrySet().stream()
                .filter(score -> score.getValue() > 0)
                .reduce((best, other) -> other.getValue() > best.getValue() ? other : best)
                .map(Map.Entry::getKey);
    }

    private static double readableShare(List<String> row) {
        return row.stream()
                .filter(cell -> !cell.isEmpty())
                .mapToDouble(cell -> Numbers.isValue(cell) || Timestamps.isTimestamp(cell) ? 1 : 0)
                .average()
                .orElse(0);
    }

    /** The first column that is about as often readable as any: what tells a row from a title. */
    private static int keyColumn(List<List<String>> rows) {
        int width = Math.min(
                Recordings.MOST_CHANNELS,
                rows.stream().mapToInt(List::size).max().orElse(1));
        long[] readable = IntStream.range(0, width)
                .mapToLong(column -> rows.stream()
                        .filter(row -> isKey(Separator.cell(row, column)))
                        .count())
                .toArray();
        long most = Arrays.stream(readable).max().orElse(0);
        return IntStream.range(0, width)
                .filter(column -> readable[column] * 2 > most)
                .findFirst()
                .orElse(0);
    }

    /** A title may be a date or a number, but another like it does not follow. */
    private static OptionalInt firstRow(List<List<String>> cells, int key, Separator separator) {
        return IntStream.range(0, cells.size())
                .filter(i -> isRow(cells.get(i), key, separator))
                .filter(i -> i + 1 == cells.size()
                        || isRow(cells.get(i + 1), key, separator)
                        || cells.get(i).stream().filter(Numbers::isNumber).count() > 1)
                .map(i -> i > 1 && isSpoiltRow(cells.get(i - 1), key, cells.get(i - 2)) ? i - 1 : i)
                .findFirst();
    }

    /** A first row with a bad key cell must not pass for the header that stands above it. */
    private static boolean isSpoiltRow(List<String> cells, int key, List<String> above) {
        return cells.size() > 1
                && Separator.width(above) >= cells.size()
                && !TimeColumn.isTimeName(Separator.cell(cells, key))
                && IntStream.range(0, cells.size()).allMatch(i -> i == key || Numbers.isNumber(cells.get(i)));
    }

    private static boolean isRow(List<String> cells, int key, Separator separator) {
        String cell = Separator.cell(cells, key);
        return (cells.size() > 1 || separator == Separator.NONE)
                && (isKey(cell)
                        || cell.equalsIgnoreCase("nan")
                        || (cell.isEmpty() && key + 1 < cells.size() && readableShare(cells) == 1 && !countsUp(cells)));
    }

    /** A data frame with no names is saved under the header ",0,1,2". */
    private static boolean countsUp(List<String> cells) {
        return IntStream.range(1, cells.size()).allMatch(i -> cells.get(i).equals(Integer.toString(i - 1)));
    }

    private static boolean isKey(String cell) {
        return Numbers.isNumber(cell) || Timestamps.isTimestamp(cell);
    }

    private static List<Units.Heading> headings(List<Line> titles, Separator separator, List<List<String>> rows) {
        int width = rows.stream()
                .mapToInt(Separator::width)
                .sorted()
                .skip(rows.size() / 2)
                .findFirst()
                .orElse(0);
        List<List<String>> candidates = titles.stream()
                .filter(line -> !(Double.isFinite(StatedRate.hertz(List.of(line)))
                        && separator.split(line.text()).size() != width))
                .filter(line -> separator != Separator.NONE || Double.isNaN(StatedRate.hertz(List.of(line))))
                .map(line -> separator.split(line.text().replaceFirst("^\\s*(#|%|//){1,100} *(?![,;\\t])", "")))
                .filter(cells -> Separator.width(cells) * 2 > width)
                .toList();
        List<String> names = List.of();
        List<String> units = List.of();
        for (int i = candidates.size() - 1; i >= Math.max(0, candidates.size() - HEADER_WITHIN_LINES); i--) {
            if (i > 0 && units.isEmpty() && areUnits(candidates.get(i))) {
                units = candidates.get(i);
            } else if (!String.join("", candidates.get(i)).matches("[-=_]+")) {
                names = candidates.get(i);
                break;
            }
        }
        int columns = names.isEmpty()
                ? rows.stream().mapToInt(Separator::width).max().orElse(0)
                : Math.max(Separator.width(names), Math.min(names.size(), width));
        List<Units.Heading> headings = new ArrayList<>();
        for (int column = 0; column < columns; column++) {
            String name = Separator.cell(names, column);
            String unit = Separator.cell(units, column).replaceAll("^[(\\[]|[)\\]]$", "");
            Units.Heading own = Units.Heading.of(name);
            headings.add(unit.isEmpty() || Units.looksLikeUnit(own.unit()) ? own : new Units.Heading(name, unit));
        }
        return headings;
    }

    private static boolean areUnits(List<String> cells) {
        List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
        boolean named = TimeColumn.isTimeName(cells.get(0)) || cells.get(0).equalsIgnoreCase("t");
        return !named
                && (!Double.isNaN(Units.seconds(cells.get(0)))
                        || filled.stream().filter(Units::looksLikeUnit).count() * 2 >= filled.size());
    }
}
