package hmsice.api.ship;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A checked ship file.
 *
 * @param notations as the guide spells them in table 1.4.3
 * @param sections the parts of the file that other bundles read for themselves, by top-level key
 */
public record Ship(
        String name,
        int imo,
        IceClass iceClass,
        double lengthM,
        double uiwlM,
        double liwlM,
        Steel steel,
        Filter filter,
        List<Point> points,
        List<String> notations,
        List<InstrumentEntry> instruments,
        @JsonIgnore Map<String, Settings> sections) {

    /**
     * One item of {@code instruments}. The driver reads its settings, which no longer hold id, driver and node.
     *
     * @param node the computer that reads it; null for the main system
     */
    public record InstrumentEntry(
            String id,
            String driver,
            @JsonIgnore Settings settings,
            @Nullable String node) {
        public InstrumentEntry(String id, String driver, Settings settings) {
            this(id, driver, settings, null);
        }
    }

    /** The names of the acquisition nodes. */
    public List<String> nodes() {
        return instruments.stream()
                .map(InstrumentEntry::node)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /** A fresh reader of a top-level section; an empty one where the file has none. */
    public Settings section(String key) {
        Settings section = sections.get(key);
        return section == null ? Settings.empty(key) : section.fresh();
    }
}
