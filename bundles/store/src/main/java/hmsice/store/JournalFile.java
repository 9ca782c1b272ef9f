package hmsice.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import hmsice.api.Json;
import hmsice.api.StateFile;
import hmsice.api.journal.JournalEntry;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.InstantSource;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The journal's database: alerts, crew actions, gaps and whatever else bundles record. */
final class JournalFile implements Sink<JournalEntry> {
    private static final int FORMAT = 1;
    private static final String SCHEMA = """
            CREATE TABLE IF NOT EXISTS journal (
              id BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
              time TIMESTAMP(9) WITH TIME ZONE NOT NULL,
              kind VARCHAR NOT NULL,
              who VARCHAR NOT NULL,
              data VARCHAR NOT NULL);
            CREATE INDEX IF NOT EXISTS journal_by_kind ON journal (kind, time);
            CREATE INDEX IF NOT EXISTS journal_by_time ON journal (time)""";
    private static final Instant EARLIEST = Instant.parse("0001-01-01T00:00:00Z");
    private static final Instant LATEST = Instant.parse("9999-12-31T00:00:00Z");

    private final Path file;
    private final InstantSource clock;
    private final Consumer<Path> setAside;
    private @Nullable Connection connection;

    JournalFile(Path folder, InstantSource clock, Consumer<Path> setAside) {
        this.file = folder.resolve("journal" + Database.SUFFIX);
        this.clock = clock;
        this.setAside = setAside;
    }

    @Override
    public synchronized void write(List<JournalEntry> entries) throws SQLException, IOException {
        try (PreparedStatement insert =
                connection().prepareStatement("INSERT INTO journal (time, kind, who, data) VALUES (?, ?, ?, ?)")) {
            for (JournalEntry entry : entries) {
                insert.setObject(1, stamp(entry.time()));
                insert.setString(2, entry.kind());
                insert.setString(3, entry.who());
                insert.setString(4, Json.string(entry.data()));
                insert.executeUpdate();
            }
            Database.commit(connection());
        } catch (SQLException e) {
            if (Database.damaged(e)) {
                close();
                setAside.accept(StateFile.setAside(file, clock.instant()));
            }
            throw e;
        }
    }

    synchronized List<JournalEntry> read(String kind, Instant from, Instant to, int limit)
            throws SQLException, IOException {
        String sql = "SELECT time, kind, who, data FROM journal WHERE time >= ? AND time < ? AND "
                + (kind.isEmpty() ? "kind <> ?" : "kind = ?") + " ORDER BY time DESC, id DESC LIMIT ?";
        try (PreparedStatement select = connection().prepareStatement(sql)) {
            select.setObject(1, stamp(from));
            select.setObject(2, stamp(to));
            select.setString(3, kind);
            select.setInt(4, limit);
            List<JournalEntry> entries = new ArrayList<>();
            try (ResultSet rows = select.executeQuery()) {
                while (rows.next()) {
                    entries.add(new JournalEntry(
                            rows.getObject(1, OffsetDateTime.class).toInstant(),
                            rows.getString(2),
                            rows.getString(3),
                            Json.read(rows.getString(4).getBytes(UTF_8), JsonNode.class)));
                }
            }
            Collections.reverse(entries);
            return entries;
        }
    }

    private static OffsetDateTime stamp(Instant time) {
        return (time.isBefore(EARLIEST) ? EARLIEST : time.isAfter(LATEST) ? LATEST : time).atOffset(ZoneOffset.UTC);
    }

    private Connection connection() throws SQLException, IOException {
        if (connection == null) {
            connection = Database.open(file, FORMAT, SCHEMA);
        }
        return connection;
    }

    @Override
    public synchronized void close() {
        Database.close(connection);
        connection = null;
    }
}
