package hmsice.nmea.alerts;

import hmsice.api.StateFile;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Gives each of our alerts an instance number that it keeps over restarts and swaps. */
public final class Instances {
    private static final Logger LOG = LoggerFactory.getLogger(Instances.class);
    private static final int HIGHEST = 999_999;
    private static final int MOST_REMEMBERED = 5000;

    /** @param numbers by alert id, oldest first */
    record Stored(int last, Map<String, Integer> numbers) {
        Stored {
            numbers.values().forEach(Objects::requireNonNull);
        }
    }

    private final StateFile<Stored> file;
    private final Map<String, Integer> numbers = new LinkedHashMap<>();
    private int last;
    private boolean unsaved;

    public Instances(Path path, Instant now) {
        file = new StateFile<>(path, 1, Stored.class);
        try {
            file.read().ifPresent(stored -> {
                numbers.putAll(stored.numbers());
                last = stored.last();
            });
        } catch (IOException | RuntimeException e) {
            LOG.warn("{} cannot be read, so alerts get new instance numbers: {}", path, e.toString());
            setAside(now);
        }
    }

    synchronized int of(String alertId) {
        Integer known = numbers.get(alertId);
        if (known != null) {
            return known;
        }
        if (numbers.size() >= MOST_REMEMBERED) {
            numbers.remove(numbers.keySet().iterator().next());
        }
        last = last % HIGHEST + 1;
        numbers.put(alertId, last);
        unsaved = true;
        return last;
    }

    /** Apart from {@link #of}, so that no alert waits for the disk. */
    public void save() {
        Stored stored;
        synchronized (this) {
            if (!unsaved) {
                return;
            }
            unsaved = false;
            stored = new Stored(last, new LinkedHashMap<>(numbers));
        }
        try {
            file.write(stored);
        } catch (IOException e) {
            LOG.warn("{} cannot be written, so alerts may be renumbered at a restart: {}", file.path(), e.toString());
        }
    }

    private void setAside(Instant now) {
        try {
            StateFile.setAside(file.path(), now);
        } catch (IOException e) {
            LOG.warn("{} cannot be set aside: {}", file.path(), e.toString());
        }
    }
}
