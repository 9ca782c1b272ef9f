package hmsice.nmea.sentence;

import hmsice.api.voyage.Measure;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What one sentence tells. It holds only values that are possible. */
public final class Observation {
    private static final double FULL_CIRCLE_DEG = 360;

    private final Sentence sentence;
    private final Map<Measure, Double> values = new EnumMap<>(Measure.class);
    private @Nullable Instant time;
    private @Nullable Duration timeOfDay;
    private boolean secondHandHeading;

    Observation(Sentence sentence) {
        this.sentence = sentence;
    }

    public Sentence sentence() {
        return sentence;
    }

    public Map<Measure, Double> values() {
        return Collections.unmodifiableMap(values);
    }

    /** Null when the sentence has no time, or no date is known yet. */
    public @Nullable Instant time() {
        return time;
    }

    public @Nullable Duration timeOfDay() {
        return timeOfDay;
    }

    /** Whether it is a true heading from a magnetic compass or a speed log, which any gyro should outrank. */
    public boolean isSecondHand(Measure measure) {
        return secondHandHeading && measure == Measure.HEADING_DEG;
    }

    public boolean isEmpty() {
        return values.isEmpty() && time == null;
    }

    /** The first possible value of a measure stands. */
    void put(Measure measure, double value) {
        if (measure.isPossible(value)) {
            boolean north = value == FULL_CIRCLE_DEG && measure.key().endsWith("_deg");
            values.putIfAbsent(measure, north ? 0 : value + 0.0);
        }
    }

    void putSecondHandHeading(double headingDeg) {
        put(Measure.HEADING_DEG, headingDeg);
        secondHandHeading = true;
    }

    void at(Duration timeOfDay, @Nullable Instant time) {
        this.timeOfDay = timeOfDay;
        this.time = time;
    }
}
