package hmsice.store;

import hmsice.api.samples.SampleBlock;
import hmsice.api.samples.SampleCodec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Raw samples in small database files that are written once. The oldest are deleted to stay within a budget. */
final class SampleFiles implements Sink<SampleBlock> {
    private static final int FORMAT = 1;
    private static final String SCHEMA = """
            CREATE TABLE IF NOT EXISTS blocks (
              id BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
              instrument VARCHAR NOT NULL,
              start_micros BIGINT NOT NULL,
              end_micros BIGINT NOT NULL,
              block VARBINARY NOT NULL)""";
    private static final Pattern NAME = Pattern.compile("(\\d{8,})-.*" + Pattern.quote(Database.SUFFIX));
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'").withZone(ZoneOffset.UTC);
    private static final long LARGEST_FILE_BYTES = 64L << 20;
    private static final int FEWEST_FILES = 8;

    private final Path folder;
    private final long budgetBytes;
    private final SampleCodec codec = new SampleCodec();
    private @Nullable Path file;
    private @Nullable Connection connection;

    SampleFiles(Path folder, long budgetBytes) {
        this.folder = folder;
        this.budgetBytes = budgetBytes;
    }

    @Override
    public void write(List<SampleBlock> blocks) throws SQLException, IOException {
        if (file == null || connection == null) {
            file = nextFile(blocks.get(0).time(0));
            connection = Database.open(file, FORMAT, SCHEMA);
        }
        try (PreparedStatement insert = connection.prepareStatement(
                "INSERT INTO blocks (instrument, start_micros, end_micros, block) VALUES (?, ?, ?, ?)")) {
            for (SampleBlock block : BlockJoiner.join(blocks)) {
                insert.setString(1, block.instrument());
                insert.setLong(2, block.startMicros());
                insert.setLong(3, block.micros(block.scans()));
                insert.setBytes(4, codec.encode(block));
                insert.executeUpdate();
            }
        }
        Database.commit(connection);
        if (Files.size(file) >= fileBytes()) {
            close();
        }
    }

    private long fileBytes() {
        return Math.min(LARGEST_FILE_BYTES, budgetBytes / FEWEST_FILES);
    }

    /** Files are numbered, so that their order holds whatever the clock has done. Room is made for the new one. */
    private Path nextFile(Instant start) throws IOException {
        TreeMap<Long, Path> files = new TreeMap<>();
        try (Stream<Path> all = Files.list(Files.createDirectories(folder))) {
            all.forEach(each -> {
                Matcher name = NAME.matcher(String.valueOf(each.getFileName()));
                if (name.matches()) {
                    files.put(Long.parseLong(name.group(1)), each);
                }
            });
        }
        long bytes = fileBytes();
        for (Path newestFirst : files.descendingMap().values()) {
            long size = Files.size(newestFirst);
            bytes += size;
            // An empty file is left by each attempt to write to a full disk.
            if (bytes > budgetBytes || size == 0) {
                Files.delete(newestFirst);
            }
        }
        long number = files.isEmpty() ? 1 : files.lastKey() + 1;
        return folder.resolve(String.format(Locale.ROOT, "%08d-%s%s", number, STAMP.format(start), Database.SUFFIX));
    }

    @Override
    public void close() {
        Database.close(connection);
        connection = null;
    }
}
