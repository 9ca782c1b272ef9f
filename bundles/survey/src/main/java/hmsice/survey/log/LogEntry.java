package hmsice.survey.log;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;

/**
 * A note in its place in the chain.
 *
 * @param number counts from 1
 * @param previous the hash of the entry before
 */
public record LogEntry(int format, long number, String previous, Instant written, Note note) {
    static final int FORMAT = 1;

    /** The entries that have called for an occasional survey since the last survey was held (1.6.3). */
    public static List<LogEntry> awaitingSurvey(List<LogEntry> entries) {
        Instant surveyed = entries.stream()
                .filter(entry -> entry.note.book() == Book.SURVEY)
                .map(entry -> entry.note.time())
                .max(Comparator.naturalOrder())
                .orElse(Instant.MIN);
        return entries.stream()
                .filter(entry ->
                        entry.note.occasionalSurvey() && entry.note.time().isAfter(surveyed))
                .toList();
    }
}
