package hmsice.api.voyage;

import java.time.Instant;

/**
 * One value of the ship's data. Both times are by the system's clock.
 *
 * @param input the id of the port it came from
 * @param derived whether it was worked out from other values
 */
public record Reading(double value, Instant time, Instant staleAt, String input, boolean derived) {
    public boolean isFresh(Instant now) {
        return now.isBefore(staleAt);
    }
}
