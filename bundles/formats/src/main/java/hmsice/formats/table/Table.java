package hmsice.formats.table;

import hmsice.api.BadInputException;
import hmsice.api.Spelling;
import hmsice.formats.text.Line;
import hmsice.formats.text.Numbers;
import hmsice.formats.text.Separator;
import hmsice.formats.text.TextLines;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table with a header, read row by row. It finds the encoding, separator and decimal sign, and passes over titles,
 * empty rows, comment lines and repeats of the header. Column names match whatever their letter case, spacing and
 * punctuation: "Threshold (MPa)" is {@code threshold_mpa}.
 */
public final class Table implements Closeable {
    private static final int HEADER_WITHIN_LINES = 200;
    private static final int LONGEST_CELL_LINES = 100;
    private static final int LONGEST_ROW = 1 << 20;
    private static final int MOST_COLUMNS = 16_384;
    private static final Pattern DECORATION = Pattern.compile("[^\\p{L}\\p{N}]");

    private final TextLines lines;
    private final Header header;
    private final Numbers numbers;
    private final List<String> keys;
    private final Map<String, Integer> columnsByName = new HashMap<>();

    private record Header(long line, Separator separator, List<String> names, long score) {}

    private Table(TextLines lines, List<String> required) throws IOException {
        this.lines = lines;
        header = findHeader(lines, required);
        if (header.names().size() > MOST_COLUMNS) {
            throw new BadInputException(
                    lines.where(header.line()) + ": over " + MOST_COLUMNS + " columns; is this the right file?");
        }
        keys = header.names().stream().map(Table::key).toList();
        lines.skipThrough(header.line());
        numbers = Numbers.usedIn(
                lines.preview().stream()
                        .map(line -> header.separator().split(line.text()))
                        .toList(),
                header.separator());
        List<String> problems = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (String name : header.names()) {
            if (!name.isEmpty() && !seen.add(name.toLowerCase(Locale.ROOT))) {
                problems.add(where(name) + ": there are two columns of this name; remove one");
            }
        }
        Set<String> requiredKeys = required.stream().map(Table::key).collect(Collectors.toSet());
        List<String> others = header.names().stream()
                .filter(name -> !name.isEmpty() && !requiredKeys.contains(key(name)))
                .toList();
        for (String name : required) {
            if (!has(name)) {
                problems.add(where(name) + ": this column is missing; "
                        + Spelling.nearest(name, others)
                                .map(near -> "add it, or rename " + Line.quote(near) + " if that is meant")
                                .orElse("add it"));
            }
        }
        if (!problems.isEmpty()) {
            throw new BadInputException(problems);
        }
    }

    /**
     * Bad input if a required column is missing. The header is the line that names most of them; if none are
     * required, it is the first line as wide as the rows below it.
     */
    public static Table open(Path file, List<String> required) throws IOException {
        TextLines lines = TextLines.open(file);
        try {
            return new Table(lines, required);
        } catch (IOException | RuntimeException e) {
            lines.close();
            throw e;
        }
    }

    /** The header's cells as written; a column with no name has an empty one. */
    public List<String> columns() {
        return header.names();
    }

    /** The position of a column, or -1. An exact match comes before a loose one. */
    public int column(String name) {
        return columnsByName.computeIfAbsent(
                name, wanted -> columns().contains(wanted) ? columns().indexOf(wanted) : keys.indexOf(key(wanted)));
    }

    public boolean has(String name) {
        return column(name) >= 0;
    }

    /** The start of a message about a column of the header: file, line and name. */
    public String where(String column) {
        return where(header.line()) + ", " + column;
    }

    /** The next row that holds anything; null at the end. */
    public @Nullable Row next() throws IOException {
        return next(false);
    }

    /** As {@link #next}, but gives a row of empty cells too, for tables where that means "nothing was read". */
    public @Nullable Row nextEvenIfEmpty() throws IOException {
        return next(true);
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }

    String where(long line) {
        return lines.where(line);
    }

    Numbers numbers() {
        return numbers;
    }

    private @Nullable Row next(boolean keepEmpty) throws IOException {
        for (Line line = lines.next(); line != null; line = lines.next()) {
            List<String> cells = header.separator().split(line.isComment() ? line.text() : withContinuation(line));
            int width = Separator.width(cells);
            // "#12" may well name a frame, so a full row is never a comment.
            boolean comment = line.isComment() && width * 2 <= columns().size();
            boolean empty = width == 0 && !(keepEmpty && cells.size() > 1);
            if (!comment && !empty && !cells.subList(0, width).equals(columns())) {
                return new Row(this, line.number(), cells);
            }
        }
        if (lines.cutOff()) {
            throw new BadInputException(lines.file() + ": its compressed data break off; copy the file again");
        }
        return null;
    }

    private String withContinuation(Line first) throws IOException {
        String text = first.text();
        for (int joined = 0; header.separator().endsInQuotes(text); joined++) {
            Line more = lines.next();
            if (more == null || joined == LONGEST_CELL_LINES || text.length() > LONGEST_ROW) {
                throw new BadInputException(where(first.number()) + ": a quotation mark is never closed; close it");
            }
            text += "\n" + more.text();
        }
        return text;
    }

    private static Header findHeader(TextLines lines, List<String> required) throws IOException {
        List<Line> top = lines.preview().stream()
                .filter(line -> !line.text().isBlank())
                .limit(HEADER_WITHIN_LINES)
                .toList();
        if (top.isEmpty()) {
            throw new BadInputException(lines.file() + ": the file is empty; it needs a header and rows");
        }
        Set<String> wanted = required.stream().map(Table::key).collect(Collectors.toSet());
        return Arrays.stream(Separator.values())
                .flatMap(separator -> wanted.isEmpty() ? byShape(top, separator) : byNames(top, separator, wanted))
                .filter(candidate -> candidate.score() > 0)
                .reduce((best, other) -> other.score() > best.score() ? other : best)
                .orElseThrow(() -> new BadInputException(lines.where(top.get(0).number())
                        + ": found no header; add a row that names the columns " + String.join(", ", required)));
    }

    private static Stream<Header> byNames(List<Line> top, Separator separator, Set<String> wanted) {
        return top.stream().map(line -> {
            List<String> names = names(line, separator);
            return new Header(
                    line.number(),
                    separator,
                    names,
                    names.stream().map(Table::key).filter(wanted::contains).count());
        });
    }

    /** Scores a separator by the lines that it parts into equally many cells. */
    private static Stream<Header> byShape(List<Line> top, Separator separator) {
        Map<Integer, List<Line>> bySize = top.stream()
                .filter(line -> !line.isComment())
                .collect(Collectors.groupingBy(
                        line -> separator.split(line.text()).size()));
        return bySize.entrySet().stream()
                .filter(size -> size.getKey() > 1 || separator == Separator.NONE)
                .flatMap(size -> {
                    List<Line> rows = size.getValue();
                    int widest = rows.stream()
                            .mapToInt(line -> names(line, separator).size())
                            .max()
                            .orElse(0);
                    return rows.stream()
                            .filter(line -> names(line, separator).size() >= Math.min(widest, widest / 2 + 1))
                            .limit(1)
                            .map(line -> new Header(
                                    line.number(),
                                    separator,
                                    names(line, separator),
                                    separator == Separator.NONE ? 1 : rows.size()));
                });
    }

    private static List<String> names(Line line, Separator separator) {
        List<String> cells = separator.split(line.text());
        return List.copyOf(cells.subList(0, Separator.width(cells)));
    }

    private static String key(String name) {
        return DECORATION.matcher(Line.fold(name)).replaceAll("").toLowerCase(Locale.ROOT);
    }
}
