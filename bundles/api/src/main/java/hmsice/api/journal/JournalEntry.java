package hmsice.api.journal;

import com.fasterxml.jackson.databind.JsonNode;
import hmsice.api.Json;
import java.time.Instant;

/**
 * One line of the record.
 *
 * @param kind such as {@code alert}, {@code gap} or {@code passage-started}
 * @param who a person's account, or {@link #SYSTEM}
 */
public record JournalEntry(Instant time, String kind, String who, JsonNode data) {
    public static final String SYSTEM = "system";

    public static JournalEntry of(Instant time, String kind, String who, Object data) {
        return new JournalEntry(time, kind, who, Json.tree(data));
    }
}
