package hmsice.survey.log;

import hmsice.api.BadInputException;
import hmsice.api.Json;
import hmsice.api.Keyword;
import hmsice.api.Spelling;
import hmsice.api.Text;
import hmsice.api.journal.JournalEntry;
import hmsice.api.ship.Ship;
import hmsice.survey.history.Span;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A note as a person enters it. Only the book and the text are required.
 *
 * @param time when it happened, if not now
 * @param due of the next calibration, if not in a year
 * @param occasionalSurvey asks for one where the book alone does not
 */
public record TypedNote(
        @Nullable String book,
        @Nullable String subject,
        @Nullable String text,
        @Nullable String time,
        @Nullable String due,
        @Nullable Long refersTo,
        boolean occasionalSurvey) {
    private static final int LONGEST_TEXT = 4000;
    private static final int LONGEST_NAME = 200;

    /** Bad input unless it is sound. */
    public Note checked(String who, Ship ship, List<LogEntry> earlier, Instant now) {
        List<String> books = Keyword.keys(Book.class).stream()
                .filter(key -> !key.equals(Book.TEST.key()))
                .toList();
        Book chosen = Keyword.parse(Book.class, given(book))
                .filter(each -> each != Book.TEST)
                .orElseThrow(() -> new BadInputException("book: use one of " + String.join(", ", books)));
        require(!given(text).isEmpty(), "text: say what was done or found");
        require(
                given(text).length() <= LONGEST_TEXT,
                "text: over " + LONGEST_TEXT + " characters; shorten it, or make two entries");
        require(given(subject).length() <= LONGEST_NAME, "subject: over " + LONGEST_NAME + " characters; shorten it");
        require(
                !who.isBlank() && who.length() <= LONGEST_NAME && !who.strip().equalsIgnoreCase(JournalEntry.SYSTEM),
                "who: give your own name");
        require(
                refersTo == null || earlier.stream().anyMatch(entry -> Objects.equals(entry.number(), refersTo)),
                "refers to: the log has no entry " + refersTo);
        Instant happened = given(time).isEmpty() ? now : Span.time(given(time));
        // The ship's date may be a day ahead of UTC.
        require(happened.isBefore(now.plus(Duration.ofDays(1))), "time: " + time + " is in the future");
        happened = happened.isAfter(now) ? now : happened;
        boolean calibration = chosen == Book.CALIBRATION;
        require(calibration || given(due).isEmpty(), "due: only a calibration has a due date");
        // A note on an earlier fault is not a new one.
        boolean onFault = earlier.stream()
                .anyMatch(entry ->
                        Objects.equals(entry.number(), refersTo) && entry.note().book() == Book.FAULT);
        boolean survey = occasionalSurvey || chosen == Book.REPAIR || (chosen == Book.FAULT && !onFault);
        return new Note(
                happened,
                chosen,
                who.strip(),
                calibration ? calibrated(ship) : given(subject),
                Text.untranslated(given(text)),
                refersTo,
                calibration ? nextDue(happened) : null,
                survey,
                Json.tree(Map.of()));
    }

    private String calibrated(Ship ship) {
        List<String> names = CalibrationDue.subjects(ship);
        return names.stream()
                .filter(given(subject)::equals)
                .findFirst()
                .or(() ->
                        names.stream().filter(given(subject)::equalsIgnoreCase).findFirst())
                .orElseThrow(() ->
                        new BadInputException("subject: name the instrument or channel that was calibrated, such as '"
                                + Spelling.nearest(given(subject), names).orElse(names.get(0)) + "'"));
    }

    private LocalDate nextDue(Instant calibrated) {
        LocalDate day = LocalDate.ofInstant(calibrated, ZoneOffset.UTC);
        LocalDate next =
                given(due).isEmpty() ? day.plusYears(1) : LocalDate.ofInstant(Span.time(given(due)), ZoneOffset.UTC);
        require(next.isAfter(day), "due: " + next + " is not after the calibration");
        return next;
    }

    private static String given(@Nullable String field) {
        return field == null ? "" : field.strip();
    }

    private static void require(boolean sound, String problem) {
        if (!sound) {
            throw new BadInputException(problem);
        }
    }
}
