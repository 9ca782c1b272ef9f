package hmsice.nmea.port;

import hmsice.api.ship.Settings;
import hmsice.nmea.sentence.Decoder;
import hmsice.nmea.sentence.LogReader;
import hmsice.nmea.sentence.Observation;
import hmsice.nmea.sentence.Transducers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A log, played at the pace of its time stamps, else of its fixes, else of a 4,800 baud line. */
final class LogEndpoint extends Endpoint {
    /** A longer step between two times is a break in the log, and is not waited out. */
    private static final Duration LONGEST_STEP = Duration.ofSeconds(60);
    /** After so many lines without a time, the log's times no longer set the pace. */
    private static final int UNTIMED_LINES = 200;

    private final Path file;
    private final double speed;
    private final boolean loop;

    LogEndpoint(Settings settings) {
        file = settings.path("file");
        speed = settings.number("speed", 0.1, 1000, 1);
        loop = settings.flag("loop", false);
        if (!Files.isRegularFile(file)) {
            settings.problem("file", "there is no " + file + "; name it relative to the ship file");
        }
    }

    @Override
    public String describe() {
        return "log " + file.getFileName();
    }

    @Override
    public boolean isRecording() {
        return true;
    }

    @Override
    Wire open() throws IOException {
        return new Open();
    }

    private final class Open implements Wire {
        private final Decoder times = new Decoder(new Transducers(Map.of()), null);
        private LogReader reader = new LogReader(file);
        private @Nullable String waiting;
        private @Nullable Instant reached;
        private int untimedLines = UNTIMED_LINES;
        private long dueNanos = System.nanoTime();

        Open() throws IOException {}

        @Override
        public List<String> read() throws IOException, InterruptedException {
            String line = waiting == null ? reader.next() : waiting;
            if (line == null) {
                Thread.sleep(PATIENCE_MS);
                if (loop) {
                    reader.close();
                    reader = new LogReader(file);
                    reached = null;
                    dueNanos = System.nanoTime();
                }
                return List.of();
            }
            if (waiting == null) {
                dueNanos += Math.round(step(line).toNanos() / speed);
            }
            TimeUnit.NANOSECONDS.sleep(
                    Math.min(dueNanos - System.nanoTime(), TimeUnit.MILLISECONDS.toNanos(PATIENCE_MS)));
            waiting = System.nanoTime() - dueNanos < 0 ? line : null;
            return waiting == null ? List.of(line) : List.of();
        }

        private Duration step(String line) {
            Instant time = times.read(line, null).stream()
                    .flatMap(LogEndpoint::timeOf)
                    .findFirst()
                    .orElse(null);
            if (time == null) {
                untimedLines = Math.min(untimedLines + 1, UNTIMED_LINES);
                return untimedLines < UNTIMED_LINES
                        ? Duration.ZERO
                        : SerialEndpoint.timeToSend(line.length() + 2, SerialEndpoint.USUAL_BAUD);
            }
            untimedLines = 0;
            Duration step = reached == null ? Duration.ZERO : Duration.between(reached, time);
            boolean broken = step.abs().compareTo(LONGEST_STEP) > 0;
            if (broken || !step.isNegative()) {
                reached = time;
            }
            return broken || step.isNegative() ? Duration.ZERO : step;
        }

        @Override
        public void write(List<String> message) throws IOException {
            throw new IOException("a log takes no sentences");
        }

        @Override
        public void close() throws IOException {
            reader.close();
        }
    }

    private static Stream<Instant> timeOf(Observation observation) {
        Instant loggedAt = observation.sentence().prefix().loggedAt();
        return loggedAt != null
                ? Stream.of(loggedAt)
                : Stream.ofNullable(observation.timeOfDay()).map(Instant.EPOCH::plus);
    }
}
