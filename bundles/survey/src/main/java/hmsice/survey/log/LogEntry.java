package hmsice.survey.log;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A note in its place in the chain.
 *
 * @param number counts from 1
 * @param previous the hash of the entry before
 */
public record LogEntry(int format, long number, String previous, Instant written, Note note) {
    static final int FORMAT = 1;

    /**
     * The entries that have called for an occasional survey since the last survey was held (1.6.3). One that was
     * entered after the survey counts whatever its date, since the surveyor did not see it.
     */
    public static List<LogEntry> awaitingSurvey(List<LogEntry> entries) {
        Optional<LogEntry> survey = entries.stream()
                .filter(entry -> entry.note.book() == Book.SURVEY)
                .max(Comparator.comparing((LogEntry entry) -> entry.note.time()).thenComparingLong(LogEntry::number));
        return entries.stream()
                .filter(entry -> entry.note.occasionalSurvey()
                        && survey.map(entry::isAfter).orElse(true))
                .toList();
    }

    private boolean isAfter(LogEntry other) {
        return number > other.number || note.time().isAfter(other.note.time());
    }
}
