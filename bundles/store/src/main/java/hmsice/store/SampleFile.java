package hmsice.store;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One small database of sample blocks. It is open until it is sealed; a sealed one is compact, never changes, and has
 * its times in its name. Files are numbered, so that their order holds whatever the clock has done.
 */
record SampleFile(Path path, long number, boolean sealed, Instant from, Instant to) {
    private static final int FORMAT = 1;
    private static final String SCHEMA = """
            CREATE TABLE IF NOT EXISTS blocks (
              id BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
              start_micros BIGINT NOT NULL,
              end_micros BIGINT NOT NULL,
              block VARBINARY NOT NULL);
            CREATE INDEX IF NOT EXISTS blocks_by_time ON blocks (start_micros, end_micros)""";
    private static final Pattern NAME =
            Pattern.compile("(\\d{8,18})-(?:open|(\\d{8}T\\d{6}Z)-(\\d{8}T\\d{6}Z))" + Pattern.quote(Database.SUFFIX));
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'").withZone(ZoneOffset.UTC);

    /** Where a block is in its file, and in time. */
    record Row(long id, long startMicros, long endMicros) {}

    static SampleFile open(Path folder, long number) {
        return new SampleFile(path(folder, number, "open"), number, false, Instant.MIN, Instant.MAX);
    }

    static boolean isOpen(Path file) {
        return DataFolder.name(file).endsWith("-open" + Database.SUFFIX);
    }

    static SampleFile sealed(Path folder, long number, List<Row> rows) {
        Instant from = Instant.ofEpochSecond(Math.floorDiv(rows.get(0).startMicros(), 1_000_000));
        Instant to = Instant.ofEpochSecond(
                rows.stream().mapToLong(Row::endMicros).max().orElseThrow() / 1_000_000 + 1);
        return new SampleFile(
                path(folder, number, STAMP.format(from) + "-" + STAMP.format(to)), number, true, from, to);
    }

    private static Path path(Path folder, long number, String times) {
        return folder.resolve(String.format(Locale.ROOT, "%08d-%s%s", number, times, Database.SUFFIX));
    }

    /** In order of number. An open file comes after its sealed copy, where a crash has left both. */
    static List<SampleFile> in(Path folder) throws IOException {
        List<SampleFile> files = new ArrayList<>();
        for (Path path : DataFolder.list(folder)) {
            Matcher name = NAME.matcher(DataFolder.name(path));
            if (name.matches()) {
                long number = Long.parseLong(name.group(1));
                files.add(
                        name.group(2) == null
                                ? open(folder, number)
                                : new SampleFile(
                                        path,
                                        number,
                                        true,
                                        time(name.group(2), Instant.MIN),
                                        time(name.group(3), Instant.MAX)));
            }
        }
        return files;
    }

    /** A file whose name has a time that cannot be is still searched, and does not hide the others. */
    private static Instant time(String stamp, Instant fallback) {
        try {
            return STAMP.parse(stamp, Instant::from);
        } catch (DateTimeException e) {
            return fallback;
        }
    }

    void probe() throws SQLException, IOException {
        Database.probe(path, FORMAT);
    }

    Connection connect() throws SQLException, IOException {
        return sealed ? Database.openFinished(path, FORMAT) : Database.open(path, FORMAT, SCHEMA);
    }

    static void insert(Connection connection, long startMicros, long endMicros, byte[] packed) throws SQLException {
        Database.update(
                connection,
                "INSERT INTO blocks (start_micros, end_micros, block) VALUES (?, ?, ?)",
                startMicros,
                endMicros,
                packed);
    }

    /** The blocks that overlap a time, in order of their start. This reads only the index. */
    static List<Row> rows(Connection connection, long fromMicros, long toMicros) throws SQLException, IOException {
        return Database.query(
                connection,
                row -> new Row(row.getLong(1), row.getLong(2), row.getLong(3)),
                "SELECT id, start_micros, end_micros FROM blocks WHERE start_micros < ? AND end_micros > ? ORDER BY start_micros",
                toMicros,
                fromMicros);
    }

    static byte[] packed(Connection connection, Row row) throws SQLException, IOException {
        return Database.query(connection, found -> found.getBytes(1), "SELECT block FROM blocks WHERE id = ?", row.id())
                .stream()
                .findFirst()
                .orElseThrow(Checked.Mismatch::new);
    }
}
