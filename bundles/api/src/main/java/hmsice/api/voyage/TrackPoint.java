package hmsice.api.voyage;

import java.time.Instant;
import java.util.Optional;

/** The data of a journal entry of the kind {@link #KIND}. The position is always known; the rest may be NaN. */
public record TrackPoint(
        double lat,
        double lon,
        double sogKn,
        double cogDeg,
        double headingDeg,
        double depthUnderKeelM,
        double draughtM,
        double airTemperatureC,
        double waterTemperatureC) {
    public static final String KIND = "track";

    /** Empty without a fresh position. */
    public static Optional<TrackPoint> of(ShipData data, Instant now) {
        TrackPoint point = new TrackPoint(
                data.value(Measure.LAT, now),
                data.value(Measure.LON, now),
                data.value(Measure.SOG_KN, now),
                data.value(Measure.COG_DEG, now),
                data.value(Measure.HEADING_DEG, now),
                data.value(Measure.DEPTH_UNDER_KEEL_M, now),
                data.value(Measure.DRAUGHT_M, now),
                data.value(Measure.AIR_TEMPERATURE_C, now),
                data.value(Measure.WATER_TEMPERATURE_C, now));
        return Double.isNaN(point.lat() + point.lon()) ? Optional.empty() : Optional.of(point);
    }
}
