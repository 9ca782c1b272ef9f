package hmsice.api.platform;

import hmsice.api.StateFile;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How far monitoring had got, saved each second of a passage so that the next start knows what it has missed.
 *
 * @param time on the system's clock
 * @param passage when the running passage started; null if none is running
 * @param shutDown whether the system was being shut down in order
 * @param until by instrument, the time up to which its samples had been judged
 */
public record LastMonitored(Instant time, @Nullable Instant passage, boolean shutDown, Map<String, Instant> until) {
    public LastMonitored {
        Objects.requireNonNull(time);
        until = Map.copyOf(until);
    }

    public static StateFile<LastMonitored> file(Path home) {
        return new StateFile<>(home.resolve("state/monitored.json"), 1, LastMonitored.class);
    }

    /** Empty unless the last run left a passage running, and the file can be read. */
    public static Optional<LastMonitored> inPassage(Path home) {
        try {
            return file(home).read().filter(last -> last.passage() != null);
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
