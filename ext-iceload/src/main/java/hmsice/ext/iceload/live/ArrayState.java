package hmsice.ext.iceload.live;

import hmsice.api.bus.Topic;
import hmsice.ext.iceload.solve.Load;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * An array now, four times a second.
 *
 * @param now the heaviest load since the previous state; null while no stress arrives
 * @param lastImpact the heaviest of the latest contact with ice
 */
record ArrayState(
        String array, @Nullable Moment now, @Nullable Moment lastImpact) {
    static final Topic<ArrayState> TOPIC = Topic.state("iceload", ArrayState.class);

    record Moment(Instant time, double index, Load load) {}
}
