package hmsice.survey.history;

import hmsice.api.BadInputException;
import hmsice.api.Json;
import hmsice.api.archive.Archive;
import hmsice.api.archive.Interval;
import hmsice.api.archive.StressSummary;
import hmsice.api.journal.JournalEntry;
import hmsice.api.monitor.Passage;
import hmsice.api.samples.SampleBlock;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A passage as the journal has it.
 *
 * @param until its stop; for one that was never stopped, the next one's start or else the present
 * @param simulated whether it ran in the demo
 */
public record StoredPassage(
        long number,
        Instant startedAt,
        @Nullable Instant stoppedAt,
        Instant until,
        @Nullable String startedBy,
        boolean simulated) {

    /** Oldest first. */
    public static List<StoredPassage> all(Archive archive, Instant now) throws IOException {
        TreeMap<Instant, Passage> passages = new TreeMap<>();
        Map<Instant, String> starters = new HashMap<>();
        for (String kind : List.of(Archive.PASSAGE_RESUMED, "passage-started", "passage-stopped")) {
            for (JournalEntry entry : Entries.all(archive, kind)) {
                Passage passage = Json.read(
                        entry.data().has("passage") ? entry.data().get("passage") : entry.data(), Passage.class);
                Instant start = passage.startedAt();
                if (start != null) {
                    passages.put(start, passage);
                    if (kind.equals("passage-started")) {
                        starters.put(start, entry.who());
                    }
                }
            }
        }
        List<StoredPassage> all = new ArrayList<>();
        for (Map.Entry<Instant, Passage> each : passages.entrySet()) {
            Instant start = each.getKey();
            Instant stop = each.getValue().stoppedAt();
            Instant until = stop != null ? stop : Objects.requireNonNullElse(passages.higherKey(start), now);
            // A clock set back between two runs can put the end before the start.
            until = until.isBefore(start) ? start : until;
            boolean simulated = Entries.newest(archive, Archive.SYSTEM_STARTED, Instant.MIN, until)
                    .map(started -> started.data().path("simulated").asBoolean())
                    .orElse(false);
            all.add(new StoredPassage(each.getValue().number(), start, stop, until, starters.get(start), simulated));
        }
        return all;
    }

    /** By its number, its start time or the word {@code last}. Of two with one number, the later. */
    public static StoredPassage named(Archive archive, Instant now, String name) throws IOException {
        List<StoredPassage> all = all(archive, now);
        return all.stream()
                .filter(each -> name.equalsIgnoreCase("last")
                        || name.equals(Long.toString(each.number))
                        || name.equals(each.startedAt.toString()))
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> new BadInputException(
                        all.isEmpty()
                                ? "The record has no passage yet."
                                : "The record has no passage '%s'. Use a number from %d to %d, or 'last'."
                                        .formatted(name, all.get(0).number, all.get(all.size() - 1).number)));
    }

    public Span span() {
        return new Span(startedAt, until);
    }

    /** NaN if nothing was measured. */
    public double peakIndex(Archive archive) throws IOException {
        return stress(archive).values().stream()
                .mapToDouble(StressSummary::peakIndex)
                .max()
                .orElse(Double.NaN);
    }

    /** Each point's stress over the whole passage; a point that was never known is absent. */
    public Map<String, StressSummary> stress(Archive archive) throws IOException {
        Map<String, StressSummary> points = new LinkedHashMap<>();
        archive.intervals(startedAt, until, Interval.Length.HOUR, point -> true, hour -> {
            if (SampleBlock.microsOf(hour.passage()) == SampleBlock.microsOf(startedAt)) {
                hour.points().forEach((point, stress) -> points.merge(point, stress, StressSummary::plus));
            }
        });
        return points;
    }
}
