package hmsice.acquisition;

import com.fasterxml.jackson.annotation.JsonProperty;
import hmsice.api.Keyword;
import hmsice.api.Text;
import java.time.Instant;

/**
 * One calibration of a channel, as it is stored and journalled. The three readings are as found.
 *
 * @param shuntOhm NaN for a known load
 * @param expectedUe the step that the shunt or load should give
 * @param beforeUe the step that the channel gave
 * @param afterUe that same step under the correction the channel was left with
 */
record Calibration(
        String channel,
        String instrument,
        String serialNumber,
        Instant time,
        String who,
        Method method,
        double shuntOhm,
        double unloadedUe,
        double loadedUe,
        double releasedUe,
        double expectedUe,
        double beforeUe,
        double afterUe,
        Correction before,
        Correction after) {
    enum Method implements Keyword {
        SHUNT,
        KNOWN_LOAD
    }

    /** For the ship's log. */
    @JsonProperty(access = JsonProperty.Access.READ_ONLY)
    Text summary() {
        return new Text(
                        "%s: a step of %.1f µε read %.1f µε before and %.1f µε after; gain %.4f",
                        "%s：%.1f µε 的应有变化，校准前读数 %.1f µε，校准后 %.1f µε；增益 %.4f")
                .with(channel, expectedUe, beforeUe, afterUe, after.gain());
    }
}
