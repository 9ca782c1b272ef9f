package hmsice.store;

import hmsice.api.archive.Archive;
import hmsice.api.samples.SampleBlock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The rolling samples, and the minutes around alerts that outlive them under the same file number. Whatever reads,
 * renames or removes one of these files holds this object's lock; the writer never needs it.
 */
final class SampleFiles {
    private static final int BATCH_BYTES = 4 << 20;
    private static final long AROUND_MICROS = TimeUnit.MICROSECONDS.convert(Archive.AROUND_ALERT);
    private static final String DRAFT = "draft";

    /** The times of warnings and alarms from one time up to another. */
    interface AlertTimes {
        List<Instant> between(Instant from, Instant to) throws SQLException, IOException;
    }

    /** Blocks read in one go, and the start from which to read on; empty at the end of the file. */
    record Batch(List<SampleBlock> blocks, Optional<SampleFile.Row> next) {}

    private final DataFolder folder;

    SampleFiles(DataFolder folder) {
        this.folder = folder;
    }

    /** For each number, the file that has most. */
    synchronized Map<Long, SampleFile> overlapping(Instant from, Instant to) throws IOException {
        TreeMap<Long, SampleFile> files = new TreeMap<>();
        for (Path each : List.of(folder.events(), folder.samples())) {
            SampleFile.in(each).stream()
                    .filter(file -> file.from().isBefore(to) && file.to().isAfter(from))
                    .forEach(file -> files.put(file.number(), file));
        }
        return files;
    }

    /** Reads from a file's first block in the time, or on from where the last batch ended. */
    synchronized Batch read(
            SampleFile listed, Instant from, Instant to, Predicate<String> channels, Optional<SampleFile.Row> resume)
            throws SQLException, IOException {
        SampleFile file =
                Files.exists(listed.path()) ? listed : overlapping(from, to).get(listed.number());
        List<SampleBlock> blocks = new ArrayList<>();
        if (file == null) {
            return new Batch(blocks, Optional.empty());
        }
        long fromMicros = SampleBlock.microsOf(from);
        long toMicros = SampleBlock.microsOf(to);
        try (Connection connection = file.connect()) {
            long held = 0;
            long lastStart = Long.MIN_VALUE;
            for (SampleFile.Row row : SampleFile.rows(connection, fromMicros, toMicros)) {
                if (resume.isPresent() && row.startMicros() < resume.get().startMicros()) {
                    continue;
                }
                if (held > BATCH_BYTES && row.startMicros() > lastStart) {
                    return new Batch(blocks, Optional.of(row));
                }
                lastStart = row.startMicros();
                SampleBlock block = PackedBlock.unpack(SampleFile.packed(connection, row), channels)
                        .orElse(null);
                if (block != null && block.scanAt(fromMicros) < block.scanAt(toMicros)) {
                    blocks.add(block.part(block.scanAt(fromMicros), block.scanAt(toMicros), block.sequence()));
                    held += (long) block.scans() * block.channels().size() * Float.BYTES;
                }
            }
        } catch (SQLException | IOException | RuntimeException e) {
            if (!folder.setAsideIfDamaged(file.path(), e)) {
                throw e;
            }
            // The minutes around alerts have a file of their own, which may be whole.
            return read(file, from, to, channels, resume);
        }
        return new Batch(blocks, Optional.empty());
    }

    /**
     * Keeps the minutes around alerts, then replaces the file with a compact one. Each step can be repeated after a
     * crash. A file with blocks that end after {@code settled} is left, since an alert may yet need them.
     */
    synchronized void seal(SampleFile file, AlertTimes alerts, Instant settled) throws SQLException, IOException {
        Optional<List<SampleFile.Row>> rows = unlessDamaged(file, () -> {
            file.probe();
            try (Connection connection = file.connect()) {
                return SampleFile.rows(connection, Long.MIN_VALUE, Long.MAX_VALUE);
            }
        });
        if (rows.isEmpty() || rows.get().isEmpty()) {
            Files.deleteIfExists(file.path());
            return;
        }
        SampleFile sealed = SampleFile.sealed(folder.samples(), file.number(), rows.get());
        // Blocks from the future were stamped by a clock that has since been set back.
        if (sealed.to().isAfter(settled)
                && sealed.to().isBefore(folder.clock().instant().plus(Archive.AROUND_ALERT))) {
            return;
        }
        TreeSet<Long> times =
                alerts
                        .between(
                                sealed.from().minus(Archive.AROUND_ALERT),
                                sealed.to().plus(Archive.AROUND_ALERT))
                        .stream()
                        .map(SampleBlock::microsOf)
                        .collect(Collectors.toCollection(TreeSet::new));
        List<SampleFile.Row> kept = rows.get().stream()
                .filter(row -> !times.subSet(row.startMicros() - AROUND_MICROS, row.endMicros() + AROUND_MICROS)
                        .isEmpty())
                .toList();
        Optional<Boolean> unused = unlessDamaged(file, () -> {
            if (!kept.isEmpty()) {
                keep(file, kept);
            }
            compact(file, sealed);
            return true;
        });
    }

    private interface Work<T> {
        T run() throws SQLException, IOException;
    }

    private <T> Optional<T> unlessDamaged(SampleFile file, Work<T> work) throws SQLException, IOException {
        try {
            return Optional.of(work.run());
        } catch (SQLException | IOException | RuntimeException e) {
            if (folder.setAsideIfDamaged(file.path(), e)) {
                return Optional.empty();
            }
            throw e;
        }
    }

    private void keep(SampleFile file, List<SampleFile.Row> rows) throws SQLException, IOException {
        SampleFile draft = new SampleFile(
                folder.events().resolve(DRAFT + Database.SUFFIX), file.number(), false, file.from(), file.to());
        Files.deleteIfExists(draft.path());
        try (Connection from = file.connect();
                Connection to = draft.connect()) {
            for (SampleFile.Row row : rows) {
                SampleFile.insert(to, row.startMicros(), row.endMicros(), SampleFile.packed(from, row));
                to.commit();
            }
        }
        compact(draft, SampleFile.sealed(folder.events(), file.number(), rows));
    }

    /** Each commit left spent pages in the open file; the copy has none. */
    private static void compact(SampleFile open, SampleFile sealed) throws SQLException, IOException {
        Path draft = sealed.path().resolveSibling(DRAFT);
        try {
            // H2 replaces the file it compacts before the new one is surely on disk, so it is given a copy.
            Files.copy(open.path(), draft, StandardCopyOption.REPLACE_EXISTING);
            Database.compact(draft);
            DataFolder.force(draft);
            Files.move(draft, sealed.path(), StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
        DataFolder.force(sealed.path().toAbsolutePath().resolveSibling(""));
        Files.delete(open.path());
    }

    synchronized void delete(SampleFile file) throws IOException {
        Files.deleteIfExists(file.path());
    }
}
