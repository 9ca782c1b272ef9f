package hmsice.acquisition;

import hmsice.api.Keyword;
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
}
