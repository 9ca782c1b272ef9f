package hmsice.survey.functiontest;

import static org.assertj.core.api.Assertions.assertThat;

import hmsice.api.samples.SampleBlock;
import hmsice.api.ship.Gauge;
import hmsice.api.ship.Member;
import hmsice.api.ship.Point;
import hmsice.api.ship.Region;
import hmsice.api.ship.Ship;
import hmsice.api.ship.Side;
import hmsice.api.ship.Threshold;
import hmsice.base.offline.PrivateMonitors;
import hmsice.survey.Voyage;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TestRunTest {
    private static final Ship SHIP = Voyage.ship(
            "Test",
            Stream.concat(
                            Arrays.stream(Gauge.values())
                                    .map(gauge -> Voyage.point(gauge.key(), gauge, 100 + 50.0 * gauge.channels())),
                            Stream.of(new Point(
                                    "warm",
                                    Member.PLATE,
                                    Gauge.UNIAXIAL,
                                    List.of("uniaxial"),
                                    Region.STERN,
                                    Side.STARBOARD,
                                    1,
                                    1,
                                    Threshold.byDesigner(60),
                                    new Point.Thermal("t", 11))))
                    .toArray(Point[]::new));

    private static List<String> failedSteps(UnaryOperator<SampleBlock> onTheWay) {
        TestSignal signal = new TestSignal(SHIP, Voyage.T0);
        TestRun run = new TestRun(signal.ship(), Voyage.T0, new PrivateMonitors());
        IntStream.range(0, TestSignal.BLOCKS)
                .mapToObj(signal::block)
                .map(onTheWay)
                .filter(Objects::nonNull)
                .forEach(run::accept);
        assertThat(run.checks()).hasSize(5);
        return Stream.concat(run.checks().stream(), Stream.of(run.busCheck()))
                .filter(check -> !check.passed())
                .map(check -> check.step().en())
                .toList();
    }

    @Test
    void everyKindOfGaugePasses() {
        assertThat(failedSteps(block -> block)).isEmpty();
    }

    @Test
    void oneChannelReadingAFifthLowFails() {
        assertThat(failedSteps(block -> {
                    for (int scan = 0; scan < block.scans(); scan++) {
                        block.values()[0][scan] *= 0.8f;
                    }
                    return block;
                }))
                .containsExactly("Normal load", "Warning", "Alarm");
    }

    @Test
    void aLostBlockFails() {
        assertThat(failedSteps(block -> block.sequence() == 70 ? null : block)).containsExactly("Bus");
    }
}
