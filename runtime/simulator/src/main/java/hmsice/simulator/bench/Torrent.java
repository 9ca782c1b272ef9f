package hmsice.simulator.bench;

import hmsice.api.Text;
import hmsice.api.driver.Driver;
import hmsice.api.driver.Instrument;
import hmsice.api.driver.Link;
import hmsice.api.samples.Channel;
import hmsice.api.samples.Quantity;
import hmsice.api.samples.SampleBlock;
import hmsice.api.ship.Gauge;
import hmsice.api.ship.Settings;
import hmsice.simulator.ship.DemoShip;
import hmsice.simulator.ship.Impact;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;

/** A driver that sends made-up ice impacts with noise as fast as they are taken, and the ship that it gauges. */
final class Torrent implements Driver {
    private static final String ID = "torrent";
    private static final int CHANNELS = 256;
    private static final double RATE_HZ = 1000;
    private static final int SCANS = 2048;
    private static final double NOISE_UE = 1.2;
    private static final double PEAK_UE = 400;

    /** Points take these in turn: four gauges and seven channels, but for a thermometer at each instrument's end. */
    private static final List<Gauge> GAUGES = List.of(Gauge.UNIAXIAL, Gauge.ROSETTE_45, Gauge.UNIAXIAL, Gauge.SHEAR);

    private final double[][] scans = new double[SCANS][CHANNELS];
    private final CountDownLatch opened = new CountDownLatch(1);
    private final AtomicLong sentScans = new AtomicLong();

    private volatile boolean stopped;

    Torrent() {
        SplittableRandom noise = new SplittableRandom(1);
        for (int scan = 0; scan < SCANS; scan++) {
            // After the first second, which gives the zero.
            double impactUe = PEAK_UE * Impact.pulse(scan / RATE_HZ - 1.2, 0.1, 0, 0.3);
            for (int channel = 0; channel < CHANNELS - 1; channel++) {
                scans[scan][channel] = impactUe * channel / CHANNELS + NOISE_UE * noise.nextGaussian();
            }
            scans[scan][CHANNELS - 1] = -5 + 0.01 * noise.nextGaussian();
        }
    }

    static void describeShip(Path home, int instruments) throws IOException {
        StringBuilder ship = new StringBuilder(DemoShip.OUTLINE + "instruments:\n");
        StringBuilder points = new StringBuilder(
                "point,member,gauge,channels,region,side,x_m,z_m,threshold_mpa,temperature_channel,thermal_ue_per_c\n");
        for (int instrument = 1; instrument <= instruments; instrument++) {
            ship.append("  - {id: t%s, driver: %s, prefix: t%1$s}\n".formatted(instrument, ID));
            List<String> names =
                    channels("t" + instrument).stream().map(Channel::name).toList();
            int first = 0;
            for (int point = 0; first < CHANNELS - 1; point++) {
                Gauge wished = GAUGES.get(point % GAUGES.size());
                Gauge gauge = first + wished.channels() < CHANNELS ? wished : Gauge.UNIAXIAL;
                points.append("at-%s,frame,%s,%s,midship,%s,90,8.6,200,%s,4\n"
                        .formatted(
                                names.get(first),
                                gauge.key(),
                                String.join("|", names.subList(first, first + gauge.channels())),
                                point % 2 == 0 ? "port" : "starboard",
                                names.get(CHANNELS - 1)));
                first += gauge.channels();
            }
        }
        Files.writeString(home.resolve("ship.yaml"), ship);
        Files.writeString(home.resolve("points.csv"), points);
    }

    @Override
    public String id() {
        return ID;
    }

    @Override
    public Instrument configure(Settings settings) {
        List<Channel> channels = channels(settings.text("prefix"));
        return new Instrument() {
            @Override
            public List<Channel> channels() {
                return channels;
            }

            @Override
            public void acquire(Link link) throws InterruptedException {
                send(link);
            }
        };
    }

    void open() {
        opened.countDown();
    }

    void stop() {
        stopped = true;
    }

    long sentSamples() {
        return sentScans.get() * CHANNELS;
    }

    /** One of its blocks, of about so many samples. */
    SampleBlock block(long samples) {
        float[][] values = new float[CHANNELS][(int) Math.max(1, samples / CHANNELS)];
        for (int channel = 0; channel < CHANNELS; channel++) {
            for (int scan = 0; scan < values[channel].length; scan++) {
                values[channel][scan] = (float) scans[scan % SCANS][channel];
            }
        }
        return new SampleBlock(ID, 0, 0, 0, 0, 1e6 / RATE_HZ, RATE_HZ, channels("t1"), values);
    }

    private void send(Link link) throws InterruptedException {
        link.idle(new Text("waiting for the passage", "等待冰区航行开始"));
        opened.await();
        link.online("Benchmark", "", RATE_HZ, Double.POSITIVE_INFINITY);
        for (long number = 0; !stopped; number++) {
            double[] scan = scans[(int) (number % SCANS)];
            link.scan(number, scan, scan);
            sentScans.incrementAndGet();
        }
    }

    private static List<Channel> channels(String prefix) {
        return IntStream.range(0, CHANNELS)
                .mapToObj(
                        i -> new Channel(prefix + "-" + i, i < CHANNELS - 1 ? Quantity.MICROSTRAIN : Quantity.CELSIUS))
                .toList();
    }
}
