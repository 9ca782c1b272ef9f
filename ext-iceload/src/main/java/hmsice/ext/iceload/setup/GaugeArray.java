package hmsice.ext.iceload.setup;

import hmsice.api.ship.Place;
import hmsice.api.ship.Point;
import hmsice.ext.iceload.solve.Influence;
import hmsice.ext.iceload.solve.Load;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * One array of the ship file.
 *
 * @param gauges the points behind the matrix's rows, in their order
 * @param capacity the designer's ultimate capacity, in at least one measure
 * @param webFrameSpacingM 0 where it is not given
 */
public record GaugeArray(
        String id,
        Influence influence,
        List<Point> gauges,
        Map<Measure, Double> capacity,
        double frameSpacingM,
        double webFrameSpacingM,
        double noiseUe) {
    /** Where most of its gauges are. */
    public Place place() {
        List<Place> places = gauges.stream().map(Point::place).toList();
        return Collections.max(places, Comparator.comparingInt(place -> Collections.frequency(places, place)));
    }

    /** Clause 2.7.7: load over ultimate capacity, in the measure that is nearest its own. */
    public double index(Load load) {
        double index = 0;
        for (Map.Entry<Measure, Double> limit : capacity.entrySet()) {
            index = Math.max(index, Math.abs(limit.getKey().of(load)) / limit.getValue());
        }
        return index;
    }
}
