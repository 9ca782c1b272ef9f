package hmsice.nmea.data;

import hmsice.api.journal.JournalEntry;
import hmsice.api.voyage.ShipData;
import hmsice.api.voyage.TrackPoint;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** Decides when the ship's position goes into the journal (2.2.2). */
public final class TrackLog {
    private static final Duration IN_PASSAGE = Duration.ofSeconds(10);
    private static final Duration OTHERWISE = Duration.ofSeconds(60);

    private Instant storedAt = Instant.EPOCH;

    public Optional<JournalEntry> due(ShipData data, boolean inPassage) {
        Instant now = data.time();
        if (now.isBefore(storedAt.plus(inPassage ? IN_PASSAGE : OTHERWISE))) {
            return Optional.empty();
        }
        Optional<TrackPoint> point = TrackPoint.of(data, now);
        if (point.isPresent()) {
            storedAt = now;
        }
        return point.map(known -> JournalEntry.of(now, TrackPoint.KIND, JournalEntry.SYSTEM, known));
    }
}
