package hmsice.acquisition;

import hmsice.api.BadInputException;
import hmsice.api.Text;
import hmsice.api.Threads;
import hmsice.api.bus.Bus;
import hmsice.api.bus.Topics;
import hmsice.api.driver.Driver;
import hmsice.api.driver.Instrument;
import hmsice.api.driver.InstrumentStatus.State;
import hmsice.api.plugin.PluginFault;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs one driver for one station, again after every failure, until the driver leaves. */
final class DriverThread {
    private static final Logger LOG = LoggerFactory.getLogger(DriverThread.class);
    private static final Text FINISHED = new Text("nothing more to read", "已无更多数据");
    private static final Text HUNG_UP = new Text("the instrument closed the connection", "仪器已断开连接");
    private static final Text FAILED = new Text("%s", "通信故障：%s");
    private static final Text BAD_SETTINGS = new Text("%s", "设置有误：%s");
    private static final Text DRIVER_FAULT = new Text("the driver %s", "驱动程序故障：%s");
    private static final long FIRST_RETRY_MS = 100;
    private static final long LAST_RETRY_MS = 1000;
    private static final long SLOW_RETRY_MS = 5000;
    private static final long STOP_WAIT_MS = 500;

    private final Driver driver;
    private final Station station;
    private final ChannelNames names;
    private final Bus bus;
    private final Thread thread;
    private final CountDownLatch stopping = new CountDownLatch(1);
    private final AtomicBoolean reported = new AtomicBoolean();
    private @Nullable Attempt current;
    private @Nullable Instrument instrument;

    DriverThread(Driver driver, Station station, ChannelNames names, Bus bus) {
        this.driver = driver;
        this.station = station;
        this.names = names;
        this.bus = bus;
        this.thread = Threads.named("instrument " + station.entry().id()).newThread(this::run);
    }

    void start() {
        station.driverArrived();
        thread.start();
    }

    boolean runs(Driver other) {
        return driver == other;
    }

    synchronized void watch(long elapsedMicros) {
        if (current != null && current.watch(elapsedMicros)) {
            blame(current, "blocked while reading " + station.entry().id());
            current = null;
            thread.interrupt();
        }
    }

    /** After this the driver can no longer reach the station. */
    synchronized void stop() {
        stopping.countDown();
        if (current != null) {
            current.end(() -> {});
        }
        thread.interrupt();
    }

    void awaitEnd() {
        try {
            thread.join(STOP_WAIT_MS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void run() {
        long retryMs = FIRST_RETRY_MS;
        for (Attempt attempt = next(); attempt != null; attempt = next()) {
            long startNanos = System.nanoTime();
            long pauseMs = SLOW_RETRY_MS;
            try {
                read(attempt);
                if (attempt.isOpen()) {
                    attempt.end(() -> station.idle(FINISHED));
                    return;
                }
                pauseMs = retryMs;
            } catch (IOException | UncheckedIOException | InterruptedException e) {
                attempt.end(() -> station.failed(State.FAULT, describe(e)));
                boolean lasted = System.nanoTime() - startNanos > TimeUnit.MILLISECONDS.toNanos(LAST_RETRY_MS);
                retryMs = lasted ? FIRST_RETRY_MS : Math.min(2 * retryMs, LAST_RETRY_MS);
                pauseMs = retryMs;
            } catch (BadInputException e) {
                attempt.end(
                        () -> station.failed(State.MISCONFIGURED, BAD_SETTINGS.with(String.join("\n", e.problems()))));
            } catch (RuntimeException | Error e) {
                if (attempt.isOpen()) {
                    LOG.error("The driver of {} failed", station.entry().id(), e);
                    blame(attempt, "failed while reading " + station.entry().id() + ": " + e);
                }
            } finally {
                leave();
            }
            pause(pauseMs);
        }
    }

    private void read(Attempt attempt) throws IOException, InterruptedException {
        if (instrument == null) {
            Instrument configured = names.configure(driver, station.entry());
            Layout layout = Layout.of(configured);
            attempt.ifOpen(() -> station.configured(layout));
            if (!attempt.isOpen()) {
                return;
            }
            instrument = configured;
        }
        instrument.acquire(attempt);
    }

    private synchronized @Nullable Attempt next() {
        current = stopping.getCount() == 0 ? null : new Attempt(station);
        return current;
    }

    private synchronized void leave() {
        current = null;
        // An interrupt was meant for the call that has now ended.
        Thread.interrupted();
    }

    private void pause(long milliseconds) {
        try {
            boolean unused = stopping.await(milliseconds, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            LOG.debug("Woken to stop");
        }
    }

    private void blame(Attempt attempt, String what) {
        attempt.end(() -> station.failed(State.FAULT, DRIVER_FAULT.with(what)));
        if (!reported.getAndSet(true)) {
            bus.publish(Topics.PLUGIN_FAULT, PluginFault.of(driver, what));
        }
    }

    private static Text describe(Exception failure) {
        String message = failure.getMessage();
        if (message == null) {
            return failure instanceof EOFException ? HUNG_UP : FAILED.with(failure.toString());
        }
        return FAILED.with(message);
    }
}
