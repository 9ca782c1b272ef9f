package hmsice.nmea.sentence;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What stands before a sentence: a logger's time stamp, TAG blocks, or nothing.
 *
 * @param source the {@code s:} of a TAG block, or empty
 * @param destinations its {@code d:} parameters
 */
public record Prefix(@Nullable Instant loggedAt, String source, List<String> destinations) {
    private static final Pattern TAG_BLOCK = Pattern.compile("\\\\([^\\\\*]*)(?:\\*([^\\\\]*))?\\\\");
    private static final Pattern CALENDAR = Pattern.compile(
            "(\\d{4})[-/](\\d\\d)[-/](\\d\\d)[T ,;_\t](\\d\\d:\\d\\d:\\d\\d(?:[.,]\\d{1,9})?) ?(?:([-+]\\d\\d):?(\\d\\d))?");
    private static final Pattern UNIX = Pattern.compile("(?<![\\d.])(\\d{10})(?:\\.(\\d{1,9})|(\\d{3}))?(?!\\d)");

    /** Empty when a TAG block fails its checksum. */
    static Optional<Prefix> parse(String text) {
        Matcher block = TAG_BLOCK.matcher(text);
        Instant loggedAt = stamp(block.replaceAll(" "));
        String source = "";
        List<String> destinations = new ArrayList<>();
        block.reset();
        while (block.find()) {
            if (block.group(2) != null && !block.group(2).equalsIgnoreCase(Framing.checksum(block.group(1)))) {
                return Optional.empty();
            }
            for (String parameter : block.group(1).split(",", -1)) {
                if (parameter.startsWith("s:")) {
                    source = parameter.substring(2);
                } else if (parameter.startsWith("d:")) {
                    destinations.add(parameter.substring(2));
                } else if (parameter.startsWith("c:") && loggedAt == null) {
                    loggedAt = stamp(parameter);
                }
            }
        }
        return Optional.of(new Prefix(loggedAt, source, List.copyOf(destinations)));
    }

    /** Year first, in UTC unless it says otherwise; or Unix time in seconds or milliseconds. */
    private static @Nullable Instant stamp(String text) {
        Matcher calendar = CALENDAR.matcher(text);
        if (calendar.find()) {
            String date = String.join("-", calendar.group(1), calendar.group(2), calendar.group(3));
            String zone = calendar.group(5) == null ? "Z" : calendar.group(5) + ":" + calendar.group(6);
            try {
                return OffsetDateTime.parse(date + "T" + calendar.group(4).replace(',', '.') + zone)
                        .toInstant();
            } catch (DateTimeException e) {
                return null;
            }
        }
        Matcher unix = UNIX.matcher(text);
        if (!unix.find()) {
            return null;
        }
        String fraction = Objects.requireNonNullElse(unix.group(2), Objects.requireNonNullElse(unix.group(3), ""));
        return Instant.ofEpochSecond(
                Long.parseLong(unix.group(1)), Long.parseLong((fraction + "000000000").substring(0, 9)));
    }
}
