package hmsice.installer.manage;

import hmsice.api.Keyword;
import hmsice.api.Text;
import hmsice.api.plugin.Features;
import hmsice.api.plugin.Notation;
import hmsice.installer.trust.Descriptor;
import hmsice.installer.trust.Licences;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Everything that the page and {@code feature list} show. */
public record Overview(List<Row> features, List<Licences.Held> licences, int imo, boolean safe) {
    public enum State implements Keyword {
        ACTIVE,
        STARTING,
        DISABLED,
        /** A notation with no valid licence. */
        AVAILABLE,
        FAILED,
        /** Enabled, but left out by {@code run --safe}. */
        HELD,
        /** Shipped with the distribution, and removed from this home. */
        REMOVED
    }

    /**
     * One feature.
     *
     * @param note why it is in this state, or what last went wrong
     * @param otherVersions on board, newest first
     * @param findings what the ship's layout lacks; known only for a running notation
     */
    public record Row(
            String id,
            String version,
            State state,
            Descriptor.Kind kind,
            Text title,
            @Nullable String notation,
            @Nullable LocalDate licenceExpires,
            @Nullable Text note,
            @Nullable String previousVersion,
            List<String> otherVersions,
            @Nullable List<Notation.Finding> findings,
            @Nullable String changedBy,
            @Nullable Instant changedAt) {}

    Features summary() {
        return new Features(features.stream()
                .map(row -> new Features.Feature(
                        row.id(), row.version(), row.state().key()))
                .toList());
    }
}
