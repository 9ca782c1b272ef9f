package hmsice.simulator.bench;

import hmsice.api.bus.Topics;
import hmsice.api.cli.Output;
import hmsice.api.driver.Driver;
import hmsice.api.monitor.HullState;
import hmsice.api.monitor.PointState;
import hmsice.api.samples.SampleBlock;
import hmsice.simulator.ScratchFolder;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.osgi.framework.ServiceRegistration;

/** How many samples a second pass through acquisition, the bus, the base and the store, none being lost. */
final class FlatOutTrial {
    private static final int INSTRUMENTS = 4;
    private static final Duration WARM_UP = Duration.ofSeconds(3);
    private static final Duration DRAIN = Duration.ofSeconds(10);

    /**
     * @param lostSamples sent, but not both judged and read back from the store, or dropped for any subscriber
     * @param usualBlock of the mean size that crossed the bus
     */
    record Result(double samplesPerS, long lostSamples, SampleBlock usualBlock) {}

    private final Stage stage;
    private final Output output;
    private final Torrent torrent = new Torrent();

    FlatOutTrial(Stage stage, Output output) {
        this.output = output;
        this.stage = stage;
    }

    Result run(Duration length) throws IOException, InterruptedException {
        ServiceRegistration<Driver> driver = stage.context().registerService(Driver.class, torrent, null);
        try (ScratchFolder home = ScratchFolder.orNamed(null)) {
            Torrent.describeShip(home.path(), INSTRUMENTS);
            Result live = stage.serve(home.path(), running -> measure(running, length));
            long unstored =
                    noted(torrent.sentSamples() - stage.stored(home.path()).samples(), "samples were not stored");
            return new Result(live.samplesPerS(), Math.max(live.lostSamples(), unstored), live.usualBlock());
        } finally {
            driver.unregister();
        }
    }

    private Result measure(Stage.Running running, Duration length) throws IOException, InterruptedException {
        AtomicLong blocks = new AtomicLong();
        running.bus.watch(Topics.SAMPLES.of("+").name(), (topic, payload) -> blocks.incrementAndGet());
        running.monitor.startPassage(Stage.WHO);
        Stage.await(
                "the passage",
                () -> running.hull().points().stream().anyMatch(point -> point.status() != PointState.Status.OFF));
        torrent.open();
        Stage.await("the zero", running::everyPointReads);
        Thread.sleep(Math.min(WARM_UP.toMillis(), length.toMillis()));
        HullState first = running.hull();
        Thread.sleep(length.toMillis());
        HullState last = running.hull();
        torrent.stop();
        boolean unused = Stage.within(DRAIN, () -> running.hull().samples() == torrent.sentSamples());

        long samplesPerBlock = torrent.sentSamples() / Math.max(1, blocks.get());
        long unjudged = noted(torrent.sentSamples() - running.hull().samples(), "samples did not reach the base");
        long dropped = noted(running.bus.lostMessages(), "messages were dropped on the bus");
        return new Result(
                (last.samples() - first.samples())
                        * 1e9
                        / Duration.between(first.time(), last.time()).toNanos(),
                Math.max(unjudged, dropped * samplesPerBlock),
                torrent.block(samplesPerBlock));
    }

    private long noted(long count, String loss) {
        if (count != 0) {
            output.warn(count + " " + loss);
        }
        return Math.abs(count);
    }
}
