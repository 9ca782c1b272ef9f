package hmsice.ext.iceload.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hmsice.api.samples.Channel;
import hmsice.api.samples.Quantity;
import hmsice.api.samples.SampleBlock;
import hmsice.api.ship.Gauge;
import hmsice.api.ship.Member;
import hmsice.api.ship.Point;
import hmsice.api.ship.Region;
import hmsice.api.ship.Side;
import hmsice.api.ship.Threshold;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class AlignerTest {
    private final Aligner aligner = new Aligner(List.of(point("A"), point("B")));
    private final List<double[]> scans = new ArrayList<>();

    private static Point point(String name) {
        return new Point(
                name,
                Member.FRAME,
                Gauge.UNIAXIAL,
                List.of(name),
                Region.BOW,
                Side.PORT,
                1,
                1,
                Threshold.byDesigner(1),
                null);
    }

    /** 100 ms from the point's own instrument; each value is its time in milliseconds. */
    private void send(String point, int startMs, int stepMs) {
        float[] values = new float[100 / stepMs];
        for (int i = 0; i < values.length; i++) {
            values[i] = startMs + (float) i * stepMs;
        }
        aligner.add(new SampleBlock(
                        point,
                        1,
                        0,
                        0,
                        startMs * 1000L,
                        stepMs * 1000.0,
                        1000.0 / stepMs,
                        List.of(new Channel(point, Quantity.MEGAPASCAL)),
                        new float[][] {values}))
                .forEach(each -> scans.addAll(Arrays.asList(each.stressMpa())));
    }

    @Test
    void pairsScansOfTwoInstrumentsByTime() {
        send("B", 3, 10);
        scans.clear();
        for (int ms = 0; ms < 1000; ms += 100) {
            send("A", ms, 5);
            send("B", ms + 103, 10);
        }
        assertThat(scans).hasSize(181).allSatisfy(scan -> assertThat(scan[1]).isCloseTo(scan[0], within(10.0)));
    }

    @Test
    void goesOnWithoutASilentInstrumentAndLosesNoScan() {
        send("A", 0, 5);
        send("B", 0, 5);
        for (int ms = 100; ms < 2000; ms += 100) {
            send("A", ms, 5);
        }
        assertThat(scans).hasSize(400);
        assertThat(scans.get(399)).containsExactly(1995, Double.NaN);
    }

    @Test
    void goesOnWhenTimeIsSetBack() {
        send("A", 5000, 5);
        send("A", 0, 5);
        assertThat(scans).hasSize(40);
    }
}
