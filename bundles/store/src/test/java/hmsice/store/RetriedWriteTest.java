package hmsice.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hmsice.api.archive.Interval;
import hmsice.api.archive.StressSummary;
import hmsice.api.journal.JournalEntry;
import hmsice.api.samples.SampleBlock;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A write that fails after its commit, as when the sync does, is tried again. */
class RetriedWriteTest {
    @TempDir
    Path home;

    private RecordFiles files;

    private interface Write {
        void run() throws Exception;
    }

    @BeforeEach
    void open() {
        files = new RecordFiles(new DataFolder(home, InstantSource.fixed(Signals.T0), aside -> {}));
    }

    @AfterEach
    void close() {
        files.close();
    }

    /** H2 lets only an administrator sync, and anyone commit. */
    private static void failToSync(Path file, Write write) throws Exception {
        String url = "jdbc:h2:file:" + file.toString().replace(Database.SUFFIX, "");
        try (Connection owner = DriverManager.getConnection(url)) {
            Database.update(owner, "CREATE USER test PASSWORD '' ADMIN");
        }
        try (Connection test = DriverManager.getConnection(url, "test", "")) {
            Database.update(test, "GRANT ALL ON SCHEMA PUBLIC TO PUBLIC");
            Database.update(test, "ALTER USER \"\" ADMIN FALSE");
            assertThatThrownBy(write::run).hasMessageContaining("CHECKPOINT");
            Database.update(test, "ALTER USER \"\" ADMIN TRUE");
        }
    }

    private static JournalEntry entry(int second) {
        return JournalEntry.of(Signals.T0.plusSeconds(second), "a", "me", Map.of());
    }

    private static Interval tenSeconds() {
        return new Interval(Signals.T0, Signals.T0, Map.of("P", new StressSummary(10, 0, 1, 0.5, 0.1, 0.01, 0)));
    }

    private static SampleBlock second(int number) {
        return Signals.noise(new Random(number), Signals.channels(2), 200, number * 200L, 200);
    }

    @Test
    void theJournalHasEachEntryOnce() throws Exception {
        files.journal().write(List.of(entry(0)));
        failToSync(files.folder().journal(), () -> files.journal().write(List.of(entry(1), entry(1))));
        files.journal().write(List.of(entry(1), entry(1), entry(2)));
        assertThat(files.read("", Instant.MIN, Instant.MAX, 9)).containsExactly(entry(0), entry(1), entry(1), entry(2));
    }

    @Test
    void statisticsCountEachPartOnce() throws Exception {
        files.statistics().write(List.of(tenSeconds()));
        failToSync(
                files.folder().statistics().resolve("2026-01.mv.db"),
                () -> files.statistics().write(List.of(tenSeconds())));
        files.statistics().write(List.of(tenSeconds(), tenSeconds()));
        List<Interval> minutes = new ArrayList<>();
        files.intervals(Signals.T0, Signals.T0.plusSeconds(60), Interval.Length.MINUTE, point -> true, minutes::add);
        assertThat(minutes.get(0).points().get("P").seconds()).isEqualTo(30);
    }

    @Test
    void eachScanIsReadOnce() throws Exception {
        try (SampleWriter writer = new SampleWriter(files.folder(), 1 << 30)) {
            writer.write(List.of(second(0)));
            failToSync(SampleFile.open(files.folder().samples(), 1).path(), () -> writer.write(List.of(second(1))));
        }
        try (SampleWriter writer = new SampleWriter(files.folder(), 1 << 30)) {
            writer.write(List.of(second(1), second(2)));
        }
        List<SampleBlock> read = new ArrayList<>();
        files.samples(Instant.MIN, Instant.MAX, name -> true, read::add);
        assertThat(read).extracting(SampleBlock::firstScan).containsExactly(0L, 200L, 400L);
        assertThat(read).extracting(SampleBlock::scans).containsOnly(200);
    }

    @Test
    void blocksThatWereMissedOrRefusedAreCountedWithTheirTime() {
        UnstoredSamples unstored = new UnstoredSamples();
        IntStream.of(0, 3, 3, 4).forEach(number -> unstored.arrived(second(number), true));
        unstored.refused(second(4));
        assertThat(unstored.take())
                .contains(new UnstoredSamples.Loss(3, Signals.T0.plusSeconds(1), Signals.T0.plusSeconds(5)));
        assertThat(unstored.take()).isEmpty();
    }
}
