package hmsice.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import hmsice.api.Json;
import hmsice.api.StateFile;
import hmsice.api.archive.Archive;
import hmsice.api.journal.JournalEntry;
import hmsice.api.samples.SampleBlock;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The journal's database: alerts, crew actions, gaps and whatever else bundles record. */
final class JournalFile implements Sink<JournalEntry> {
    private static final Logger LOG = LoggerFactory.getLogger(JournalFile.class);
    private static final int FORMAT = 1;
    /** Ids start at the time of creation, so they go on rising in a journal that replaces a damaged one. */
    private static final String SCHEMA = """
            CREATE TABLE IF NOT EXISTS journal (
              id BIGINT GENERATED ALWAYS AS IDENTITY (START WITH %s) PRIMARY KEY,
              time TIMESTAMP(9) WITH TIME ZONE NOT NULL,
              kind VARCHAR NOT NULL,
              who VARCHAR NOT NULL,
              data VARCHAR NOT NULL);
            CREATE INDEX IF NOT EXISTS journal_by_kind ON journal (kind, time DESC, id DESC);
            CREATE INDEX IF NOT EXISTS journal_by_time ON journal (time DESC, id DESC)""";

    private static final String SELECT = "SELECT time, kind, who, data, id FROM journal WHERE ";
    private static final Instant EARLIEST = Instant.parse("0001-01-01T00:00:00Z");
    private static final Instant LATEST = Instant.parse("9999-12-31T00:00:00Z");

    private interface Work<T> {
        T with(Connection connection) throws SQLException, IOException;
    }

    private final DataFolder folder;
    private @Nullable Connection connection;
    /** Present from the start of a write until one succeeds. */
    private OptionalLong newestIdBeforeWrite = OptionalLong.empty();

    JournalFile(DataFolder folder) {
        this.folder = folder;
    }

    @Override
    public void write(List<JournalEntry> entries) throws SQLException, IOException {
        use(open -> {
            long before = newestIdBeforeWrite.orElse(newestId(open));
            int stored = newestIdBeforeWrite.isEmpty()
                    ? 0
                    : Database.query(open, row -> row.getInt(1), "SELECT COUNT(*) FROM journal WHERE id > ?", before)
                            .get(0);
            newestIdBeforeWrite = OptionalLong.of(before);
            for (JournalEntry entry : entries.subList(Math.min(stored, entries.size()), entries.size())) {
                Database.update(
                        open,
                        "INSERT INTO journal (time, kind, who, data) VALUES (?, ?, ?, ?)",
                        stamp(entry.time()),
                        entry.kind(),
                        entry.who(),
                        Json.string(entry.data()));
            }
            Database.commit(open);
            newestIdBeforeWrite = OptionalLong.empty();
            mark(open);
            return true;
        });
    }

    List<JournalEntry> read(String kind, Instant from, Instant to, int limit) throws SQLException, IOException {
        String sql = SELECT + "time >= ? AND time < ? AND "
                + (kind.isEmpty() ? "kind <> ? ORDER BY" : "kind = ? ORDER BY kind,") + " time DESC, id DESC LIMIT ?";
        List<JournalEntry> entries = use(open ->
                Database.query(open, JournalFile::entry, sql, stamp(from), stamp(to), kind, Math.max(0, limit)));
        Collections.reverse(entries);
        return entries;
    }

    List<Archive.Numbered> after(long id, int limit) throws SQLException, IOException {
        return use(open -> Database.query(
                open,
                row -> new Archive.Numbered(row.getLong(5), entry(row)),
                SELECT + "id > ? ORDER BY id LIMIT ?",
                id,
                Math.max(0, limit)));
    }

    /** Removes entries from before the time that a rule gives for the oldest one. */
    void expire(UnaryOperator<Instant> cutOff) throws SQLException, IOException {
        use(open -> {
            for (Instant oldest : Database.query(
                    open, JournalFile::time, "SELECT MIN(time) FROM journal HAVING MIN(time) IS NOT NULL")) {
                Database.update(open, "DELETE FROM journal WHERE time < ?", stamp(cutOff.apply(oldest)));
            }
            Database.commit(open);
            return true;
        });
    }

    private synchronized <T> T use(Work<T> work) throws SQLException, IOException {
        try {
            if (connection == null) {
                keepCopyIfShortened();
                long firstId = SampleBlock.microsOf(folder.clock().instant());
                connection = Database.open(folder.journal(), FORMAT, SCHEMA.formatted(Math.max(1, firstId)));
            }
            return work.with(connection);
        } catch (SQLException | IOException | RuntimeException e) {
            close();
            if (folder.setAsideIfDamaged(folder.journal(), e)) {
                Files.deleteIfExists(markFile());
            }
            throw e;
        }
    }

    /** H2 falls back to an older state of a damaged file without a word, so the newest id is noted beside it. */
    private void mark(Connection open) {
        try (FileChannel out = FileChannel.open(markFile(), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            out.write(ByteBuffer.allocate(Long.BYTES).putLong(0, newestId(open)));
        } catch (SQLException | IOException | RuntimeException e) {
            // The entries are stored, and a mark that lags behind does no harm.
            LOG.debug("The journal's mark was not written", e);
        }
    }

    private void keepCopyIfShortened() throws SQLException, IOException {
        if (Files.notExists(folder.journal()) || markFile().toFile().length() != Long.BYTES) {
            return;
        }
        long marked = ByteBuffer.wrap(Files.readAllBytes(markFile())).getLong();
        long found;
        try (Connection probe = Database.openFinished(folder.journal(), FORMAT)) {
            found = newestId(probe);
        }
        if (found < marked) {
            // What is left of it stays in use. The copy comes first, since the disk may have no room for it.
            Path copy = Files.copy(
                    folder.journal(), folder.root().resolve("journal.draft"), StandardCopyOption.REPLACE_EXISTING);
            Path kept = StateFile.setAside(folder.journal(), folder.clock().instant());
            Files.move(copy, folder.journal());
            Files.delete(markFile());
            folder.damage().accept(kept);
        }
    }

    private static long newestId(Connection open) throws SQLException, IOException {
        return Database.query(open, row -> row.getLong(1), "SELECT MAX(id) FROM journal")
                .get(0);
    }

    private Path markFile() {
        return folder.journal().resolveSibling(DataFolder.name(folder.journal()) + ".mark");
    }

    private static JournalEntry entry(ResultSet row) throws SQLException {
        try {
            return new JournalEntry(
                    time(row),
                    row.getString(2),
                    row.getString(3),
                    Json.read(row.getString(4).getBytes(UTF_8), JsonNode.class));
        } catch (IOException e) {
            // One spoilt entry must not hide the rest.
            return JournalEntry.of(time(row), "unreadable", row.getString(3), Map.of("text", row.getString(4)));
        }
    }

    private static Instant time(ResultSet row) throws SQLException {
        return row.getObject(1, OffsetDateTime.class).toInstant();
    }

    private static OffsetDateTime stamp(Instant time) {
        return (time.isBefore(EARLIEST) ? EARLIEST : time.isAfter(LATEST) ? LATEST : time).atOffset(ZoneOffset.UTC);
    }

    @Override
    public synchronized void close() {
        Database.close(connection);
        connection = null;
    }
}
