package hmsice.survey.functiontest;

import hmsice.api.samples.Channel;
import hmsice.api.samples.Quantity;
import hmsice.api.samples.SampleBlock;
import hmsice.api.ship.Gauge;
import hmsice.api.ship.Point;
import hmsice.api.ship.Ship;
import hmsice.api.ship.Steel;
import hmsice.survey.history.Stretch;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * The strain that brings every point of a ship to each {@link Step}'s index. It is worked from Hooke's law, not from
 * the chain's formulas, and carries an offset, noise and a change of temperature for the chain to take out.
 */
final class TestSignal {
    static final int RATE_HZ = 200;
    static final int SCANS_A_BLOCK = 10;
    static final int BLOCKS = (int) (Step.values().length * Step.SECONDS * RATE_HZ / SCANS_A_BLOCK);

    private static final String THERMOMETER = "TEST temperature";
    private static final double RISE_S = 0.5;
    private static final double OFFSET_UE = 100;
    private static final double NOISE_UE = 0.2;
    private static final double WARMING_C_PER_INDEX = 5;

    /** A channel's strain at index 1, and what a degree adds. */
    private record Source(double fullUe, double uePerC) {}

    private final Ship ship;
    private final Instant start;
    private final List<Channel> channels = new ArrayList<>();
    private final List<Source> sources = new ArrayList<>();
    private final Random random = new Random(1);

    TestSignal(Ship real, Instant start) {
        this.start = start;
        this.ship = Stretch.withPoints(
                real,
                real.points().stream().map(point -> wire(point, real.steel())).toList());
        channels.add(new Channel(THERMOMETER, Quantity.CELSIUS));
    }

    /** The real points and thresholds, each on test channels of its own. */
    Ship ship() {
        return ship;
    }

    private Point wire(Point point, Steel steel) {
        Point.Thermal real = point.thermal();
        List<String> names = new ArrayList<>();
        for (double fullUe : strainsUe(point.gauge(), steel, point.threshold().mpa())) {
            String name = "TEST " + channels.size();
            names.add(name);
            channels.add(new Channel(name, Quantity.MICROSTRAIN));
            sources.add(new Source(fullUe, real == null ? 0 : real.uePerC()));
        }
        return new Point(
                point.name(),
                point.member(),
                point.gauge(),
                names,
                point.region(),
                point.side(),
                point.xM(),
                point.zM(),
                point.threshold(),
                real == null ? null : new Point.Thermal(THERMOMETER, real.uePerC()));
    }

    /** Pure shear for a shear pair; for the others, tension along the first gauge. */
    private static double[] strainsUe(Gauge gauge, Steel steel, double stressMpa) {
        double alongUe = 1e6 * stressMpa / steel.youngsModulusMpa();
        double nu = steel.poissonRatio();
        DoubleUnaryOperator atDegrees =
                degrees -> alongUe * ((1 + nu) * Math.pow(Math.cos(Math.toRadians(degrees)), 2) - nu);
        return switch (gauge) {
            case UNIAXIAL -> new double[] {alongUe};
            case SHEAR -> new double[] {-alongUe * (1 + nu), alongUe * (1 + nu)};
            case ROSETTE_45 -> DoubleStream.of(0, 45, 90).map(atDegrees).toArray();
            case ROSETTE_60 -> DoubleStream.of(0, 60, 120).map(atDegrees).toArray();
            case ROSETTE_120 -> DoubleStream.of(0, 120, 240).map(atDegrees).toArray();
        };
    }

    SampleBlock block(int sequence) {
        long firstScan = (long) sequence * SCANS_A_BLOCK;
        float[][] values = new float[channels.size()][SCANS_A_BLOCK];
        for (int scan = 0; scan < SCANS_A_BLOCK; scan++) {
            double index = index((double) (firstScan + scan) / RATE_HZ);
            double warmingC = WARMING_C_PER_INDEX * (Double.isNaN(index) ? Step.ALARM.index() : index);
            values[sources.size()][scan] = (float) warmingC;
            for (int channel = 0; channel < sources.size(); channel++) {
                Source source = sources.get(channel);
                values[channel][scan] = (float) (OFFSET_UE
                        + index * source.fullUe()
                        + warmingC * source.uePerC()
                        + random.nextDouble(-NOISE_UE, NOISE_UE));
            }
        }
        long startMicros = SampleBlock.microsOf(start);
        return new SampleBlock(
                "function-test",
                startMicros,
                sequence,
                firstScan,
                startMicros + firstScan * 1_000_000 / RATE_HZ,
                1e6 / RATE_HZ,
                RATE_HZ,
                channels,
                values);
    }

    private static double index(double sinceStartS) {
        double from = Step.at(sinceStartS - Step.SECONDS).index();
        double risen = Math.min(1, sinceStartS % Step.SECONDS / RISE_S);
        return from + (Step.at(sinceStartS).index() - from) * (1 - Math.cos(Math.PI * risen)) / 2;
    }
}
