package hmsice.rules.polaris;

import hmsice.api.Keyword;
import org.jspecify.annotations.Nullable;

/**
 * What POLARIS says of some ice.
 *
 * @param rio the lowest that the description allows, which sets the status; null when there is none
 * @param rioLenient the highest that it allows
 * @param speedLimitKn NaN except at elevated risk, the one level for which the circular gives a speed
 * @param glacial whether glacial ice is present, for which the circular has no risk value
 */
public record Rating(
        @Nullable Integer rio, @Nullable Integer rioLenient, Status status, double speedLimitKn, boolean glacial) {
    public enum Status implements Keyword {
        NORMAL,
        ELEVATED,
        SPECIAL,
        UNKNOWN,
        LAND,
        OUTSIDE
    }

    static Rating none(Status status, boolean glacial) {
        return new Rating(null, null, status, Double.NaN, glacial);
    }
}
