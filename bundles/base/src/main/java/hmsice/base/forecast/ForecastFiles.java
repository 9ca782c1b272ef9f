package hmsice.base.forecast;

import hmsice.api.StateFile;
import hmsice.api.platform.SavedState;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The forecast's folder in a home: a file for each minute of the last two hours, and the scored record. */
final class ForecastFiles {
    private static final Logger LOG = LoggerFactory.getLogger(ForecastFiles.class);
    private static final int FORMAT = 1;
    private static final Pattern MINUTE = Pattern.compile("peaks-(\\d{1,18})\\.json");

    private final Path folder;
    private final TreeSet<Long> minutes = new TreeSet<>();
    private final SavedState saved;

    ForecastFiles(Path folder, SavedState saved) {
        this.folder = folder;
        this.saved = saved;
    }

    void restore(History history) {
        if (Files.isDirectory(folder)) {
            try (Stream<Path> files = Files.list(folder)) {
                files.map(file -> MINUTE.matcher(String.valueOf(file.getFileName())))
                        .filter(Matcher::matches)
                        .forEach(name -> minutes.add(Long.parseLong(name.group(1))));
            } catch (IOException e) {
                LOG.warn("The forecast starts with no past, since {} cannot be listed", folder, e);
            }
        }
        minutes.forEach(minute -> saved.read(minuteFile(minute)).ifPresent(history::restore));
    }

    void save(History history) {
        for (History.Minute minute : history.takeChanges()) {
            saved.write(minuteFile(minute.number()), minute);
            minutes.add(minute.number());
            // Minutes in the future are from before the clock was set back.
            minutes.removeIf(other -> Math.abs(minute.number() - other) > History.KEPT_MINUTES && delete(other));
        }
    }

    Scorecard readScorecard() {
        return new Scorecard(saved.read(recordFile()).orElse(Scorecard.Memory.EMPTY));
    }

    void save(Scorecard.Memory memory) {
        saved.write(recordFile(), memory);
    }

    private boolean delete(long minute) {
        try {
            Files.deleteIfExists(minuteFile(minute).path());
            return true;
        } catch (IOException e) {
            LOG.warn("Old peaks could not be deleted: {}", e.toString());
            return false;
        }
    }

    private StateFile<History.Minute> minuteFile(long minute) {
        return new StateFile<>(folder.resolve("peaks-" + minute + ".json"), FORMAT, History.Minute.class);
    }

    private StateFile<Scorecard.Memory> recordFile() {
        return new StateFile<>(folder.resolve("record.json"), FORMAT, Scorecard.Memory.class);
    }
}
