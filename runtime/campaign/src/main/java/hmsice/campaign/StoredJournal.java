package hmsice.campaign;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import hmsice.api.Json;
import hmsice.api.journal.JournalEntry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The journal as it is on disk, read without the product. It keeps what it has read, since a trial may destroy it. */
final class StoredJournal {
    private final Map<Long, JournalEntry> entries = new TreeMap<>();

    /** From a copy, so that the product finds the file as it left it. */
    void read(Path home, Path scratch) throws IOException {
        Files.copy(
                home.resolve("data/journal.mv.db"),
                scratch.resolve("journal.mv.db"),
                StandardCopyOption.REPLACE_EXISTING);
        try (Connection connection = DriverManager.getConnection("jdbc:h2:file:" + scratch.resolve("journal"));
                Statement query = connection.createStatement();
                ResultSet rows = query.executeQuery("SELECT id, time, kind, who, data FROM journal")) {
            while (rows.next()) {
                entries.put(
                        rows.getLong(1),
                        new JournalEntry(
                                rows.getObject(2, OffsetDateTime.class).toInstant(),
                                rows.getString(3),
                                rows.getString(4),
                                Json.read(rows.getString(5).getBytes(UTF_8), JsonNode.class)));
            }
        } catch (SQLException e) {
            throw new IOException("the journal cannot be read", e);
        }
    }

    /** In the order of writing. */
    List<JournalEntry> of(String kind) {
        return entries.values().stream()
                .filter(entry -> entry.kind().equals(kind))
                .toList();
    }

    /** A time in an entry's data, in seconds since 1970. */
    static double seconds(JournalEntry entry, String field) {
        return Instant.parse(entry.data().path(field).asText()).toEpochMilli() / 1e3;
    }
}
