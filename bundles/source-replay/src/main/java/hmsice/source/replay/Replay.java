package hmsice.source.replay;

import hmsice.api.BadInputException;
import hmsice.api.Spelling;
import hmsice.api.Text;
import hmsice.api.driver.Instrument;
import hmsice.api.driver.Link;
import hmsice.api.driver.Sensor;
import hmsice.api.samples.Channel;
import hmsice.api.ship.Settings;
import hmsice.formats.recording.ScanOptions;
import hmsice.formats.recording.Scans;
import hmsice.formats.recording.StrainUnit;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Plays a recording from its start in each passage. Waiting for the passage makes the live zero the recording's first
 * second, as it is in {@code analyse}.
 */
final class Replay implements Instrument {
    private static final Logger LOG = LoggerFactory.getLogger(Replay.class);
    private static final Text WAITING = new Text("the replay begins when an ice passage is started", "开始冰区航行后即开始回放");
    private static final Text OPENING = new Text("opening the recording", "正在打开记录文件");
    private static final Text ENDED =
            new Text("the recording has ended; a new passage plays it again", "记录已回放完毕；开始新的航行可再次回放");
    /** A longer gap is not waited out, though it still counts as one. */
    private static final double LONGEST_WAIT_S = 0.5;

    private static final double SLOWEST = 1e-6;

    private final Source source;
    private final Passages passages;
    private final List<Channel> channels;
    private final List<Sensor> sensors;
    private long playedPassage = Passages.NONE;
    private @Nullable String failure;

    private record Source(Path file, ScanOptions options, double speed, boolean loop) {}

    private Replay(Source source, Passages passages, List<Channel> channels, List<Sensor> sensors) {
        this.source = source;
        this.passages = passages;
        this.channels = channels;
        this.sensors = sensors;
    }

    static Replay configure(Settings settings, Passages passages) {
        Source source = new Source(
                settings.path("file"),
                new ScanOptions(
                        settings.keyword("unit", StrainUnit.MICROSTRAIN),
                        Set.copyOf(settings.texts("temperature_channels")),
                        settings.number(
                                "grating_k",
                                ScanOptions.LOWEST_GRATING_K,
                                ScanOptions.HIGHEST_GRATING_K,
                                ScanOptions.DEFAULT_GRATING_K),
                        settings.number(
                                "rate_hz", ScanOptions.LOWEST_RATE_HZ, ScanOptions.HIGHEST_RATE_HZ, Double.NaN)),
                settings.number("speed", SLOWEST, Double.POSITIVE_INFINITY, 1),
                settings.flag("loop", false));
        try (Scans scans = open(source)) {
            List<String> names = scans.channels().stream().map(Channel::name).toList();
            source.options().temperatureChannels().stream()
                    .filter(name -> !names.contains(name))
                    .forEach(name -> settings.problem(
                            "temperature_channels",
                            "the recording has no '" + name + "'; " + Spelling.hint(name, names)));
            List<Sensor> sensors = scans.recording().channels().stream()
                    .map(channel -> Sensor.plain(channel.unit()))
                    .toList();
            return new Replay(source, passages, scans.channels(), sensors);
        } catch (BadInputException | IOException e) {
            settings.problem("file", String.valueOf(e.getMessage()));
            return new Replay(source, passages, List.of(), List.of());
        }
    }

    @Override
    public List<Channel> channels() {
        return channels;
    }

    @Override
    public List<Sensor> sensors() {
        return sensors;
    }

    @Override
    public void acquire(Link link) throws IOException, InterruptedException {
        while (true) {
            long passage = passages.running();
            if (passage != Passages.NONE && passage != playedPassage) {
                play(link, passage);
            } else if (passage != Passages.NONE && failure != null) {
                // The platform calls again after a failure, which must not play the same impacts again.
                throw new BadInputException(failure);
            } else {
                link.idle(passage == Passages.NONE ? WAITING : ENDED);
                passages.awaitChange(passage);
            }
        }
    }

    private void play(Link link, long passage) throws InterruptedException {
        playedPassage = passage;
        failure = null;
        link.idle(OPENING);
        Playback playback = new Playback(link, passage);
        try {
            boolean again = playback.once();
            while (again && source.loop()) {
                again = playback.once();
            }
        } catch (BadInputException | IOException e) {
            failure = String.valueOf(e.getMessage());
        }
    }

    private static Scans open(Source source) throws IOException {
        try {
            return Scans.open(source.file(), source.options());
        } catch (NoSuchFileException e) {
            throw new BadInputException("there is no " + source.file() + "; name it relative to the ship file", e);
        } catch (AccessDeniedException e) {
            throw new BadInputException(source.file() + " cannot be read; check its permissions", e);
        }
    }

    /** One passage's playing. Its scan numbers run on from one loop to the next. */
    private final class Playback {
        private final Link link;
        private final long passage;
        private long lastNumber = -1;
        private long startNanos;
        private double dueS;

        Playback(Link link, long passage) {
            this.link = link;
            this.passage = passage;
        }

        /** Whether it reached the end of a recording that has scans. */
        boolean once() throws IOException, InterruptedException {
            long firstNumber = lastNumber + 1;
            try (Scans scans = open(source)) {
                if (!scans.channels().equals(channels)) {
                    throw new BadInputException(source.file() + ": its channels have changed; start HMS-ICE again");
                }
                if (firstNumber == 0) {
                    link.online(
                            "replay (" + scans.recording().format() + ")",
                            String.valueOf(source.file().getFileName()),
                            scans.rateHz(),
                            source.speed());
                    startNanos = System.nanoTime();
                }
                double periodS = 1 / (scans.rateHz() * source.speed());
                while (scans.next()) {
                    long number = firstNumber + scans.number();
                    dueS += number == 0
                            ? 0
                            : periodS + Math.min(LONGEST_WAIT_S, (double) (number - lastNumber - 1) * periodS);
                    if (!passages.runsUntil(passage, startNanos + (long) (dueS * 1e9))) {
                        return false;
                    }
                    link.scan(number, scans.values(), scans.raw());
                    lastNumber = number;
                }
                if (firstNumber == 0) {
                    scans.warnings().forEach(warning -> LOG.warn("{}", warning));
                }
            }
            return lastNumber >= firstNumber;
        }
    }
}
