package hmsice.simulator.bench;

import hmsice.api.archive.Archives;
import hmsice.api.bus.Bus;
import hmsice.api.bus.Topics;
import hmsice.api.monitor.HullState;
import hmsice.api.monitor.Monitor;
import hmsice.api.monitor.PointState;
import hmsice.api.platform.Launch;
import hmsice.api.platform.Platform;
import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;

/** Runs a scratch home in this process for as long as a trial takes, and reads its record afterwards. */
record Stage(BundleContext context, Platform platform, Archives archives) {
    static final String WHO = "bench";

    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final long POLL_MS = 20;

    interface Trial<T> {
        T run(Running running) throws IOException, InterruptedException;
    }

    /** The system while it runs. */
    static final class Running {
        final URI address;
        final Monitor monitor;
        final Bus bus;

        private volatile HullState hull = new HullState(Instant.EPOCH, 0, 0, List.of());

        private Running(URI address, Monitor monitor, Bus bus) {
            this.address = address;
            this.monitor = monitor;
            this.bus = bus;
            bus.subscribe(Topics.HULL, state -> hull = state);
        }

        HullState hull() {
            return hull;
        }

        boolean everyPointReads() {
            List<PointState> points = hull.points();
            return !points.isEmpty() && points.stream().allMatch(point -> point.status() == PointState.Status.OK);
        }
    }

    /** What the finished sample files hold. */
    record Stored(long samples, long bytes) {}

    <T> T serve(Path home, Trial<T> trial) throws IOException, InterruptedException {
        platform.prepare(home, true);
        CompletableFuture<T> outcome = new CompletableFuture<>();
        try (Closeable unused = platform.lock(home)) {
            platform.serve(new Launch(home, 0, true, false), (address, monitor) -> {
                ServiceReference<Bus> bus = context.getServiceReference(Bus.class);
                try {
                    outcome.complete(trial.run(new Running(address, monitor, context.getService(bus))));
                } catch (IOException | InterruptedException e) {
                    outcome.completeExceptionally(e);
                } finally {
                    context.ungetService(bus);
                }
                Thread.currentThread().interrupt();
            });
        }
        outcome.completeExceptionally(new InterruptedException("stopped while starting"));
        try {
            return outcome.get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof InterruptedException stopped) {
                throw stopped;
            }
            throw new IOException("the benchmark failed: " + e.getMessage(), e);
        }
    }

    Stored stored(Path home) throws IOException {
        AtomicLong samples = new AtomicLong();
        try (Archives.Snapshot record = archives.open(home)) {
            record.samples(
                    Instant.EPOCH,
                    Instant.now().plus(Duration.ofDays(1)),
                    channel -> true,
                    block -> samples.addAndGet(
                            (long) block.scans() * block.channels().size()));
            return new Stored(samples.get(), record.usage().samplesBytes());
        }
    }

    static void await(String what, BooleanSupplier done) throws IOException, InterruptedException {
        if (!within(PATIENCE, done)) {
            throw new IOException("waited " + PATIENCE.toSeconds() + " s in vain for " + what);
        }
    }

    static boolean within(Duration limit, BooleanSupplier done) throws InterruptedException {
        long startNanos = System.nanoTime();
        while (!done.getAsBoolean()) {
            if (System.nanoTime() - startNanos > limit.toNanos()) {
                return false;
            }
            Thread.sleep(POLL_MS);
        }
        return true;
    }
}
