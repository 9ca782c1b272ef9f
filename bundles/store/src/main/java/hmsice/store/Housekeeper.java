package hmsice.store;

import hmsice.api.Json;
import hmsice.api.archive.Archive;
import hmsice.api.archive.LongTerm;
import hmsice.api.journal.JournalEntry;
import hmsice.api.monitor.Alert;
import hmsice.api.monitor.AlertState;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Seals finished sample files, and removes what has outlived its retention or the budget. */
final class Housekeeper {
    /** Rolling samples make way before the disk is so full that an alert could not be recorded. */
    private static final long RESERVE_BYTES = 200L << 20;

    /** Time for an alert to reach the journal. */
    private static final Duration MARGIN = Duration.ofSeconds(5);

    private final RecordFiles files;
    private final DataFolder folder;
    private final SampleWriter writer;
    private final Retention retention;
    private Instant expiredAt = Instant.MIN;

    Housekeeper(RecordFiles files, SampleWriter writer, Retention retention) {
        this.files = files;
        this.folder = files.folder();
        this.writer = writer;
        this.retention = retention;
    }

    /** Returns whether room is short: the disk is nearly full, or the long-term record has nearly used the budget. */
    boolean tidy() throws SQLException, IOException {
        Instant now = folder.clock().instant();
        writer.closeIfIdle();
        boolean cramped = makeRoom();

        if (now.isAfter(expiredAt.plus(LongTerm.EXPIRY_PERIOD))) {
            expiredAt = now;
            expire(now);
        }
        seal(now.minus(Archive.AROUND_ALERT).minus(MARGIN));
        return cramped;
    }

    /** A file that cannot be sealed does not keep the later ones open, which would let them outgrow the budget. */
    void seal(Instant settled) throws IOException {
        Exception failure = null;
        for (SampleFile file : SampleFile.in(folder.samples())) {
            try {
                if (!file.sealed() && writer.finished(file)) {
                    files.sampleFiles().seal(file, this::alertTimes, settled);
                }
            } catch (SQLException | IOException | RuntimeException e) {
                failure = e;
            }
        }
        if (failure != null) {
            throw new IOException(failure);
        }
    }

    private List<Instant> alertTimes(Instant from, Instant to) throws SQLException, IOException {
        List<Instant> times = new ArrayList<>();
        for (String kind : List.of(Archive.ALERT, Archive.ALERT_PEAK)) {
            for (JournalEntry entry : files.journal().read(kind, from, to, Integer.MAX_VALUE)) {
                Alert alert = Json.read(entry.data(), Alert.class);
                if (PeakWatch.ofLoad(alert)
                        && (kind.equals(Archive.ALERT_PEAK) || alert.state() == AlertState.ACTIVE)) {
                    times.add(entry.time());
                }
            }
        }
        return times;
    }

    /** Only sealed files go, since the minutes around their alerts are safe. */
    private boolean makeRoom() throws IOException {
        Archive.Usage usage = files.usage();
        // Room for the file being written and the one being sealed.
        long spare = 2 * retention.fileBytes();
        long overBudget = usage.samplesBytes() + usage.longTermBytes() + spare - retention.diskBytes();
        long usable = Files.getFileStore(Files.createDirectories(folder.root())).getUsableSpace();
        long excess = Math.max(overBudget, RESERVE_BYTES - usable);
        for (SampleFile file : SampleFile.in(folder.samples())) {
            if (excess > 0 && file.sealed()) {
                excess -= file.path().toFile().length();
                files.sampleFiles().delete(file);
            }
        }
        return usable < 2 * RESERVE_BYTES || usage.longTermBytes() + 2 * spare > retention.diskBytes();
    }

    private void expire(Instant now) throws SQLException, IOException {
        expire(folder.samples(), now.minus(retention.samples()));
        Instant limit = now.minus(retention.longTerm());
        expire(folder.events(), limit);
        files.journal().expire(oldest -> LongTerm.cutOff(oldest, limit));
        // A month of statistics goes once the journal has nothing left from it.
        for (YearMonth month : files.statistics().months()) {
            Instant end = StatisticsFiles.start(month.plusMonths(1));
            if (end.isBefore(limit)
                    && files.journal().read("", Instant.MIN, end, 1).isEmpty()) {
                files.statistics().delete(month);
                break;
            }
        }
    }

    private void expire(Path in, Instant limit) throws IOException {
        List<SampleFile> all =
                SampleFile.in(in).stream().filter(SampleFile::sealed).toList();
        Instant oldest =
                all.stream().map(SampleFile::to).min(Comparator.naturalOrder()).orElse(limit);
        for (SampleFile file : all) {
            if (file.to().isBefore(LongTerm.cutOff(oldest, limit))) {
                files.sampleFiles().delete(file);
            }
        }
    }
}
