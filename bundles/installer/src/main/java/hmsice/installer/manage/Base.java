package hmsice.installer.manage;

import hmsice.api.journal.Journal;
import hmsice.api.monitor.Monitor;
import hmsice.api.monitor.Passage;
import java.time.Duration;
import java.util.Optional;
import org.osgi.framework.BundleContext;

/** The base's services, looked up when needed: drivers must start even when these are late or broken. */
public record Base(BundleContext context) {
    private static final long POLL_MS = 20;

    /** Empty while the base is not running, when nobody knows whether there is a passage. */
    Optional<Passage> passage() {
        return service(Monitor.class).map(Monitor::passage);
    }

    Optional<Journal> journal() {
        return service(Journal.class);
    }

    /** A plug-in started sooner would be activated later, on the thread that starts the base. */
    void awaitUp(Duration limit) throws InterruptedException {
        long deadlineNanos = System.nanoTime() + limit.toNanos();
        while ((passage().isEmpty() || journal().isEmpty()) && System.nanoTime() - deadlineNanos < 0) {
            Thread.sleep(POLL_MS);
        }
    }

    private <T> Optional<T> service(Class<T> type) {
        return Optional.ofNullable(context.getServiceReference(type)).map(context::getService);
    }
}
