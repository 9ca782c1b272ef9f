package hmsice.api.monitor;

import hmsice.api.Keyword;
import hmsice.api.Text;
import org.jspecify.annotations.Nullable;

/**
 * A point now. Numbers that are not known are NaN, and null in JSON.
 *
 * @param index the greatest since the previous state
 * @param stressMpa the signed stress behind that index
 * @param recentPeak the greatest index of the last minute
 * @param note why it has failed, or what limits a point that works
 */
public record PointState(
        String point,
        Status status,
        double index,
        double stressMpa,
        double recentPeak,
        double passagePeak,
        @Nullable Text note) {
    public enum Status implements Keyword {
        OK,
        FAILED,
        /** Waiting for its zero or first samples. */
        ZEROING,
        /** No passage is running. */
        OFF
    }
}
