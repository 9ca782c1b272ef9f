package hmsice.store;

import hmsice.api.Threads;
import hmsice.api.archive.Archive;
import hmsice.api.archive.Interval;
import hmsice.api.journal.JournalEntry;
import hmsice.api.samples.SampleBlock;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The files of one record, read on threads of its own because a caller's might be interrupted. */
class RecordFiles implements Archive, AutoCloseable {
    private static final int INTERVALS_A_READ = 360;

    private final DataFolder folder;
    private final JournalFile journal;
    private final SampleFiles samples;
    private final StatisticsFiles statistics;
    private final ExecutorService readers = Executors.newCachedThreadPool(Threads.named("record-reader"));

    RecordFiles(DataFolder folder) {
        this.folder = folder;
        journal = new JournalFile(folder);
        samples = new SampleFiles(folder);
        statistics = new StatisticsFiles(folder);
    }

    DataFolder folder() {
        return folder;
    }

    JournalFile journal() {
        return journal;
    }

    SampleFiles sampleFiles() {
        return samples;
    }

    StatisticsFiles statistics() {
        return statistics;
    }

    @Override
    public List<JournalEntry> read(String kind, Instant from, Instant to, int limit) throws IOException {
        return apart(() -> journal.read(kind, from, to, limit));
    }

    @Override
    public List<Numbered> after(long id, int limit) throws IOException {
        return apart(() -> journal.after(id, limit));
    }

    @Override
    public void samples(Instant from, Instant to, Predicate<String> channels, Consumer<SampleBlock> reader)
            throws IOException {
        Repeats repeats = new Repeats();
        for (SampleFile file : samples.overlapping(from, to).values()) {
            Optional<SampleFile.Row> next = Optional.empty();
            do {
                Optional<SampleFile.Row> resume = next;
                SampleFiles.Batch batch = apart(() -> samples.read(file, from, to, channels, resume));
                batch.blocks().forEach(block -> repeats.newPartOf(block).ifPresent(reader));
                next = batch.next();
            } while (next.isPresent());
        }
    }

    @Override
    public void intervals(
            Instant from, Instant to, Interval.Length length, Predicate<String> points, Consumer<Interval> reader)
            throws IOException {
        for (YearMonth month : statistics.months()) {
            Instant end = Collections.min(List.of(to, StatisticsFiles.start(month.plusMonths(1))));
            Instant start = Collections.max(List.of(from, StatisticsFiles.start(month)));
            while (start.isBefore(end)) {
                Instant first = start;
                Instant last = Collections.min(
                        List.of(end, length.startOf(start).plusSeconds((long) INTERVALS_A_READ * length.seconds())));
                apart(() -> statistics.read(month, first, last, length, points)).forEach(reader);
                start = last;
            }
        }
    }

    @Override
    public Usage usage() throws IOException {
        long samplesBytes = 0;
        long longTermBytes = 0;
        List<String> setAside = new ArrayList<>();
        for (Path file : folder.files()) {
            // Zero for a file that has gone since it was listed.
            long bytes = file.toFile().length();
            boolean rolling = file.startsWith(folder.samples()) && !DataFolder.isSetAside(file);
            samplesBytes += rolling ? bytes : 0;
            longTermBytes += rolling ? 0 : bytes;
            if (DataFolder.isSetAside(file)) {
                setAside.add(folder.root().relativize(file).toString());
            }
        }
        Instant oldest = SampleFile.in(folder.samples()).stream()
                .filter(SampleFile::sealed)
                .map(SampleFile::from)
                .min(Comparator.naturalOrder())
                .orElse(null);
        return new Usage(samplesBytes, longTermBytes, oldest, setAside);
    }

    /** Fills a folder with copies of the files that may change, and links to those that never will. */
    void snapshot(Path target, boolean running) throws IOException {
        apart(() -> {
            synchronized (samples) {
                for (Path file : folder.files()) {
                    Path copy = target.resolve(folder.root().relativize(file));
                    Files.createDirectories(copy.resolveSibling(""));
                    if (!DataFolder.isSetAside(file) && !DataFolder.name(file).matches("(journal|\\d.*)\\.mv\\.db")) {
                        continue;
                    }
                    if (!mayChange(file)) {
                        Files.createSymbolicLink(copy, file.toAbsolutePath());
                    } else if (running) {
                        Database.copyInUse(file, copy);
                    } else {
                        // Not Files.copy, which would keep the permissions of a read-only home.
                        try (OutputStream out = Files.newOutputStream(copy)) {
                            Files.copy(file, out);
                        }
                    }
                }
            }
            return true;
        });
    }

    private boolean mayChange(Path file) throws IOException {
        return file.equals(folder.journal())
                || SampleFile.isOpen(file)
                || (file.startsWith(folder.statistics()) && statistics.inUse(file));
    }

    private <T> T apart(Callable<T> work) throws IOException {
        try {
            return readers.submit(work).get();
        } catch (ExecutionException | RejectedExecutionException e) {
            throw new IOException("the record cannot be read: " + WriteQueue.reason(e), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("interrupted while reading the record", e);
        }
    }

    @Override
    public void close() {
        Threads.stop(readers);
        journal.close();
        statistics.close();
    }
}
