package hmsice.api.archive;

import hmsice.api.journal.JournalEntry;
import hmsice.api.monitor.Passage;
import hmsice.api.samples.SampleBlock;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/** A home's record, for reading. The running system's is a service; {@link Archives} opens any home's. */
@ProviderType
public interface Archive {
    /** How long before and after a warning or alarm its samples are kept for years. */
    Duration AROUND_ALERT = Duration.ofSeconds(30);

    /** Journal kind of each change of an alert. */
    String ALERT = "alert";
    /** Journal kind of a warning or alarm whose peak has risen with no new announcement. */
    String ALERT_PEAK = "alert-peak";
    /** Journal kind of the {@link Ship} as it was when a passage began or was resumed. */
    String SETUP = "setup";

    /** Journal kind of a {@link Resumed}. */
    String PASSAGE_RESUMED = "passage-resumed";

    /** Journal kind of scans that were never monitored. */
    String GAP = "gap";

    /** Journal kind of a time in which the chain gave no current results. */
    String STALL = "stall";

    /** Journal kind of what was monitored, and could not be kept. */
    String NOT_STORED = "not-stored";

    String SYSTEM_STARTED = "system-started";
    String SYSTEM_STOPPED = "system-stopped";

    /** A passage that goes on after a restart, with the zeros of the channels that have come back. */
    record Resumed(Passage passage, Map<String, Double> zeros) {}

    /** An entry with its place in the order of writing. */
    record Numbered(long id, JournalEntry entry) {}

    /**
     * What is on disk.
     *
     * @param samplesFrom the oldest of the rolling samples; null if there are none
     * @param setAside damaged files that are kept for a technician
     */
    record Usage(
            long samplesBytes, long longTermBytes, @Nullable Instant samplesFrom, List<String> setAside) {}

    /** As {@link Journal#read}. */
    List<JournalEntry> read(String kind, Instant from, Instant to, int limit) throws IOException;

    /** The next entries written after one, whatever times they carry. */
    List<Numbered> after(long id, int limit) throws IOException;

    /** Passes on the stored scans of the wanted channels from one time up to another, in order of each block's start. */
    void samples(Instant from, Instant to, Predicate<String> channels, Consumer<SampleBlock> reader) throws IOException;

    /** Passes on the wanted points' statistics for each interval that overlaps a time, oldest first. */
    void intervals(
            Instant from, Instant to, Interval.Length length, Predicate<String> points, Consumer<Interval> reader)
            throws IOException;

    Usage usage() throws IOException;
}
