package hmsice.survey.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import hmsice.api.Json;
import hmsice.api.Sha256;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One line of the log's file: {@code {"hash":"…","entry":…}}, where the hash is the SHA-256 of the entry exactly as it
 * stands in the line.
 *
 * @param whole whether the hash fits the entry
 */
record LogLine(String hash, LogEntry entry, boolean whole) {
    private static final Pattern FORM =
            Pattern.compile("\\{\"hash\":\"([0-9a-f]{64})\",\"entry\":(.*)}", Pattern.DOTALL);

    static LogLine of(LogEntry entry) {
        return new LogLine(Sha256.of(Json.bytes(entry)), entry, true);
    }

    /** Empty if it cannot be read as an entry at all. */
    static Optional<LogLine> parse(String line) {
        Matcher parts = FORM.matcher(line);
        if (!parts.matches()) {
            return Optional.empty();
        }
        byte[] json = parts.group(2).getBytes(UTF_8);
        try {
            LogEntry entry = Json.read(json, LogEntry.class);
            Note note = entry.note();
            boolean complete = note != null
                    && note.text() != null
                    && Stream.of(
                                    entry.previous(),
                                    entry.written(),
                                    note.time(),
                                    note.book(),
                                    note.who(),
                                    note.subject(),
                                    note.text().en(),
                                    note.text().zh(),
                                    note.data())
                            .allMatch(Objects::nonNull);
            return complete
                    ? Optional.of(
                            new LogLine(parts.group(1), entry, Sha256.of(json).equals(parts.group(1))))
                    : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    String text() {
        return "{\"hash\":\"" + hash + "\",\"entry\":" + Json.string(entry) + "}";
    }

    Anchor anchor() {
        return new Anchor(entry.number(), hash);
    }
}
