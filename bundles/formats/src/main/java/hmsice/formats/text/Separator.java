package hmsice.formats.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What parts the cells of a line, in order of preference where several would do. Cells may be quoted as in RFC 4180. */
public enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    COMMA(','),
    BAR('|'),
    SPACES(' '),
    /** A file of one column. */
    NONE('\n');

    /** Spaces that lie within a cell: before a bracketed unit, and between a date and its time. */
    private static final Pattern JOINED = Pattern.compile("[(\\[]|\\d\\d?:\\d\\d|[AaPp][Mm]\\b");

    private final char sign;

    Separator(char sign) {
        this.sign = sign;
    }

    /** The cells, unquoted and trimmed. */
    public List<String> split(String line) {
        List<String> cells = new ArrayList<>();
        scan(this == SPACES ? trim(line.replace('\t', ' ')) : line, cells);
        return cells;
    }

    /** Whether the line stops within a quoted cell, which then goes on in the next. */
    public boolean endsInQuotes(String line) {
        return line.indexOf('"') >= 0 && !scan(line, new ArrayList<>());
    }

    /** The number of cells up to the last that holds something. */
    public static int width(List<String> cells) {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** Empty beyond the end of a short row. */
    public static String cell(List<String> cells, int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    /** Also removes the no-break and zero-width spaces that come with pasted text. */
    public static String trim(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isSpace(cell.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }

    private boolean scan(String line, List<String> cells) {
        int at = 0;
        while (at <= line.length()) {
            while (at < line.length() && line.charAt(at) == ' ') {
                at++;
            }
            String quoted = "";
            if (at < line.length() && line.charAt(at) == '"') {
                int close = closingQuote(line, at + 1);
                quoted = line.substring(at + 1, close).replace("\"\"", "\"");
                if (close == line.length()) {
                    cells.add(quoted);
                    return false;
                }
                at = close + 1;
            }
            int end = cellEnd(line, at);
            String plain = line.substring(at, end);
            cells.add(trim(quoted.isEmpty() ? plain : quoted + plain));
            at = end + 1;
        }
        return true;
    }

    private int cellEnd(String line, int from) {
        int end = line.indexOf(sign, from);
        while (this == SPACES && end >= 0 && joins(line, from, end)) {
            end = line.indexOf(sign, end + 1);
        }
        return end < 0 ? line.length() : end;
    }

    private static boolean joins(String line, int cellStart, int space) {
        Matcher next = JOINED.matcher(line).region(space + 1, line.length());
        if (!next.lookingAt()) {
            return false;
        }
        // A time follows a date, but not a row number.
        int digitsFrom = space;
        while (digitsFrom > cellStart && Character.isDigit(line.charAt(digitsFrom - 1))) {
            digitsFrom--;
        }
        return !next.group().contains(":") || digitsFrom > cellStart;
    }

    private static int closingQuote(String line, int from) {
        int at = line.indexOf('"', from);
        while (at >= 0 && line.startsWith("\"\"", at)) {
            at = line.indexOf('"', at + 2);
        }
        return at < 0 ? line.length() : at;
    }

    private static boolean isSpace(char each) {
        return each <= ' ' || (each >= 0xA0 && (Character.isSpaceChar(each) || each == 0x200B || each == 0xFEFF));
    }
}
