package hmsice.installer.manage;

import hmsice.api.Keyword;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What has been decided for one feature.
 *
 * @param build the name of the file to run, as {@link Library} gives it
 * @param previous the one that a roll-back returns to
 * @param shippedVersion the distribution's version when the build was chosen; a different one now means an upgrade
 * @param updatedAt when the build replaced the previous one; null after a roll-back
 */
record Choice(
        Wish wish,
        String build,
        @Nullable String previous,
        @Nullable String shippedVersion,
        @Nullable Instant updatedAt,
        @Nullable String changedBy,
        @Nullable Instant changedAt) {
    enum Wish implements Keyword {
        ENABLED,
        DISABLED,
        REMOVED
    }

    static Choice initial(Wish wish, String build) {
        return new Choice(wish, build, null, null, null, null, null);
    }

    Choice wishing(Wish other) {
        return new Choice(other, build, previous, shippedVersion, updatedAt, changedBy, changedAt);
    }

    Choice updatedTo(String other, Instant now) {
        return other.equals(build) ? this : new Choice(wish, other, build, shippedVersion, now, changedBy, changedAt);
    }

    /** {@code wayForward} is what a further roll-back returns to; a version that failed is none. */
    Choice rolledBackTo(String other, @Nullable String wayForward) {
        return new Choice(wish, other, wayForward, shippedVersion, null, changedBy, changedAt);
    }

    Choice made(String who, Instant now, @Nullable String shippedNow) {
        return new Choice(wish, build, previous, shippedNow, updatedAt, who, now);
    }
}
