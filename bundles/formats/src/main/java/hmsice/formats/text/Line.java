package hmsice.formats.text;

import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A line of a file, numbered from 1.
 *
 * @param ended false for a last line with no line end, which may have been cut short
 */
public record Line(long number, String text, boolean ended) {
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(N/A|[A-Z/0]{3,6}[!?])");
    private static final int LONGEST_QUOTED = 40;
    private static final int LONGEST_FOLDED = 256;

    public boolean isComment() {
        String start = text.stripLeading();
        return (start.startsWith("#") && !SPREADSHEET_ERROR.matcher(start).lookingAt()) || start.startsWith("//");
    }

    /** A piece of a file as a message quotes it. */
    public static String quote(String text) {
        return "'" + (text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "…" : text) + "'";
    }

    /** With full-width and other variant forms made plain. That takes quadratic time, so a long text stays as it is. */
    public static String fold(String text) {
        return text.length() > LONGEST_FOLDED ? text : Normalizer.normalize(text, Normalizer.Form.NFKC);
    }

    /** What to tell the user of a name in which a byte could not be decoded; empty for a whole name. */
    public static Optional<String> strayByteIn(String name) {
        return name.indexOf('\uFFFD') < 0
                ? Optional.empty()
                : Optional.of(quote(name) + " holds a stray byte that is no character; retype it");
    }
}
