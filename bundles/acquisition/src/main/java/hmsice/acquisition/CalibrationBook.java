package hmsice.acquisition;

import hmsice.api.StateFile;
import hmsice.api.Text;
import hmsice.api.bus.Bus;
import hmsice.api.bus.Topics;
import hmsice.api.journal.JournalEntry;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.Condition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The corrections in force and each channel's last calibration. A change is on disk before it acts. */
final class CalibrationBook {
    private static final Logger LOG = LoggerFactory.getLogger(CalibrationBook.class);
    private static final Text LOST = new Text("Calibrations lost", "校准数据丢失");
    private static final Text LOST_DANGER = new Text(
            "The calibration file could not be read. Calibrated channels may be up to 25% out, and off their zero.",
            "无法读取校准文件。已校准通道的误差可达 25%，零点也可能偏移。");
    private static final Text LOST_ADVICE = new Text(
            "Have a technician restore state/calibration.json and restart, or calibrate again.",
            "请技术员恢复 state/calibration.json 后重启，或重新校准。");

    private static final Text REMOVED = new Text("%s: calibration removed", "%s：校准已删除");

    record Stored(Map<String, Calibration> channels) {}

    private record Removal(String channel, Text summary, Correction before, Correction after) {}

    private final StateFile<Stored> file;
    private final List<Station> stations;
    private final Bus bus;
    private final InstantSource clock;
    private volatile Map<String, Calibration> channels = Map.of();
    private volatile boolean lost;

    CalibrationBook(Path home, List<Station> stations, Bus bus, InstantSource clock) {
        this.file = new StateFile<>(home.resolve("state/calibration.json"), 1, Stored.class);
        this.stations = stations;
        this.bus = bus;
        this.clock = clock;
        try {
            enforce(file.read().map(CalibrationBook::checked).orElse(Map.of()));
        } catch (IOException | RuntimeException e) {
            // The file stays where it is, so that every start says so until a technician has acted.
            LOG.error("{} cannot be read: {}", file.path(), e.toString());
            lost = true;
        }
    }

    Map<String, Calibration> channels() {
        return channels;
    }

    Correction correction(String channel) {
        Calibration last = channels.get(channel);
        return last == null ? Correction.NONE : last.after();
    }

    /** Present from a start that could not read the file until the next calibration. */
    Optional<Condition> loss(double holdS) {
        return lost
                ? Optional.of(Condition.ofSystem(
                        "calibration-lost", AlertKind.SYSTEM_FAULT, LOST, LOST_DANGER, LOST_ADVICE, holdS))
                : Optional.empty();
    }

    synchronized void enter(Calibration calibration) throws IOException {
        Map<String, Calibration> next = new TreeMap<>(channels);
        next.put(calibration.channel(), calibration);
        store(next);
        bus.publish(Topics.JOURNAL, JournalEntry.of(calibration.time(), "calibration", calibration.who(), calibration));
    }

    synchronized void remove(String channel, String who) throws IOException {
        Removal removal = new Removal(channel, REMOVED.with(channel), correction(channel), Correction.NONE);
        Map<String, Calibration> next = new TreeMap<>(channels);
        if (next.remove(channel) != null) {
            store(next);
            bus.publish(Topics.JOURNAL, JournalEntry.of(clock.instant(), "calibration-removed", who, removal));
        }
    }

    private void store(Map<String, Calibration> next) throws IOException {
        if (lost && Files.exists(file.path())) {
            StateFile.setAside(file.path(), clock.instant());
        }
        file.write(new Stored(next));
        lost = false;
        enforce(next);
    }

    private void enforce(Map<String, Calibration> next) {
        channels = next;
        Map<String, Correction> corrections = new HashMap<>();
        next.forEach((channel, calibration) -> corrections.put(channel, calibration.after()));
        stations.forEach(station -> station.correct(corrections));
    }

    private static Map<String, Calibration> checked(Stored stored) {
        stored.channels().forEach((channel, calibration) -> {
            if (!calibration.after().plausible()) {
                throw new IllegalArgumentException("the correction of " + channel + " is out of range");
            }
        });
        return stored.channels();
    }
}
