package hmsice.survey.log;

import hmsice.api.BadInputException;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An entry's number and hash. Kept somewhere else, it proves the whole chain up to that entry. */
public record Anchor(long number, String hash) {
    /** Journal kind of the newest anchor after each change of the log. */
    static final String KIND = "log-anchor";

    static final Anchor START = new Anchor(0, "0".repeat(64));

    private static final Pattern WRITTEN = Pattern.compile("(\\d{1,15}):([0-9a-f]{16,64})");

    public Anchor {
        Objects.requireNonNull(hash);
    }

    /** As {@link #text} writes it; the first 16 digits of the hash will do. */
    public static Anchor typed(String text) {
        Matcher parts = WRITTEN.matcher(text.replaceAll("\\s", "").toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            throw new BadInputException(
                    "'" + text
                            + "' is not an anchor. Copy it from a survey report: the entry's number, a colon, and at least 16 digits of its hash.");
        }
        return new Anchor(Long.parseLong(parts.group(1)), parts.group(2));
    }

    public String text() {
        return number + ":" + hash;
    }
}
