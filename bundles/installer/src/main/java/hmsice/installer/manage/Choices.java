package hmsice.installer.manage;

import hmsice.api.StateFile;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Every {@link Choice} of a home. Replacing this one file is what makes a change happen, so none is ever half made. */
final class Choices {
    private static final Logger LOG = LoggerFactory.getLogger(Choices.class);

    private final StateFile<Stored> file;
    private Map<String, Choice> byId = Map.of();

    record Stored(Map<String, Choice> features) {
        Stored {
            features.values().forEach(Objects::requireNonNull);
        }
    }

    Choices(Path home) {
        file = new StateFile<>(Library.keptFolder(home).resolve("state.json"), 1, Stored.class);
    }

    /** Says whether the file could be read. One that cannot is set aside, and the defaults apply. */
    synchronized boolean load(Instant now) {
        try {
            Map<String, Choice> stored = file.read().map(Stored::features).orElse(Map.of());
            if (stored.values().stream().anyMatch(each -> each.wish() == null || each.build() == null)) {
                throw new IOException("a feature's entry is incomplete");
            }
            byId = stored;
            return true;
        } catch (IOException e) {
            LOG.warn("{} cannot be read: {}", file.path(), e.getMessage());
            try {
                StateFile.setAside(file.path(), now);
            } catch (IOException stuck) {
                LOG.warn("Nor can it be set aside: {}", stuck.toString());
            }
            return false;
        }
    }

    synchronized Optional<Choice> of(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    synchronized Set<String> ids() {
        return byId.keySet();
    }

    /** Returns once it is on disk. */
    synchronized void put(String id, Choice choice) throws IOException {
        Map<String, Choice> next = new TreeMap<>(byId);
        next.put(id, choice);
        file.write(new Stored(next));
        byId = next;
    }
}
