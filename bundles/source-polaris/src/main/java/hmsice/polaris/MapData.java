package hmsice.polaris;

import hmsice.api.Text;
import hmsice.api.ice.Ice;
import hmsice.api.ice.IceChart;
import hmsice.api.ice.Position;
import hmsice.api.ice.Stage;
import hmsice.rules.polaris.Polaris;
import hmsice.rules.polaris.Rating;
import java.time.Instant;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The chart in use, for drawing. Lines are latitude and longitude by turns, in ten-thousandths of a degree. */
record MapData(String name, @Nullable Instant date, boolean outdated, List<Shape> areas) {
    private static final double UNITS_PER_DEGREE = 1e4;

    record Shape(
            Ice.Cover cover,
            @Nullable Stage stage,
            @Nullable Text stageName,
            int tenths,
            Text summary,
            Rating rating,
            List<int[]> rings) {}

    static MapData of(IceChart chart, boolean outdated, Polaris polaris) {
        return new MapData(
                chart.name(),
                chart.date().orElse(null),
                outdated,
                chart.areas().stream().map(area -> shape(area, polaris)).toList());
    }

    static int[] line(List<Position> positions) {
        return positions.stream()
                .flatMapToDouble(position -> DoubleStream.of(position.lat(), position.lon()))
                .mapToInt(degrees -> (int) Math.round(degrees * UNITS_PER_DEGREE))
                .toArray();
    }

    private static Shape shape(IceChart.Area area, Polaris polaris) {
        Ice ice = area.ice();
        return new Shape(
                ice.cover(),
                ice.thickest().orElse(null),
                ice.thickest().map(Stage::label).orElse(null),
                ice.total().high(),
                ice.summary(),
                polaris.rate(ice),
                area.rings().stream().map(MapData::line).toList());
    }
}
