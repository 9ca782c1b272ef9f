package hmsice.polaris;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import hmsice.api.bus.Topic;
import hmsice.polaris.passage.Disagreement;
import hmsice.polaris.speed.SpeedAdvice;
import hmsice.rules.polaris.Rating;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * POLARIS at the ship, every second.
 *
 * @param ahead the nearest ice on the course that is rated worse than normal, or not at all, and otherwise than here
 * @param chart changes whenever the chart in use does; empty without one
 */
record PolarisState(
        Instant time,
        @JsonUnwrapped Rating rating,
        @Nullable Ahead ahead,
        SpeedAdvice advice,
        @Nullable Disagreement disagreement,
        String chart,
        boolean chartOutdated) {
    static final Topic<PolarisState> TOPIC = Topic.state("polaris", PolarisState.class);

    record Ahead(double distanceNm, @JsonUnwrapped Rating rating) {}
}
