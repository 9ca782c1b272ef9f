package hmsice.tests.notations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import hmsice.api.operation.History;
import hmsice.api.operation.Moment;
import hmsice.api.samples.Channel;
import hmsice.api.samples.Quantity;
import hmsice.api.samples.SampleBlock;
import hmsice.api.ship.Filter;
import hmsice.api.ship.Gauge;
import hmsice.api.ship.IceClass;
import hmsice.api.ship.Member;
import hmsice.api.ship.Point;
import hmsice.api.ship.Region;
import hmsice.api.ship.Ship;
import hmsice.api.ship.Side;
import hmsice.api.ship.Steel;
import hmsice.api.ship.Threshold;
import hmsice.api.voyage.Measure;
import hmsice.drift.Rise;
import hmsice.glancing.Girder;
import hmsice.glancing.RamFinder;
import hmsice.glancing.RamFinder.Ram;
import hmsice.oblique.ObliqueWatch;
import hmsice.shallowwater.ShallowWaterWatch;
import hmsice.sternahead.SternAheadWatch;
import hmsice.turn.TurnWatch;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** What each operating notation monitors. */
class FiguresTest {
    private static final double NAN = Double.NaN;

    @Test
    void aTurnToPortLoadsThePortShoulderAndTheStarboardStern() {
        Scene scene = new Scene(
                        "frame uniaxial shoulder port 80 8",
                        "frame uniaxial shoulder starboard 80 8",
                        "frame uniaxial quarter port 20 8",
                        "frame uniaxial stern starboard 5 8")
                .with(Measure.SOG_KN, 6)
                .with(Measure.RATE_OF_TURN_DEG_MIN, -20);
        Map<String, Double> figures = TurnWatch.of(scene.moment(0.7, 0.2, NAN, 0.5));
        assertThat(figures)
                .containsEntry("inner_shoulder", 0.7)
                .containsEntry("outer_stern", 0.5)
                .containsEntry("port_aft", NAN)
                .containsEntry("unknown_points", 1.0);
        // A full circle takes 18 minutes and 1.8 miles.
        assertThat(figures.get("radius_m")).isCloseTo(1.8 * 1852 / (2 * Math.PI), within(0.01));
    }

    @Test
    void immersionBottomLoadsAndTheWorkingSide() {
        Scene scene = new Scene(
                        "plate rosette-45 stern port 5 8",
                        "plate rosette-45 midship starboard 50 8",
                        "frame uniaxial bow port 90 0")
                .design("propeller_tip_m=6.5")
                .with(Measure.DRAUGHT_AFT_M, 8)
                .with(Measure.DEPTH_UNDER_KEEL_M, 2)
                .with(Measure.SOG_KN, 3)
                .with(Measure.COG_DEG, 20)
                .with(Measure.HEADING_DEG, 350);
        Moment moment = scene.moment(0.4, 0.6, 0.3);
        assertThat(SternAheadWatch.of(moment))
                .containsEntry("stern", 0.4)
                .containsEntry("tip_immersion_m", 1.5)
                .containsEntry("port_quarter", NAN);
        assertThat(ShallowWaterWatch.of(moment))
                .containsEntry("fore_bottom", 0.3)
                .containsEntry("aft_bottom", NAN)
                .containsEntry("under_keel_m", 2.0);
        assertThat(ObliqueWatch.of(moment))
                .containsEntry("drift_angle_deg", 30.0)
                .containsEntry("working_plating", 0.6);
    }

    @Test
    void bendingIsTheMeanAcrossTheDeckAgainstWhatStillWaterLeaves() {
        Threshold derived = new Threshold(90, "2.7.4", "", Map.of("σa", 175.0, "Ms", 850_000.0, "Wc", 1e7), List.of());
        List<Point> points = Stream.of("P", "S", "dead", "keel")
                .map(name -> new Point(
                        name,
                        Member.HULL_GIRDER,
                        Gauge.UNIAXIAL,
                        List.of(name),
                        Region.MIDSHIP,
                        Side.CENTRE,
                        60,
                        name.equals("keel") ? 0 : 14,
                        derived,
                        null))
                .toList();
        Girder girder = new Girder(new Ship(
                "Test",
                9999993,
                IceClass.PC6,
                100,
                10,
                6,
                Steel.DEFAULT,
                Filter.DEFAULT,
                points,
                List.of(),
                List.of(),
                Map.of()));
        SampleBlock stress = new SampleBlock(
                "daq",
                1,
                0,
                0,
                0,
                5000,
                200,
                points.stream()
                        .map(point -> new Channel(point.name(), Quantity.MEGAPASCAL))
                        .toList(),
                new float[][] {{-80, -50}, {0, -40}, {Float.NaN, Float.NaN}, {30, 30}});
        Girder.Bending asFiled = girder.judge(stress, NAN).orElseThrow();
        assertThat(asFiled.index()).isEqualTo(0.5);
        assertThat(asFiled.stricterThanShipFile()).isFalse();
        // 175 − 1,300,000/10⁷·10³ leaves 45 MPa.
        Girder.Bending laden = girder.judge(stress, -1_300_000).orElseThrow();
        assertThat(laden.index()).isCloseTo(1, within(1e-9));
        assertThat(laden.stricterThanShipFile()).isTrue();
        assertThat(girder.judge(stress, 2_000_000).orElseThrow().index()).isGreaterThan(1);
    }

    @Test
    void aRamIsLoggedOnceWithItsRunUpSpeedAndPeaks() {
        double[][] steps = {
            {7, 0.1}, {3, 0.1}, {3, 0.1}, {3, 0.1}, {3, 0.1}, {5, 0.1}, {6, 0.1}, {4, 0.6}, {1, 0.9}, {0, 0.2}, {0, 0.1}
        };
        RamFinder finder = new RamFinder();
        List<Ram> rams = IntStream.range(0, steps.length)
                .mapToObj(i -> finder.add(new Ram(Instant.ofEpochSecond(2L * i), steps[i][0], steps[i][1], NAN, 0.7)))
                .flatMap(Optional::stream)
                .toList();
        assertThat(rams).containsExactly(new Ram(Instant.ofEpochSecond(14), 6, 0.9, NAN, 0.7));
    }

    @Property(seed = "1", tries = 50)
    void aSteadyRiseGivesItsTimeToTheThreshold(@ForAll @IntRange(min = 2, max = 50) int percentPerHour) {
        Random noise = new Random(percentPerHour);
        double[] timeS =
                IntStream.range(0, 1800).mapToDouble(i -> 1.8e9 + 2 * i).toArray();
        double[] indexes = IntStream.range(0, 1800)
                .mapToDouble(i -> 0.6 - percentPerHour / 100.0 * (1 - i / 1800.0) + 0.0002 * noise.nextGaussian())
                .toArray();
        assertThat(Rise.of(timeS, indexes, 0.6).hoursToThreshold())
                .isCloseTo(40.0 / percentPerHour, withinPercentage(10));
    }

    @Test
    void scatterAFallAndAFailedGaugeGiveNoTime() {
        Random noise = new Random(1);
        double[] timeS = IntStream.range(0, 600).mapToDouble(i -> 2 * i).toArray();
        assertThat(Rise.of(timeS, noise.doubles(600, 0.4, 0.5).toArray(), 0.45).hoursToThreshold())
                .isNaN();
        double[] falling = Arrays.stream(timeS).map(t -> 0.9 - t / 3600).toArray();
        assertThat(Rise.of(timeS, falling, 0.57).hoursToThreshold()).isNaN();
        assertThat(Rise.of(timeS, falling, 0.57).perHour()).isCloseTo(-1, within(1e-6));
        assertThat(Rise.of(timeS, falling, NAN).perHour()).isNaN();
    }

    @Test
    void aHistoryForgetsWhatIsOldAndShowsABreak() {
        History history = History.EMPTY;
        for (long second : new long[] {0, 2, 4, 60}) {
            history = history.plus(
                    Instant.ofEpochSecond(second),
                    Map.of("a", (double) second),
                    Duration.ofSeconds(2),
                    Duration.ofSeconds(59));
        }
        assertThat(history.figure("a")).containsExactly(2, 4, NAN, 60);
    }
}
