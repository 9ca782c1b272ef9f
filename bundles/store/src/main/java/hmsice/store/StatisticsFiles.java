package hmsice.store;

import hmsice.api.archive.Interval;
import hmsice.api.archive.StressSummary;
import hmsice.api.samples.SampleBlock;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Each point's statistics by minute and by hour, in one database a month. A row holds every point of its interval. */
final class StatisticsFiles implements Sink<Interval> {
    private static final int FORMAT = 1;
    private static final String SCHEMA = """
            CREATE TABLE IF NOT EXISTS minutes (start_s BIGINT, passage_micros BIGINT, points VARBINARY NOT NULL,
              PRIMARY KEY (start_s, passage_micros));
            CREATE TABLE IF NOT EXISTS hours (start_s BIGINT, passage_micros BIGINT, points VARBINARY NOT NULL,
              PRIMARY KEY (start_s, passage_micros));
            CREATE TABLE IF NOT EXISTS last_part (only_row INT PRIMARY KEY, writer BIGINT, part BIGINT)""";
    private static final Pattern NAME = Pattern.compile("(\\d{4}-(?:0[1-9]|1[0-2]))" + Pattern.quote(Database.SUFFIX));
    private static final int SUMMARY_BYTES = 5 * Float.BYTES + Double.BYTES + Long.BYTES;

    private final DataFolder folder;
    private final Set<YearMonth> probed = new HashSet<>();
    private final long writer = ThreadLocalRandom.current().nextLong();
    private long partsWritten;
    private @Nullable YearMonth openMonth;
    private @Nullable Connection connection;

    StatisticsFiles(DataFolder folder) {
        this.folder = folder;
    }

    /** Takes parts of minutes, and adds each to its minute and its hour. */
    @Override
    public synchronized void write(List<Interval> parts) throws SQLException, IOException {
        try {
            long number = partsWritten;
            for (Interval part : parts) {
                Connection open = writing(YearMonth.from(part.start().atOffset(ZoneOffset.UTC)));
                if (claim(open, ++number)) {
                    for (Interval.Length length : Interval.Length.values()) {
                        add(open, length, part);
                    }
                }
            }
            Database.commit(Objects.requireNonNull(connection));
            partsWritten = number;
        } catch (SQLException | IOException | RuntimeException e) {
            close();
            boolean unused = openMonth != null && folder.setAsideIfDamaged(file(openMonth), e);
            throw e;
        }
    }

    /** False for a part that is in the sums already, from a write that failed only after its commit. */
    private boolean claim(Connection open, long part) throws SQLException, IOException {
        boolean added = !Database.query(
                        open, row -> true, "SELECT 1 FROM last_part WHERE writer = ? AND part >= ?", writer, part)
                .isEmpty();
        if (!added) {
            Database.update(open, "MERGE INTO last_part VALUES (0, ?, ?)", writer, part);
        }
        return !added;
    }

    private Connection writing(YearMonth month) throws SQLException, IOException {
        if (connection != null && !month.equals(openMonth)) {
            Database.commit(connection);
            close();
        }
        if (connection == null) {
            openMonth = month;
            connection = openToWrite(month);
        }
        return connection;
    }

    private Connection openToWrite(YearMonth month) throws SQLException, IOException {
        if (probed.add(month)) {
            Database.probe(file(month), FORMAT);
        }
        return Database.open(file(month), FORMAT, SCHEMA);
    }

    private static void add(Connection open, Interval.Length length, Interval part) throws SQLException, IOException {
        long startS = length.startOf(part.start()).getEpochSecond();
        long passage = SampleBlock.microsOf(part.passage());
        Interval sum = Database.query(
                        open,
                        row -> interval(row, point -> true),
                        "SELECT * FROM " + table(length) + " WHERE start_s = ? AND passage_micros = ?",
                        startS,
                        passage)
                .stream()
                .reduce(part, (more, stored) -> stored.plus(more));
        Database.update(open, "MERGE INTO " + table(length) + " VALUES (?, ?, ?)", startS, passage, pack(sum));
    }

    /** The intervals of one month that overlap a time. */
    synchronized List<Interval> read(
            YearMonth month, Instant from, Instant to, Interval.Length length, Predicate<String> points)
            throws SQLException, IOException {
        if (Files.notExists(file(month))) {
            return List.of();
        }
        try (Connection open = inUse(file(month)) ? openToWrite(month) : Database.openFinished(file(month), FORMAT)) {
            return Database.query(
                    open,
                    row -> interval(row, points),
                    "SELECT * FROM " + table(length)
                            + " WHERE start_s >= ? AND start_s < ? ORDER BY start_s, passage_micros",
                    length.startOf(from).getEpochSecond(),
                    to.getEpochSecond() + Integer.signum(to.getNano()));
        } catch (SQLException | IOException | RuntimeException e) {
            if (month.equals(openMonth)) {
                close();
            }
            if (folder.setAsideIfDamaged(file(month), e)) {
                return List.of();
            }
            throw e;
        }
    }

    List<YearMonth> months() throws IOException {
        return DataFolder.list(folder.statistics()).stream()
                .map(path -> NAME.matcher(DataFolder.name(path)))
                .filter(Matcher::matches)
                .map(name -> YearMonth.parse(name.group(1)))
                .toList();
    }

    /** Whether a file is being written, or is the newest and so may be soon. */
    synchronized boolean inUse(Path file) throws IOException {
        List<YearMonth> months = months();
        return (openMonth != null && file.equals(file(openMonth)))
                || (!months.isEmpty() && file.equals(file(months.get(months.size() - 1))));
    }

    synchronized void delete(YearMonth month) throws IOException {
        if (month.equals(openMonth)) {
            close();
        }
        Files.deleteIfExists(file(month));
    }

    static Instant start(YearMonth month) {
        return month.atDay(1).atStartOfDay().toInstant(ZoneOffset.UTC);
    }

    private Path file(YearMonth month) {
        return folder.statistics().resolve(month + Database.SUFFIX);
    }

    private static String table(Interval.Length length) {
        return length == Interval.Length.MINUTE ? "minutes" : "hours";
    }

    /** The index keeps its full precision, so that none is rounded across a limit. */
    static byte[] pack(Interval interval) {
        ByteBuffer out = ByteBuffer.allocate(interval.points().keySet().stream()
                .mapToInt(point -> Names.mostBytes(point) + SUMMARY_BYTES)
                .sum());
        interval.points().forEach((point, stress) -> {
            Names.put(out, point);
            out.putFloat((float) stress.seconds())
                    .putFloat((float) stress.minMpa())
                    .putFloat((float) stress.maxMpa());
            out.putFloat((float) stress.meanMpa()).putFloat((float) stress.sdMpa());
            out.putDouble(stress.peakIndex()).putLong(stress.peakMicros());
        });
        return Checked.seal(out.array(), out.position());
    }

    private static Interval interval(ResultSet row, Predicate<String> wanted) throws SQLException, IOException {
        return new Interval(
                Instant.ofEpochSecond(row.getLong(1)),
                Instant.EPOCH.plusNanos(row.getLong(2) * 1000),
                Checked.read(row.getBytes(3), in -> points(in, wanted)));
    }

    static Map<String, StressSummary> points(ByteBuffer in, Predicate<String> wanted) {
        Map<String, StressSummary> points = new LinkedHashMap<>();
        while (in.hasRemaining()) {
            String point = Names.get(in);
            StressSummary stress = new StressSummary(
                    in.getFloat(),
                    in.getFloat(),
                    in.getFloat(),
                    in.getFloat(),
                    in.getFloat(),
                    in.getDouble(),
                    in.getLong());
            if (wanted.test(point)) {
                points.put(point, stress);
            }
        }
        return points;
    }

    @Override
    public synchronized void close() {
        Database.close(connection);
        connection = null;
    }
}
