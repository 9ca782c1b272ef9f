package hmsice.base.forecast;

import hmsice.api.Keyword;
import hmsice.api.bus.Topic;
import hmsice.api.ship.Place;
import hmsice.statistics.Forecast;
import hmsice.statistics.Horizon;
import java.time.Instant;
import java.util.List;

/**
 * The forecast as it is published.
 *
 * @param time when it was worked out
 */
public record Outlook(Instant time, List<OfPlace> places, List<OfPoint> points) {
    public static final Topic<Outlook> TOPIC = Topic.state("forecast", Outlook.class);

    /** Only {@code OK} comes with figures. */
    public enum Status implements Keyword {
        OK,
        TOO_LITTLE_DATA,
        /** Failed or silent, or no passage is running. */
        UNKNOWN
    }

    /**
     * @param unknownPoints while there are any, the figures are only the least to expect
     * @param horizons one for every quarter of an hour; early in a passage, only the nearer ones
     */
    public record OfPlace(
            Place place,
            Status status,
            List<String> unknownPoints,
            boolean worsening,
            boolean safetyHint,
            List<Horizon> horizons) {}

    /** @param horizons 60 and 120 minutes; early in a passage, only the first */
    public record OfPoint(String point, Status status, boolean worsening, boolean safetyHint, List<Horizon> horizons) {}

    static final List<Integer> MAIN_HORIZONS_MINUTES = List.of(60, 120);

    static List<Horizon> mainHorizons(Forecast forecast) {
        return forecast.fan().stream()
                .filter(horizon -> MAIN_HORIZONS_MINUTES.contains(horizon.minutes()))
                .toList();
    }
}
