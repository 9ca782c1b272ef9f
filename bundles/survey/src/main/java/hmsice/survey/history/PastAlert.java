package hmsice.survey.history;

import hmsice.api.Json;
import hmsice.api.Text;
import hmsice.api.archive.Archive;
import hmsice.api.journal.JournalEntry;
import hmsice.api.monitor.Advice;
import hmsice.api.monitor.Alert;
import hmsice.api.monitor.AlertKind;
import hmsice.api.ship.Place;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An alert from its raising until it left the list, shown at its worst.
 *
 * @param points every point it named, the worst first
 * @param announcedAt each time it was announced
 * @param peakAt when the peak index was shown; its raising where it has no index
 * @param endedAt when its cause last ended; null while that stands
 */
public record PastAlert(
        String id,
        AlertKind kind,
        AlertKind.Priority priority,
        Instant raisedAt,
        Text title,
        @Nullable Place place,
        List<String> points,
        double peakIndex,
        Instant peakAt,
        Text danger,
        List<Advice> advice,
        List<Instant> announcedAt,
        List<Acknowledgement> acknowledgements,
        @Nullable Instant endedAt) {
    public static final Comparator<PastAlert> WORST_FIRST = Comparator.comparing(PastAlert::priority)
            .thenComparingDouble(PastAlert::peakIndex)
            .reversed();

    /** How long after a span an acknowledgement is looked for. */
    private static final Duration FOLLOWED_FOR = Duration.ofDays(7);

    public record Acknowledgement(String who, Instant time) {}

    /** Those announced in a span, oldest first. */
    public static List<PastAlert> in(Archive archive, Span span) throws IOException {
        AlertTally tally = new AlertTally(span);
        for (JournalEntry entry : Entries.in(
                archive,
                List.of(Archive.ALERT, Archive.ALERT_PEAK),
                new Span(span.from(), span.to().plus(FOLLOWED_FOR)))) {
            tally.note(entry.time(), Json.read(entry.data(), Alert.class));
        }
        return tally.alerts();
    }

    public static long count(List<PastAlert> alerts, AlertKind... kinds) {
        return alerts.stream()
                .filter(alert -> List.of(kinds).contains(alert.kind()))
                .count();
    }

    public boolean ofLoad() {
        return kind == AlertKind.WARNING || kind == AlertKind.ALARM;
    }
}
