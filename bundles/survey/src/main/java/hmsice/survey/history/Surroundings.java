package hmsice.survey.history;

import hmsice.api.Json;
import hmsice.api.Text;
import hmsice.api.archive.Archive;
import hmsice.api.ice.IceReport;
import hmsice.api.journal.JournalEntry;
import hmsice.api.voyage.TrackPoint;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where the ship was and in what ice. Either is null where the record does not know. */
public record Surroundings(
        @Nullable TrackPoint track, @Nullable Text ice) {
    private static final Duration NEAR = Duration.ofMinutes(2);

    public static Surroundings at(Archive archive, Instant time) throws IOException {
        Optional<JournalEntry> fix = Entries.in(archive, TrackPoint.KIND, Span.around(time, NEAR)).stream()
                .min(Comparator.comparing(
                        entry -> Duration.between(entry.time(), time).abs()));
        // A report from before the last start may have lapsed while nobody was there to say so.
        Instant since = Entries.newest(archive, Archive.SYSTEM_STARTED, Instant.MIN, time)
                .map(JournalEntry::time)
                .orElse(Instant.MIN);
        Optional<JournalEntry> ice = Entries.newest(archive, IceReport.KIND, since, time);
        return new Surroundings(
                fix.isEmpty() ? null : Json.read(fix.get().data(), TrackPoint.class),
                ice.isEmpty() ? null : iceOf(ice.get()));
    }

    public static Text iceOf(JournalEntry report) throws IOException {
        return Json.read(report.data().path("summary"), Text.class);
    }
}
