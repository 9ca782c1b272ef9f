package hmsice.api.ship;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A monitored point: one row of points.csv.
 *
 * @param xM from the aft end
 * @param zM above base
 */
public record Point(
        String name,
        Member member,
        Gauge gauge,
        List<String> channels,
        Region region,
        Side side,
        @JsonProperty("x_m") double xM,
        @JsonProperty("z_m") double zM,
        Threshold threshold,
        @Nullable Thermal thermal) {

    /** Apparent strain to subtract from each of the point's channels, per degree that a channel has moved. */
    public record Thermal(String channel, double uePerC) {}

    public Place place() {
        return new Place(region, side);
    }
}
