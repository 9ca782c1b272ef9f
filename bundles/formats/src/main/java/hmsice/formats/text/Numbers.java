package hmsice.formats.text;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Reads numbers with either decimal sign. "1,234" could mean two things, so the rest of its file decides. */
public enum Numbers {
    DECIMAL_POINT,
    DECIMAL_COMMA,
    /** The file shows no sign of its own, or both. */
    EITHER;

    private static final int LONGEST = 64;
    private static final Set<String> MISSING =
            Set.of("", "nan", "-nan", "na", "n/a", "#n/a", "#nv", "null", "none", "-", "--", "---", "\u2013", "\u2014");
    private static final Pattern INFINITE = Pattern.compile("[+-]?inf(inity)?");
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)(e[+-]?\\d+)?");
    private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("([+-]?[1-9]\\d{0,2}([., '’])\\d{3}(?:\\2\\d{3})*)(?!\\2)([.,]\\d+)?");
    private static final int EXACT_DIGITS = 15;
    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> power * 10).limit(EXACT_DIGITS + 1).toArray();

    /** The decimal sign that these rows use. */
    public static Numbers usedIn(List<List<String>> rows, Separator separator) {
        boolean point = false;
        boolean comma = false;
        for (List<String> row : rows) {
            for (String cell : row) {
                int sign = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
                boolean news = sign >= 0 && !(cell.charAt(sign) == '.' ? point : comma);
                if (news && isNumber(cell) && showsDecimalSign(tidy(cell))) {
                    point |= cell.charAt(sign) == '.';
                    comma |= cell.charAt(sign) == ',';
                }
            }
        }
        if (point != comma) {
            return point ? DECIMAL_POINT : DECIMAL_COMMA;
        }
        boolean commasOnly =
                !point && rows.stream().flatMap(List::stream).noneMatch(cell -> cell.contains(".") && isNumber(cell));
        return commasOnly && separator == Separator.SEMICOLON ? DECIMAL_COMMA : EITHER;
    }

    /** Whether the cell is a finite number under some decimal sign. */
    public static boolean isNumber(String cell) {
        if (!Double.isNaN(DECIMAL_POINT.quickly(cell))) {
            return true;
        }
        String text = tidy(cell);
        return text.length() <= LONGEST
                && (PLAIN.matcher(text).matches() || GROUPED.matcher(text).matches());
    }

    /** Whether {@link #parse} could read the cell: a number, an infinity or a mark for a missing value. */
    public static boolean isValue(String cell) {
        return isNumber(cell)
                || MISSING.contains(tidy(cell))
                || INFINITE.matcher(tidy(cell)).matches();
    }

    /** NaN for an empty cell or a mark such as NaN or #N/A. Otherwise the exception's message says what to mend. */
    public double parse(String cell) throws NumberFormatException {
        double quick = quickly(cell);
        if (!Double.isNaN(quick)) {
            return quick;
        }
        String text = tidy(cell);
        if (MISSING.contains(text)) {
            return Double.NaN;
        }
        if (text.length() <= LONGEST && PLAIN.matcher(text).matches()) {
            if (text.indexOf(this == DECIMAL_COMMA ? '.' : ',') >= 0
                    && AMBIGUOUS.matcher(text).matches()) {
                throw new NumberFormatException(Line.quote(cell) + " could have a decimal sign or a thousands"
                        + " separator; use one decimal sign throughout, and no thousands separators");
            }
            return Double.parseDouble(text.replace(',', '.'));
        }
        Matcher grouped = GROUPED.matcher(text);
        if (text.length() <= LONGEST && grouped.matches()) {
            String fraction = Objects.requireNonNullElse(grouped.group(3), "").replace(',', '.');
            return Double.parseDouble(grouped.group(1).replace(grouped.group(2), "") + fraction);
        }
        if (INFINITE.matcher(text).matches()) {
            return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        throw new NumberFormatException(Line.quote(cell) + " is not a number; write digits only, with no unit");
    }

    /** The usual cell of a recording; NaN for any other. Up to 15 digits, one division rounds correctly. */
    private double quickly(String cell) {
        char decimalSign = this == DECIMAL_COMMA ? ',' : '.';
        boolean negative = cell.startsWith("-");
        long mantissa = 0;
        int digits = 0;
        int wholeDigits = -1;
        for (int at = negative ? 1 : 0; at < cell.length(); at++) {
            char each = cell.charAt(at);
            if (each >= '0' && each <= '9') {
                mantissa = mantissa * 10 + (each - '0');
                digits++;
            } else if (each == decimalSign && wholeDigits < 0) {
                wholeDigits = digits;
            } else {
                return Double.NaN;
            }
        }
        if (digits == 0 || digits > LONGEST) {
            return Double.NaN;
        }
        if (digits > EXACT_DIGITS) {
            return Double.parseDouble(cell.replace(',', '.'));
        }
        double value = mantissa / POWERS_OF_TEN[wholeDigits < 0 ? 0 : digits - wholeDigits];
        return negative ? -value : value;
    }

    private static boolean showsDecimalSign(String number) {
        Matcher grouped = GROUPED.matcher(number);
        return !grouped.matches() || grouped.group(3) != null;
    }

    private static String tidy(String cell) {
        return Line.fold(cell).replace('\u2212', '-').toLowerCase(Locale.ROOT);
    }
}
