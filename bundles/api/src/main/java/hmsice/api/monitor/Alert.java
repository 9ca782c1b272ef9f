package hmsice.api.monitor;

import hmsice.api.Text;
import hmsice.api.ship.Place;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An alert as the crew sees it. Until it is acknowledged it shows the worst that has happened.
 *
 * @param announcement rises each time the alert is announced; an acknowledgement names the one that was seen
 * @param peakIndex NaN where none applies
 */
public record Alert(
        String id,
        AlertKind kind,
        AlertKind.Priority priority,
        AlertState state,
        long announcement,
        Instant raisedAt,
        Instant changedAt,
        Text title,
        @Nullable Place place,
        List<String> points,
        double peakIndex,
        Text danger,
        List<Advice> advice,
        @Nullable String acknowledgedBy) {}
