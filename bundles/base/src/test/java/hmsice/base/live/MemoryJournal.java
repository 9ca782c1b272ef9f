package hmsice.base.live;

import hmsice.api.journal.Journal;
import hmsice.api.journal.JournalEntry;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;

/** A journal whose disk can be made to hang. */
final class MemoryJournal implements Journal {
    final List<JournalEntry> entries = new CopyOnWriteArrayList<>();
    CompletableFuture<Void> disk = CompletableFuture.completedFuture(null);

    @Override
    public CompletableFuture<Void> append(JournalEntry entry) {
        entries.add(entry);
        return disk;
    }

    @Override
    public List<JournalEntry> read(String kind, Instant from, Instant to, int limit) {
        throw new UnsupportedOperationException();
    }
}
