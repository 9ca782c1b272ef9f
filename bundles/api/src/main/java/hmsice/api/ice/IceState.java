package hmsice.api.ice;

import hmsice.api.bus.Topic;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/**
 * The ice at the ship and ahead, every second. Ask through an {@link IceFeed}, which minds its age.
 *
 * @param ahead the chart along the present course, nearest first; empty without a course or a chart
 * @param aheadOutdated whether that chart is undated or too old to rely on
 * @param airTemperatureC as entered by the crew, else NaN; sensors' values are in the ship's data
 */
public record IceState(
        Instant time,
        IceReport here,
        List<Stretch> ahead,
        boolean aheadOutdated,
        double airTemperatureC,
        double waterTemperatureC) {
    public static final Topic<IceState> TOPIC = Topic.state("ice", IceState.class);

    private static final Duration LIFE = Duration.ofSeconds(15);

    /** Like ice between two distances from the ship. */
    public record Stretch(double fromNm, double toNm, Ice ice) {}

    public boolean isFresh(Instant now) {
        return now.isBefore(time.plus(LIFE));
    }
}
