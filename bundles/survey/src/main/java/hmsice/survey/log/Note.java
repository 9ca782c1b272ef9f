package hmsice.survey.log;

import com.fasterxml.jackson.databind.JsonNode;
import hmsice.api.Json;
import hmsice.api.Text;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a log entry says.
 *
 * @param time when it happened
 * @param refersTo the number of an earlier entry: a fault whose cause or repair this is, or an entry it corrects
 * @param due of the subject's next calibration
 * @param occasionalSurvey whether 1.6.3 asks the owner to apply for one
 * @param data what the system keeps beside its own notes
 */
public record Note(
        Instant time,
        Book book,
        String who,
        String subject,
        Text text,
        @Nullable Long refersTo,
        @Nullable LocalDate due,
        boolean occasionalSurvey,
        JsonNode data) {

    public static Note of(
            Instant time, Book book, String who, String subject, Text text, boolean occasionalSurvey, Object data) {
        return new Note(time, book, who, subject, text, null, null, occasionalSurvey, Json.tree(data));
    }

    public Note withoutData() {
        return new Note(time, book, who, subject, text, refersTo, due, occasionalSurvey, Json.tree(Map.of()));
    }
}
