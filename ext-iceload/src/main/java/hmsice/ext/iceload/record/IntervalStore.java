package hmsice.ext.iceload.record;

import hmsice.api.StateFile;
import hmsice.api.archive.LongTerm;
import hmsice.api.platform.SavedState;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Keeps each interval as a file, named by when it began. One that cannot be written waits in memory. */
public final class IntervalStore {
    private static final int FORMAT = 1;
    private static final int MOST_WAITING = 500;
    private static final Pattern NAME = Pattern.compile("(\\d{1,15})\\.json");

    private final Path folder;
    private final SavedState saved;
    private final Map<Path, Interval> waiting = new LinkedHashMap<>();

    public IntervalStore(Path folder, SavedState saved) {
        this.folder = folder;
        this.saved = saved;
    }

    public synchronized void save(List<Interval> changed) {
        changed.forEach(
                interval -> waiting.put(file(interval.array(), interval.from()).path(), interval));
        waiting.values().removeIf(interval -> saved.write(file(interval.array(), interval.from()), interval));
        while (waiting.size() > MOST_WAITING) {
            waiting.remove(waiting.keySet().iterator().next());
        }
    }

    /** When each of an array's intervals began, oldest first. */
    public List<Instant> starts(String array) throws IOException {
        if (!Files.isDirectory(folder.resolve(array))) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder.resolve(array))) {
            return files.map(file -> NAME.matcher(String.valueOf(file.getFileName())))
                    .filter(Matcher::matches)
                    .map(name -> Instant.ofEpochMilli(Long.parseLong(name.group(1))))
                    .sorted()
                    .toList();
        }
    }

    /** Deletes the oldest intervals that began before a time, of every array that has been recorded. */
    public void expire(Instant limit) throws IOException {
        for (String array : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
            List<Instant> starts = starts(array);
            for (Instant start : starts) {
                if (start.isBefore(LongTerm.cutOff(starts.get(0), limit))) {
                    Files.deleteIfExists(file(array, start).path());
                }
            }
        }
    }

    public static LocalDate day(Instant start) {
        return LocalDate.ofInstant(start, ZoneOffset.UTC);
    }

    public Optional<Interval> read(String array, Instant start) {
        return saved.read(file(array, start));
    }

    private StateFile<Interval> file(String array, Instant start) {
        return new StateFile<>(folder.resolve(array).resolve(start.toEpochMilli() + ".json"), FORMAT, Interval.class);
    }
}
