package hmsice.survey.export;

import hmsice.api.Keyword;
import hmsice.api.Text;
import hmsice.survey.Language;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.LongConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** CSV as spreadsheets open it: a byte-order mark, CRLF, times they recognise, and no text that runs as a formula. */
public final class Csv {
    /** What Excel and LibreOffice can hold. */
    public static final int SPREADSHEET_ROWS = 1 << 20;

    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss.SSS").withZone(ZoneOffset.UTC);
    private static final Pattern FORMULA = Pattern.compile("[\\s\\p{Z}]*[=+\\-@＝＋－＠]");
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\t\r\n]");
    private static final int DECIMALS = 6;

    private final Writer out;
    private final Language language;
    private final boolean decimalComma;
    private final LongConsumer progress;
    private long rows;

    /** With a decimal comma, cells are separated by semicolons. */
    public Csv(Writer out, Language language, boolean decimalComma, LongConsumer progress) {
        this.progress = progress;
        this.out = out;
        this.language = language;
        this.decimalComma = decimalComma;
    }

    /** Null and NaN are empty cells. */
    void row(@Nullable Object... cells) {
        String line = Arrays.stream(cells).map(this::cell).collect(Collectors.joining(decimalComma ? ";" : ","));
        try {
            out.write((rows++ == 0 ? "\uFEFF" : "") + line + "\r\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        progress.accept(rows);
    }

    public long rows() {
        return rows;
    }

    private String cell(@Nullable Object value) {
        if (value instanceof Number number) {
            return number(number);
        }
        if (value instanceof Instant time) {
            return TIME.format(time);
        }
        String text = value instanceof Text words
                ? language.of(words)
                : value instanceof Keyword key ? key.key() : Objects.toString(value, "");
        String inert = FORMULA.matcher(text).lookingAt() ? "'" + text : text;
        return NEEDS_QUOTES.matcher(inert).find() ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
    }

    private String number(Number number) {
        if (!Double.isFinite(number.doubleValue())) {
            return Double.isNaN(number.doubleValue()) ? "" : number.doubleValue() > 0 ? "Inf" : "-Inf";
        }
        String digits = new BigDecimal(number.toString())
                .setScale(DECIMALS, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
        return decimalComma ? digits.replace('.', ',') : digits;
    }
}
