package hmsice.bridge.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import hmsice.api.Json;
import hmsice.api.samples.Channel;
import hmsice.api.samples.Quantity;
import hmsice.api.samples.SampleBlock;
import hmsice.api.ship.Gauge;
import hmsice.api.ship.Member;
import hmsice.api.ship.Point;
import hmsice.api.ship.Region;
import hmsice.api.ship.Side;
import hmsice.api.ship.Threshold;
import java.io.IOException;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class HistoryTest {
    private static final Instant START = Instant.parse("2027-01-31T12:00:00Z");
    private static final List<Point> POINTS = List.of(point("bow", Region.BOW, 200), point("stern", Region.STERN, 100));

    private final History history = new History(POINTS);

    static Point point(String name, Region region, double thresholdMpa) {
        return new Point(
                name,
                Member.FRAME,
                Gauge.UNIAXIAL,
                List.of(name),
                region,
                Side.PORT,
                1,
                1,
                Threshold.byDesigner(thresholdMpa),
                null);
    }

    private static SampleBlock block(String point, double atS, double rateHz, float... stressMpa) {
        long startMicros = START.toEpochMilli() * 1_000 + Math.round(atS * 1e6);
        return new SampleBlock(
                "i",
                1,
                1,
                0,
                startMicros,
                1e6 / rateHz,
                rateHz,
                List.of(new Channel(point, Quantity.MEGAPASCAL)),
                new float[][] {stressMpa});
    }

    private static double[] known(double[] values) {
        return Arrays.stream(values).filter(Double::isFinite).toArray();
    }

    @Property(seed = "7", tries = 50)
    void aPeakOfOneScanSurvivesInTraceAndTrend(
            @ForAll @IntRange(max = 9_999) int scan,
            @ForAll @IntRange(min = 200, max = 5_000) int rateHz,
            @ForAll boolean tension) {
        float[] stressMpa = new float[10_000];
        stressMpa[scan] = tension ? 250 : -250;
        History fresh = new History(POINTS);
        fresh.add(block("bow", 0, rateHz, stressMpa));

        History.Trace trace = fresh.trace("bow", START.plusSeconds(55)).orElseThrow();
        int step = (int)
                Math.floor((START.getEpochSecond() - trace.startS() + (double) scan / rateHz) / trace.stepS() + 1e-4);
        assertThat((tension ? trace.maxMpa() : trace.minMpa())[step]).isEqualTo((double) stressMpa[scan]);
        assertThat(fresh.trend(START.plusSeconds(55)).worst()).containsOnlyOnce(1.25);
    }

    @Test
    void whatWasNotMeasuredIsUnknownAndWhatIsOldLeaves() {
        history.add(block("bow", 0, 200, 100));
        history.add(block("bow", 10, 200, Float.NaN));
        assertThat(known(history.trace("bow", START.plusSeconds(59))
                        .orElseThrow()
                        .maxMpa()))
                .containsExactly(100);
        assertThat(known(history.trace("bow", START.plusSeconds(61))
                        .orElseThrow()
                        .maxMpa()))
                .isEmpty();
        assertThat(known(history.trend(START.plusSeconds(7_190)).worst())).containsExactly(0.5);

        history.add(block("bow", 7_205, 200, 20));
        assertThat(known(history.trend(START.plusSeconds(7_205)).worst())).containsExactly(0.1);
        assertThat(history.trace("nowhere", START)).isEmpty();
    }

    @Test
    void aSlowInstrumentsTraceHasNoGaps() {
        history.add(block("bow", 1, 1, 10, 20, 30));
        assertThat(known(
                        history.trace("bow", START.plusSeconds(3)).orElseThrow().maxMpa()))
                .hasSize(60)
                .isSorted();
    }

    @Test
    void theTrendIsKeptByRegionAndComesBackFromItsJson() throws IOException {
        history.add(block("bow", 0, 200, -120));
        history.add(block("stern", 1, 200, 90));
        Instant later = START.plusSeconds(600);
        byte[] saved = Json.bytes(history.trend(later));
        History restarted = new History(POINTS);
        restarted.restore(Json.read(saved, History.Trend.class), later);

        History.Trend trend = restarted.trend(later);
        assertThat(new String(saved, UTF_8)).contains("null").doesNotContain("NaN");
        assertThat(known(trend.regions().get("bow"))).containsExactly(0.6);
        assertThat(known(trend.worst())).containsExactly(0.9);
        assertThat(trend.worst()[(int) ((START.getEpochSecond() - trend.startS()) / trend.stepS())])
                .isEqualTo(0.9);
    }
}
