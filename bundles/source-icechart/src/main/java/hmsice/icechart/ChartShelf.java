package hmsice.icechart;

import hmsice.api.BadInputException;
import hmsice.api.StateFile;
import hmsice.api.ice.IceChart;
import hmsice.api.journal.JournalEntry;
import hmsice.icechart.sigrid.ChartFiles;
import hmsice.icechart.sigrid.SigridChart;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps the last good chart, across restarts too, and takes new ones from the watched folder. One thread changes it. */
final class ChartShelf {
    private static final Logger LOG = LoggerFactory.getLogger(ChartShelf.class);
    private static final int MOST_FILES = 20_000;

    /** The size and time of the files of each chart that has been tried. */
    record Seen(Map<String, String> marks) {
        Seen {
            marks.values().forEach(Objects::requireNonNull);
        }
    }

    /** A chart that could not be used. */
    record Refusal(Instant time, String reason) {}

    /** Journalled for each chart taken into use. */
    record Adoption(String name, @Nullable Instant date, List<String> warnings) {
        static Adoption of(IceChart chart) {
            return new Adoption(chart.name(), chart.date().orElse(null), chart.warnings());
        }
    }

    private record Candidate(Path file, String mark) {}

    private final Path watched;
    private final Path kept;
    private final StateFile<Seen> seenFile;
    private final InstantSource clock;
    private final Consumer<JournalEntry> journal;
    private final Map<String, String> tried = new HashMap<>();
    private Map<String, Candidate> lastLook = Map.of();
    private boolean restored;
    private volatile @Nullable IceChart chart;
    private volatile @Nullable Refusal refusal;

    ChartShelf(Path watched, Path own, InstantSource clock, Consumer<JournalEntry> journal) {
        this.watched = watched;
        this.kept = own.resolve("chart.zip");
        this.seenFile = new StateFile<>(own.resolve("seen.json"), 1, Seen.class);
        this.clock = clock;
        this.journal = journal;
    }

    Optional<IceChart> chart() {
        return Optional.ofNullable(chart);
    }

    /** The last failure, until a chart is next taken into use. */
    Optional<Refusal> refusal() {
        return Optional.ofNullable(refusal);
    }

    /** If the kept chart is lost, whatever is in the folder is tried afresh. */
    private void restore() {
        try {
            Files.createDirectories(watched);
        } catch (IOException e) {
            refuse("the folder " + watched + " cannot be made: " + e);
        }
        try {
            if (Files.exists(kept)) {
                chart = new SigridChart(ChartFiles.read(kept));
                seenFile.read().ifPresent(seen -> tried.putAll(seen.marks()));
            }
        } catch (IOException | BadInputException e) {
            refuse("what was kept in " + kept.getParent() + " cannot be read: " + e.getMessage());
        }
    }

    /** Bad input, and no change, if the files are not a chart. */
    IceChart take(ChartFiles files, String who) throws IOException {
        IceChart read = new SigridChart(files);
        adopt(files, read, who);
        return read;
    }

    /**
     * Tries each chart whose files are new, once nothing has changed since the last look, so that none is read half
     * copied. Of several that come together, the latest by date is taken.
     */
    void look() {
        if (!restored) {
            restored = true;
            restore();
        }
        try {
            Map<String, Candidate> found = candidates();
            List<String> arrived = found.entrySet().stream()
                    .filter(entry -> !entry.getValue().mark().equals(tried.get(entry.getKey())))
                    .map(Map.Entry::getKey)
                    .toList();
            boolean copying = !found.equals(lastLook);
            lastLook = found;
            if (!arrived.isEmpty() && !copying) {
                tried.keySet().retainAll(found.keySet());
                List<Candidate> batch = arrived.stream().map(found::get).toList();
                arrived.forEach(key ->
                        tried.put(key, Objects.requireNonNull(found.get(key)).mark()));
                takeLatest(batch);
                seenFile.write(new Seen(tried));
            }
        } catch (IOException | UncheckedIOException e) {
            refuse("charts cannot be taken from " + watched + ": " + e);
        }
    }

    private void takeLatest(List<Candidate> batch) throws IOException {
        ChartFiles latestFiles = null;
        IceChart latest = null;
        List<String> reasons = new ArrayList<>();
        for (Candidate candidate : batch) {
            try {
                ChartFiles files = ChartFiles.read(candidate.file());
                IceChart read = new SigridChart(files);
                if (latest == null
                        || !read.date()
                                .orElse(Instant.MIN)
                                .isBefore(latest.date().orElse(Instant.MIN))) {
                    latestFiles = files;
                    latest = read;
                }
            } catch (IOException | BadInputException e) {
                reasons.add(String.valueOf(e.getMessage()));
            }
        }
        if (latest != null && latestFiles != null) {
            adopt(latestFiles, latest, JournalEntry.SYSTEM);
        }
        reasons.forEach(this::refuse);
    }

    private void adopt(ChartFiles files, IceChart read, String who) throws IOException {
        StateFile.replace(kept, files.zipped());
        refusal = null;
        chart = read;
        journal.accept(JournalEntry.of(clock.instant(), "ice-chart", who, Adoption.of(read)));
    }

    private void refuse(String reason) {
        if (refusal().filter(last -> last.reason().equals(reason)).isEmpty()) {
            LOG.warn("Ice chart not used: {}", reason);
            Refusal now = new Refusal(clock.instant(), reason);
            refusal = now;
            journal.accept(JournalEntry.of(now.time(), "ice-chart-refused", JournalEntry.SYSTEM, now));
        }
    }

    /** Zips, and shapefiles other than a chart's lines and points, in the folder and one level below it. */
    private Map<String, Candidate> candidates() throws IOException {
        Map<String, String> marks = new HashMap<>();
        Map<String, Path> mains = new TreeMap<>();
        try (Stream<Path> paths =
                Files.find(watched.toRealPath(), 2, (path, attributes) -> attributes.isRegularFile())) {
            for (Path path : paths.limit(MOST_FILES).sorted().toList()) {
                String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
                String key =
                        path.resolveSibling(ChartFiles.stem(name).orElse(name)).toString();
                File file = path.toFile();
                marks.merge(key, file.length() + "@" + file.lastModified() + " ", String::concat);
                if (name.matches("[^.].*\\.(zip|shp)") && !name.matches(".*_(ln|pt)_[a-z]\\.shp")) {
                    mains.put(key, path);
                }
            }
        }
        Map<String, Candidate> found = new TreeMap<>();
        mains.forEach((key, path) -> found.put(key, new Candidate(path, marks.getOrDefault(key, ""))));
        return found;
    }
}
