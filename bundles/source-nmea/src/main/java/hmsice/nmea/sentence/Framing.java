package hmsice.nmea.sentence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the sentences in a line, and writes sentences of our own. */
public final class Framing {
    /** The standard's 82 characters, less the line end. */
    private static final int LONGEST_SENT = 80;

    private static final String RESERVED = "$*,!\\^~";
    private static final Pattern START = Pattern.compile("[$!]");
    private static final Pattern BODY = Pattern.compile("[A-Za-z0-9]{4,12}(,[ -~]*)?");

    private Framing() {}

    /** A line may hold several, where a line end was lost. What is not a sound sentence is counted. */
    static List<Sentence> split(String line, Tally tally) {
        if (line.isBlank() || line.stripLeading().startsWith("#")) {
            return List.of();
        }
        int[] starts =
                START.matcher(line).results().mapToInt(match -> match.start()).toArray();
        if (starts.length == 0) {
            tally.count(Tally.Outcome.NOT_NMEA);
            return List.of();
        }
        Optional<Prefix> prefix = Prefix.parse(line.substring(0, starts[0]));
        List<Sentence> sentences = new ArrayList<>();
        for (int i = 0; i < starts.length; i++) {
            boolean last = i + 1 == starts.length;
            String text = line.substring(starts[i] + 1, last ? line.length() : starts[i + 1]);
            prefix.flatMap(before -> sentence(text, before))
                    .filter(sentence -> last || sentence.checked())
                    .ifPresentOrElse(sentences::add, () -> tally.count(Tally.Outcome.DAMAGED));
        }
        return sentences;
    }

    /** A whole sentence, without its line end. Free text must have been through {@link #text}. */
    public static String write(String address, Object... fields) {
        String body = Stream.concat(Stream.of(address), Arrays.stream(fields).map(String::valueOf))
                .collect(Collectors.joining(","));
        return "$" + body + "*" + checksum(body);
    }

    /** How many characters can be added to a sentence. */
    public static int room(String sentence) {
        return LONGEST_SENT - sentence.length();
    }

    /** Text as one field, cut to fit. Reserved and Latin-1 characters become {@code ^hh}, and others a question mark. */
    public static String text(String text, int room) {
        StringBuilder field = new StringBuilder();
        for (int character : text.codePoints().toArray()) {
            String written = escaped(character);
            if (field.length() + written.length() > room) {
                break;
            }
            field.append(written);
        }
        return field.toString();
    }

    public static String tagBlock(String parameters) {
        return "\\" + parameters + "*" + checksum(parameters) + "\\";
    }

    static String checksum(String body) {
        return hex(body.chars().reduce(0, (sum, character) -> sum ^ character));
    }

    private static Optional<Sentence> sentence(String text, Prefix prefix) {
        int star = text.indexOf('*');
        String body = star < 0 ? text.strip() : text.substring(0, star);
        boolean sound = star < 0 || text.regionMatches(true, star + 1, checksum(body), 0, 2);
        if (!sound || !BODY.matcher(body).matches()) {
            return Optional.empty();
        }
        List<String> fields = Arrays.stream(body.toUpperCase(Locale.ROOT).split(",", -1))
                .map(String::strip)
                .toList();
        return Optional.of(new Sentence(fields, star >= 0, prefix));
    }

    private static String escaped(int character) {
        if (character > 0xFF) {
            return "?";
        }
        if (Character.isISOControl(character)) {
            return " ";
        }
        return character > '~' || RESERVED.indexOf(character) >= 0
                ? "^" + hex(character)
                : Character.toString(character);
    }

    private static String hex(int value) {
        return HexFormat.of().withUpperCase().toHexDigits((byte) value);
    }
}
