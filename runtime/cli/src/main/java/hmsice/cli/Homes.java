package hmsice.cli;

import hmsice.api.BadInputException;
import hmsice.api.bus.Network;
import hmsice.api.monitor.Monitor;
import hmsice.api.platform.Display;
import hmsice.api.platform.Home;
import hmsice.api.platform.HomeSetup;
import hmsice.api.platform.LastMonitored;
import hmsice.api.platform.Launch;
import hmsice.api.platform.Platform;
import hmsice.api.ship.Ship;
import hmsice.formats.ship.ShipFile;
import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.function.BiConsumer;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Prepares and runs homes. Registering the {@link Home} service is what starts every live component. */
@Component
public final class Homes implements Platform {
    private static final Logger LOG = LoggerFactory.getLogger(Homes.class);
    private static final Duration START_LIMIT = Duration.ofMinutes(2);
    private static final long POLL_MS = 20;
    private static final Set<String> ON_A_NODE =
            Set.of("hmsice.bus", "hmsice.acquisition", "hmsice.installer", "hmsice.cli");

    private final BundleContext context;

    private interface Startup {
        void complete(RunningHome home) throws IOException, InterruptedException;
    }

    private record RunningHome(Ship ship, Launch launch, List<String> refusals, List<Runnable> lastSteps)
            implements Home {
        @Override
        public void beforeStop(Runnable step) {
            lastSteps.add(step);
        }

        @Override
        public Path folder() {
            return launch.folder();
        }

        @Override
        public void refuseToStart(String problem) {
            refusals.add(problem);
        }
    }

    @Activate
    public Homes(BundleContext context) {
        this.context = context;
    }

    @Override
    public Path distribution() {
        return Distribution.root(context);
    }

    @Override
    public List<String> prepare(Path folder, boolean demo) throws IOException {
        List<String> notes = new ArrayList<>();
        for (HomeSetup setup : Services.all(context, HomeSetup.class)) {
            notes.addAll(setup.prepare(folder, demo));
        }
        return notes;
    }

    @Override
    public Closeable lock(Path folder) throws IOException {
        return HomeLock.take(folder);
    }

    @Override
    public void serve(Launch launch, BiConsumer<URI, Monitor> whenReady) throws IOException {
        run(launch, home -> {
            // Monitoring is already under way while the web server loads.
            Distribution.start(context, "live");
            whenReady.accept(awaitService(Display.class, home).address(), awaitService(Monitor.class, home));
        });
    }

    @Override
    public void serveNode(Launch launch, Runnable whenReady) throws IOException {
        Distribution.keepOnly(context, ON_A_NODE);
        run(launch, home -> {
            awaitService(Network.class, home);
            whenReady.run();
        });
    }

    private void run(Launch launch, Startup startup) throws IOException {
        Ship ship = ShipFile.read(launch.folder().resolve(ShipFile.NAME));
        RunningHome home = new RunningHome(ship, launch, new CopyOnWriteArrayList<>(), new CopyOnWriteArrayList<>());
        Instant recordedUntil = LastMonitored.inPassage(launch.folder())
                .map(LastMonitored::time)
                .orElse(Instant.MIN);
        ServiceRegistration<?> clock = context.registerService(
                InstantSource.class, new SteadyClock(InstantSource.system(), System::nanoTime, recordedUntil), null);
        ServiceRegistration<?> running = context.registerService(Home.class, home, null);
        try {
            startup.complete(home);
            new CountDownLatch(1).await();
        } catch (InterruptedException e) {
            LOG.info("Stopping");
        } finally {
            home.lastSteps().forEach(Runnable::run);
            running.unregister();
            clock.unregister();
        }
    }

    private <T> T awaitService(Class<T> type, RunningHome home) throws InterruptedException, IOException {
        long deadlineNanos = System.nanoTime() + START_LIMIT.toNanos();
        while (System.nanoTime() - deadlineNanos < 0) {
            List<T> found = Services.all(context, type);
            if (!home.refusals().isEmpty()) {
                throw new BadInputException(home.refusals());
            }
            if (!found.isEmpty()) {
                return found.get(0);
            }
            Thread.sleep(POLL_MS);
        }
        throw new IOException("the " + type.getSimpleName() + " service did not start; see the messages above");
    }
}
