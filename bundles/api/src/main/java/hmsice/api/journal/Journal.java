package hmsice.api.journal;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.osgi.annotation.versioning.ProviderType;

/** Reads and adds to the record. Publishing on {@code Topics.JOURNAL} adds to it as well, and never waits. */
@ProviderType
public interface Journal {
    /** Completes once the entry is on disk. While the disk fails the entry waits in memory, so wait with a limit. */
    CompletableFuture<Void> append(JournalEntry entry);

    /** The newest {@code limit} entries of a kind (all kinds if empty) from one time up to another, oldest first. */
    List<JournalEntry> read(String kind, Instant from, Instant to, int limit) throws IOException;
}
