package hmsice.jmh;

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
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** One instrument of 256 noisy channels at 1 kHz, with an impact every two seconds, as an endless row of blocks. */
public final class Signal {
    public static final int CHANNELS = 256;
    public static final int SCANS = 20;

    /** Each benchmark handles one block, and is reported by the sample. */
    public static final int SAMPLES = CHANNELS * SCANS;

    private static final int BLOCKS = 100;
    private static final double RATE_HZ = 1000;

    private final List<Channel> channels;
    private final float[][][] values = new float[BLOCKS][CHANNELS][SCANS];

    private long sequence;

    public Signal(Quantity quantity) {
        channels = IntStream.range(0, CHANNELS)
                .mapToObj(i -> new Channel("frame-" + i, quantity))
                .toList();
        SplittableRandom noise = new SplittableRandom(1);
        for (int scan = 0; scan < BLOCKS * SCANS; scan++) {
            double impact = 100 * Math.exp(-Math.pow((scan / RATE_HZ - 1.5) / 0.1, 2));
            for (int channel = 0; channel < CHANNELS; channel++) {
                values[scan / SCANS][channel][scan % SCANS] = (float) (impact + 1.2 * noise.nextGaussian());
            }
        }
    }

    public SampleBlock next() {
        long firstScan = sequence * SCANS;
        float[][] block = values[(int) (sequence % BLOCKS)];
        return new SampleBlock("fore", 1, sequence++, firstScan, firstScan * 1000, 1000, RATE_HZ, channels, block);
    }

    /** A ship with a point on each channel, named as the channel is. */
    public Ship ship() {
        List<Point> points = channels.stream()
                .map(channel -> new Point(
                        channel.name(),
                        Member.FRAME,
                        Gauge.UNIAXIAL,
                        List.of(channel.name()),
                        Region.BOW,
                        Side.PORT,
                        160,
                        8.6,
                        Threshold.byDesigner(200),
                        null))
                .toList();
        return new Ship(
                "Benchmark",
                9999993,
                IceClass.PC6,
                174.1,
                10.5,
                6,
                Steel.DEFAULT,
                Filter.DEFAULT,
                points,
                List.of(),
                List.of(),
                Map.of());
    }
}
