package hmsice.survey.history;

import hmsice.api.archive.Archive;
import hmsice.api.journal.JournalEntry;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Short ways to read the journal. */
public final class Entries {
    private Entries() {}

    public static List<JournalEntry> all(Archive archive, String kind) throws IOException {
        return in(archive, kind, new Span(Instant.MIN, Instant.MAX));
    }

    public static List<JournalEntry> in(Archive archive, String kind, Span span) throws IOException {
        return archive.read(kind, span.from(), span.to(), Integer.MAX_VALUE);
    }

    /** Of several kinds, oldest first. */
    public static List<JournalEntry> in(Archive archive, List<String> kinds, Span span) throws IOException {
        List<JournalEntry> entries = new ArrayList<>();
        for (String kind : kinds) {
            entries.addAll(in(archive, kind, span));
        }
        entries.sort(Comparator.comparing(JournalEntry::time));
        return entries;
    }

    public static Optional<JournalEntry> newest(Archive archive, String kind, Instant from, Instant to)
            throws IOException {
        return archive.read(kind, from, to, 1).stream().findFirst();
    }
}
