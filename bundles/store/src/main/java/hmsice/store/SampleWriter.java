package hmsice.store;

import hmsice.api.samples.SampleBlock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Appends blocks to the newest sample file, and moves on to another when that is large, old or left idle. */
final class SampleWriter implements Sink<SampleBlock> {
    private static final Duration LONGEST_FILE = Duration.ofHours(1);
    private static final Duration IDLE_AFTER = Duration.ofSeconds(5);

    private final DataFolder folder;
    private final long fileBytes;
    private @Nullable SampleFile file;
    private @Nullable Connection connection;
    private Instant openedAt = Instant.MIN;
    private Instant writtenAt = Instant.MIN;
    private boolean committed;
    private volatile long firstUnfinished = Long.MAX_VALUE;

    SampleWriter(DataFolder folder, long fileBytes) {
        this.folder = folder;
        this.fileBytes = fileBytes;
    }

    @Override
    public synchronized void write(List<SampleBlock> blocks) throws SQLException, IOException {
        writtenAt = folder.clock().instant();
        if (file == null || connection == null) {
            file = nextFile();
            committed = false;
            firstUnfinished = file.number();
            connection = file.connect();
            openedAt = writtenAt;
        }
        for (SampleBlock block : BlockJoiner.join(blocks)) {
            SampleFile.insert(connection, block.startMicros(), block.micros(block.scans()), PackedBlock.pack(block));
        }
        Database.commit(connection);
        committed = true;
        if (Files.size(file.path()) >= fileBytes || writtenAt.isAfter(openedAt.plus(LONGEST_FILE))) {
            close();
        }
    }

    private SampleFile nextFile() throws IOException {
        // Or each attempt on a full disk would leave a stub.
        if (file != null && !committed) {
            Files.deleteIfExists(file.path());
            return file;
        }
        long last = file == null ? 0 : file.number();
        for (Path each : List.of(folder.samples(), folder.events())) {
            last = Math.max(
                    last,
                    SampleFile.in(each).stream()
                            .mapToLong(SampleFile::number)
                            .max()
                            .orElse(0));
        }
        return SampleFile.open(folder.samples(), last + 1);
    }

    /** Whether a file that has been listed will be written no more. */
    boolean finished(SampleFile listed) {
        return listed.number() < firstUnfinished;
    }

    synchronized void closeIfIdle() {
        if (folder.clock().instant().isAfter(writtenAt.plus(IDLE_AFTER))) {
            close();
        }
    }

    @Override
    public synchronized void close() {
        Database.close(connection);
        connection = null;
        if (committed) {
            firstUnfinished = Long.MAX_VALUE;
        }
    }
}
