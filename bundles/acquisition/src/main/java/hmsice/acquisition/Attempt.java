package hmsice.acquisition;

import hmsice.api.Text;
import hmsice.api.driver.InstrumentStatus.State;
import hmsice.api.driver.Link;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.UnknownHostException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One call into a driver, and the watch kept on it. Closing its sockets ends any wait for the instrument, so a driver
 * that still does not return is itself stuck.
 */
final class Attempt implements Link {
    private static final Logger LOG = LoggerFactory.getLogger(Attempt.class);
    private static final Text SILENT =
            new Text("no data for over a second; check the cable and power", "超过 1 秒无数据，请检查电缆和电源");
    private static final Text NO_ANSWER =
            new Text("the instrument does not answer; check the cable and power", "仪器无应答，请检查电缆和电源");
    private static final int CONNECT_MS = 1500;
    private static final long HANDSHAKE_MICROS = 4 * Micros.SECOND;
    private static final long SILENCE_MICROS = 1_200_000;
    private static final int SILENT_SCANS = 3;
    private static final long STUCK_MICROS = 8 * Micros.SECOND;

    private final Station station;
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private final BooleanSupplier isOpen = this::isOpen;
    private final AtomicLong quietMicros = new AtomicLong();
    private volatile SampleStream.@Nullable Format format;
    private volatile boolean open = true;
    /** While idle, or inside a call to the platform, the driver owes nothing. */
    private volatile boolean excused;

    Attempt(Station station) {
        this.station = station;
    }

    @Override
    public Socket connect(String host, int port) throws IOException {
        Socket socket = new Socket();
        sockets.add(socket);
        excused = true;
        try {
            if (!open) {
                socket.close();
            }
            socket.setTcpNoDelay(true);
            socket.connect(new InetSocketAddress(host, port), CONNECT_MS);
            return socket;
        } catch (IOException e) {
            String cause = e instanceof UnknownHostException ? "unknown host" : e.getMessage();
            throw new IOException("cannot connect to " + host + ":" + port + " (" + cause + ")", e);
        } finally {
            excused = false;
        }
    }

    @Override
    public void idle(Text reason) {
        excused = true;
        ifOpen(() -> station.idle(reason));
    }

    @Override
    public void online(String model, String serialNumber, double rateHz, double speed) {
        if (!(rateHz > 0 && Double.isFinite(rateHz) && speed > 0)) {
            throw new IllegalArgumentException("the rate and speed must be above 0");
        }
        format = new SampleStream.Format(station.layout().channels(), rateHz, speed);
        ifOpen(() -> station.identified(model, serialNumber));
        heard();
    }

    @Override
    public void scan(long number, double[] values, double[] raw) throws InterruptedException {
        SampleStream.Format current = format;
        if (current == null || values.length != current.channels().size() || raw.length != values.length) {
            throw new IllegalArgumentException(
                    "a scan follows online(), with a value and a raw value for each channel");
        }
        excused = true;
        station.scan(current, number, values, raw, isOpen);
        heard();
    }

    /** Counts time without a scan, and acts on it. Returns whether the driver is stuck. */
    boolean watch(long elapsedMicros) {
        if (excused) {
            return false;
        }
        long quiet = quietMicros.addAndGet(elapsedMicros);
        SampleStream.Format current = format;
        double limitMicros = current == null
                ? HANDSHAKE_MICROS
                : Math.max(SILENCE_MICROS, SILENT_SCANS * 1e6 / (current.rateHz() * current.speed()));
        if (quiet > limitMicros) {
            Text why = current == null ? NO_ANSWER : SILENT;
            if (sockets.isEmpty()) {
                ifOpen(() -> station.overdue(why));
            } else {
                end(() -> station.failed(State.FAULT, why));
            }
        }
        return quiet > limitMicros + STUCK_MICROS;
    }

    /** Closes the link. Only the first ending tells the station why. */
    void end(Runnable tell) {
        synchronized (station) {
            ifOpen(tell);
            open = false;
        }
        for (Socket socket : sockets) {
            try {
                socket.close();
            } catch (IOException e) {
                LOG.debug("Could not close {}", socket, e);
            }
        }
    }

    boolean isOpen() {
        return open;
    }

    void ifOpen(Runnable tell) {
        synchronized (station) {
            if (open) {
                tell.run();
            }
        }
    }

    private void heard() {
        quietMicros.set(0);
        excused = false;
    }
}
