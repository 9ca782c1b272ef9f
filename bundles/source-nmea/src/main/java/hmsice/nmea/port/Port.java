package hmsice.nmea.port;

import hmsice.api.Threads;
import hmsice.nmea.sentence.Decoder;
import hmsice.nmea.sentence.Observation;
import hmsice.nmea.sentence.Sentence;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps one port open, on threads of its own, and says how it stands. */
public final class Port implements Outbound {
    private static final Logger LOG = LoggerFactory.getLogger(Port.class);
    private static final long FIRST_RETRY_MS = 250;
    private static final long LONGEST_RETRY_MS = 4000;
    /** Some fifty times what a 38,400 baud line carries. A faster sender is made to wait. */
    private static final int MOST_LINES_PER_S = 5000;

    private static final double LONGEST_HEARTBEAT_S = 600;

    /** Hears from a port, on the port's thread. */
    public interface Listener {
        void connected(Outbound port);

        void heard(Outbound port, Observation observation, Instant now);
    }

    private final PortSettings settings;
    private final String systemId;
    private final InstantSource clock;
    private final Decoder decoder;
    private final Instant startedAt;
    private final CountDownLatch stopped = new CountDownLatch(1);
    private final AtomicLong unsent = new AtomicLong();
    private @Nullable Thread reader;

    private volatile @Nullable SendQueue queue;
    private volatile String failure = "";
    private volatile Instant workedAt;
    private volatile Instant heardAt = Instant.EPOCH;
    private volatile Instant noiseAt = Instant.EPOCH;
    /** How long the other end may be silent; null while nothing is expected of it. */
    private volatile @Nullable Duration patience;

    public Port(PortSettings settings, String systemId, InstantSource clock) {
        this.settings = settings;
        this.systemId = systemId;
        this.clock = clock;
        decoder = new Decoder(settings.transducers(), null);
        startedAt = clock.instant();
        workedAt = startedAt;
        patience = settings.shipData() ? settings.staleAfter() : null;
    }

    public void start(Listener listener) {
        reader = Threads.start("nmea-" + settings.id(), () -> run(listener));
    }

    /** Returns at once, so that all ports can stop together; then call {@link #join}. */
    public void stop() {
        stopped.countDown();
    }

    public void join() {
        if (reader != null) {
            Threads.join(reader);
        }
    }

    @Override
    public PortSettings settings() {
        return settings;
    }

    @Override
    public void send(List<String> message) {
        SendQueue open = queue;
        if (open != null && !open.add(message)) {
            unsent.incrementAndGet();
        }
    }

    @Override
    public boolean offerRoutine(List<String> sentences) {
        SendQueue open = queue;
        return open != null && open.offerRoutine(sentences);
    }

    public PortStatus status(Instant now) {
        PortStatus.State state = state(now);
        return new PortStatus(
                settings.id(),
                settings.endpoint().describe(),
                state,
                state.label(),
                state == PortStatus.State.DISCONNECTED ? failure : "",
                decoder.counts(),
                unsent.get());
    }

    /** A short break is ridden out without a word: the port is lost when its data would be stale. */
    private PortStatus.State state(Instant now) {
        Duration allowed = Objects.requireNonNullElse(failure.isEmpty() ? patience : null, settings.staleAfter());
        if (workedAt.plus(allowed).isAfter(now)) {
            return workedAt.equals(startedAt) ? PortStatus.State.STARTING : PortStatus.State.OK;
        }
        if (!failure.isEmpty()) {
            return PortStatus.State.DISCONNECTED;
        }
        return noiseAt.plus(allowed).isAfter(now) ? PortStatus.State.GARBLED : PortStatus.State.SILENT;
    }

    private void run(Listener listener) {
        long retryMs = 0;
        try {
            while (!stopped.await(retryMs, TimeUnit.MILLISECONDS)) {
                Instant before = workedAt;
                try (Wire wire = settings.endpoint().open()) {
                    serve(wire, listener);
                } catch (IOException | RuntimeException e) {
                    String reason = Objects.requireNonNullElse(e.getMessage(), e.toString());
                    if (!reason.equals(failure)) {
                        LOG.info(
                                "NMEA port {}, {}: {}",
                                settings.id(),
                                settings.endpoint().describe(),
                                e.toString());
                    }
                    failure = reason;
                }
                retryMs = workedAt.equals(before)
                        ? Math.min(2 * retryMs + FIRST_RETRY_MS, LONGEST_RETRY_MS)
                        : FIRST_RETRY_MS;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Returns when told to stop, or when the other end has been silent for so long that it may have forgotten us. */
    private void serve(Wire wire, Listener listener) throws IOException, InterruptedException {
        Instant openedAt = clock.instant();
        SendQueue open = new SendQueue();
        AtomicReference<IOException> writeFailure = new AtomicReference<>();
        if (settings.sends()) {
            Threads.start("nmea-" + settings.id() + "-out", () -> write(wire, open, writeFailure));
        }
        queue = open;
        try {
            listener.connected(this);
            long freeNanos = System.nanoTime();
            while (stopped.getCount() > 0 && !isForgotten(openedAt)) {
                List<String> lines = wire.read();
                lines.forEach(line -> take(line, listener));
                IOException unwritten = writeFailure.get();
                if (unwritten != null) {
                    throw unwritten;
                }
                failure = "";
                if (patience == null) {
                    workedAt = clock.instant();
                }
                freeNanos = Math.max(freeNanos, System.nanoTime())
                        + TimeUnit.SECONDS.toNanos(lines.size()) / MOST_LINES_PER_S;
                Thread.sleep(Math.max(0, TimeUnit.NANOSECONDS.toMillis(freeNanos - System.nanoTime())));
            }
        } finally {
            queue = null;
            open.close();
        }
    }

    /** Only a connection can be forgotten. Opening the other kinds again would gain nothing, and restart a log. */
    private boolean isForgotten(Instant openedAt) {
        Duration allowed = patience;
        Instant since = Collections.max(List.of(openedAt, heardAt));
        return allowed != null
                && settings.endpoint() instanceof TcpEndpoint
                && since.plus(allowed).isBefore(clock.instant());
    }

    private void take(String line, Listener listener) {
        Instant now = clock.instant();
        List<Observation> observations = decoder.read(line, settings.endpoint().isRecording() ? null : now);
        if (observations.isEmpty() && !line.isBlank()) {
            noiseAt = now;
        }
        for (Observation observation : observations) {
            Sentence sentence = observation.sentence();
            // A multicast group hands our own sentences back.
            if (!sentence.prefix().source().equals(systemId)) {
                expectHeartbeat(sentence);
                heardAt = now;
                workedAt = now;
                listener.heard(this, observation, now);
            }
        }
    }

    /** An alert system need not send anything; once it has sent a heartbeat, two missed ones mean that it is lost. */
    private void expectHeartbeat(Sentence sentence) {
        double intervalS = sentence.number(1);
        if (!settings.shipData()
                && sentence.type().equals("HBT")
                && intervalS >= 1
                && intervalS <= LONGEST_HEARTBEAT_S) {
            patience = Duration.ofMillis(Math.round(2.5 * intervalS * 1000));
        }
    }

    private static void write(Wire wire, SendQueue queue, AtomicReference<IOException> failure) {
        try {
            for (List<String> message = queue.take(); message != null; message = queue.take()) {
                wire.write(message);
            }
        } catch (IOException e) {
            failure.set(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
