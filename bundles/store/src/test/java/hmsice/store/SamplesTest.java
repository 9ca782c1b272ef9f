package hmsice.store;

import static hmsice.store.Signals.T0;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hmsice.api.archive.Archive;
import hmsice.api.archive.Interval;
import hmsice.api.archive.StressSummary;
import hmsice.api.journal.JournalEntry;
import hmsice.api.samples.Channel;
import hmsice.api.samples.Quantity;
import hmsice.api.samples.SampleBlock;
import hmsice.api.ship.Gauge;
import hmsice.api.ship.Member;
import hmsice.api.ship.Point;
import hmsice.api.ship.Region;
import hmsice.api.ship.Side;
import hmsice.api.ship.Threshold;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Against real H2 files, on a clock advanced by hand. */
class SamplesTest {
    private static final int RATE_HZ = 200;
    private static final Duration YEARS = Duration.ofDays(2000);

    @TempDir
    Path home;

    private final List<Path> setAside = new CopyOnWriteArrayList<>();
    private final List<SampleBlock> written = new ArrayList<>();
    private volatile Instant now = T0;
    private RecordFiles files;
    private SampleWriter writer;

    @BeforeEach
    void open() {
        files = new RecordFiles(new DataFolder(home.resolve("data"), () -> now, setAside::add));
        writer = new SampleWriter(files.folder(), 600_000);
    }

    @AfterEach
    void close() {
        writer.close();
        files.close();
    }

    private void record(int seconds, int channels) throws Exception {
        Random random = new Random(1);
        for (int second = 0; second < seconds; second += 2) {
            now = T0.plusSeconds(second + 2);
            written.add(
                    Signals.noise(random, Signals.channels(channels), RATE_HZ, (long) second * RATE_HZ, 2 * RATE_HZ));
            writer.write(List.of(written.get(written.size() - 1)));
        }
    }

    private boolean tidy(Duration later, Retention retention) throws Exception {
        now = now.plus(later);
        return new Housekeeper(files, writer, retention).tidy();
    }

    private List<SampleBlock> read(Instant from, Instant to) throws IOException {
        List<SampleBlock> blocks = new ArrayList<>();
        files.samples(from, to, Signals.channels(2).get(1).name()::equals, blocks::add);
        return blocks;
    }

    private void alarmAt(int second) throws Exception {
        Instant time = T0.plusSeconds(second);
        files.journal().write(List.of(JournalEntry.of(time, Archive.ALERT, JournalEntry.SYSTEM, Signals.alarm(time))));
    }

    @Test
    void exactlyTheScansAskedForComeBackFromOpenAndSealedFiles() throws Exception {
        record(4, 3);
        for (int round = 0; round < 2; round++) {
            List<SampleBlock> blocks = read(T0.plusMillis(1990), T0.plusMillis(2010));
            assertThat(blocks).hasSize(2);
            assertThat(blocks.get(0).time(0)).isEqualTo(T0.plusMillis(1990));
            assertThat(blocks.get(0).values()[0])
                    .containsExactly(Arrays.copyOfRange(written.get(0).values()[1], 398, 400));
            assertThat(blocks.get(1).values()[0])
                    .containsExactly(Arrays.copyOf(written.get(1).values()[1], 2));
            tidy(Duration.ofMinutes(1), Retention.defaults());
        }
        assertThat(SampleFile.in(files.folder().samples())).singleElement().matches(SampleFile::sealed);
    }

    @Test
    void aLongReadLosesAndRepeatsNothing() throws Exception {
        writer = new SampleWriter(files.folder(), 1L << 30);
        record(30, 256);
        List<Long> firstScans = new ArrayList<>();
        files.samples(Instant.MIN, Instant.MAX, name -> true, block -> firstScans.add(block.firstScan()));
        assertThat(firstScans)
                .isEqualTo(written.stream().map(SampleBlock::firstScan).toList());
    }

    @Test
    void theMinuteAroundAnAlarmOutlivesTheRollingSamples() throws Exception {
        record(160, 16);
        alarmAt(100);
        Retention retention = new Retention(1L << 30, Duration.ofDays(1), YEARS);
        tidy(Duration.ofMinutes(1), retention);
        assertThat(read(Instant.MIN, Instant.MAX)).hasSize(80);

        tidy(Duration.ofDays(1000), retention);
        List<SampleBlock> left = read(Instant.MIN, Instant.MAX);
        assertThat(left.get(0).time(0)).isBetween(T0.plusSeconds(68), T0.plusSeconds(70));
        assertThat(left.get(left.size() - 1).time(400)).isBetween(T0.plusSeconds(130), T0.plusSeconds(132));
        assertThat(left.size()).isBetween(30, 32);

        tidy(Duration.ofDays(1001), retention);
        assertThat(read(Instant.MIN, Instant.MAX)).isEmpty();
        assertThat(files.read("", Instant.MIN, Instant.MAX, 9)).isEmpty();
    }

    @Test
    void aFileIsNotSealedWhileAnAlarmCouldStillNeedIt() throws Exception {
        record(4, 2);
        tidy(Duration.ofSeconds(20), Retention.defaults());
        alarmAt(24);
        tidy(Duration.ofSeconds(30), Retention.defaults());
        assertThat(SampleFile.in(files.folder().events())).hasSize(1);
    }

    @Test
    void theOldestSamplesMakeWayForTheBudget() throws Exception {
        record(120, 128);
        Retention retention = new Retention(2_000_000, YEARS, YEARS);
        tidy(Duration.ofMinutes(1), retention);
        assertThat(tidy(Duration.ZERO, retention)).isFalse();

        assertThat(files.usage().samplesBytes() + files.usage().longTermBytes()).isBetween(1_000_000L, 2_000_000L);
        assertThat(read(T0, T0.plusSeconds(10))).isEmpty();
        assertThat(read(T0.plusSeconds(110), Instant.MAX)).hasSize(5);
        assertThat(tidy(Duration.ZERO, new Retention(1000, YEARS, YEARS)))
                .as("cramped")
                .isTrue();
    }

    @Test
    void aClockSetYearsAheadDoesNotEmptyTheJournal() throws Exception {
        alarmAt(0);
        alarmAt(86_400);
        tidy(Duration.ofDays(36_500), Retention.defaults());
        assertThat(files.read("", Instant.MIN, Instant.MAX, 9)).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"flipped", "cut", "noise", "empty"})
    void aDamagedFileIsSetAsideAndItsAlarmIsStillShown(String damage) throws Exception {
        record(10, 32);
        alarmAt(5);
        tidy(Duration.ofMinutes(1), Retention.defaults());
        Path file = SampleFile.in(files.folder().samples()).get(0).path();
        byte[] bytes = Files.readAllBytes(file);
        switch (damage) {
            case "flipped" -> bytes[bytes.length / 2] ^= 1;
            case "noise" -> new Random(1).nextBytes(bytes);
            default -> bytes = Arrays.copyOf(bytes, damage.equals("cut") ? bytes.length / 2 : 0);
        }
        Files.write(file, bytes);

        assertThat(read(Instant.MIN, Instant.MAX)).hasSize(5);
        assertThat(setAside).hasSize(1);
        assertThat(setAside.get(0)).hasBinaryContent(bytes);
        assertThat(files.usage().setAside()).hasSize(1);
    }

    @Test
    void statisticsAddUpOverMinutesHoursAndMonths() throws Exception {
        Instant start = T0.minusSeconds(30);
        MinuteTally tally = new MinuteTally(List.of(new Point(
                "P",
                Member.FRAME,
                Gauge.UNIAXIAL,
                List.of("c"),
                Region.BOW,
                Side.PORT,
                1,
                1,
                Threshold.byDesigner(200),
                null)));
        // 150 s of 20 + 100·sin(2πt) at 100 Hz, with one −180 and ten seconds unknown.
        for (int second = 0; second < 150; second += 5) {
            float[] values = new float[500];
            for (int i = 0; i < values.length; i++) {
                values[i] = second / 10 == 4 ? Float.NaN : (float) (20 + 100 * Math.sin(2 * Math.PI * i / 100));
            }
            values[7] = second == 100 ? -180 : values[7];
            tally.add(
                    new SampleBlock(
                            "daq",
                            1,
                            second,
                            second * 100L,
                            SampleBlock.microsOf(start.plusSeconds(second)),
                            10_000,
                            100,
                            List.of(new Channel("P", Quantity.MEGAPASCAL)),
                            new float[][] {values}),
                    start);
            files.statistics().write(tally.take());
        }
        List<Interval> minutes = new ArrayList<>();
        List<Interval> hours = new ArrayList<>();
        files.intervals(Instant.MIN, Instant.MAX, Interval.Length.MINUTE, point -> true, minutes::add);
        files.intervals(T0, T0.plusSeconds(1), Interval.Length.HOUR, point -> true, hours::add);

        assertThat(minutes)
                .extracting(minute -> minute.points().get("P").seconds())
                .containsExactly(30.0, 50.0, 60.0);
        assertThat(hours).hasSize(1);
        StressSummary hour = hours.get(0).points().get("P");
        assertThat(hour.maxMpa()).isEqualTo(120);
        assertThat(hour.meanMpa()).isCloseTo(20, within(0.05));
        assertThat(hour.sdMpa()).isCloseTo(100 / Math.sqrt(2), within(0.05));
        assertThat(hour.peakIndex()).isEqualTo(0.9);
        assertThat(hour.peakAt()).isEqualTo(start.plusMillis(100_070));
    }

    @Test
    void aSnapshotOfFilesBeingWrittenHasEverythingSoFar() throws Exception {
        record(60, 64);
        alarmAt(5);
        tidy(Duration.ZERO, Retention.defaults());
        files.snapshot(home.resolve("snapshot"), true);
        alarmAt(6);

        try (HomeSnapshot snapshot = HomeSnapshot.of(home.resolve("snapshot"))) {
            List<SampleBlock> blocks = new ArrayList<>();
            snapshot.samples(Instant.MIN, Instant.MAX, name -> true, blocks::add);
            assertThat(blocks).hasSize(30);
            assertThat(snapshot.read(Archive.ALERT, Instant.MIN, Instant.MAX, 9))
                    .hasSize(1);
        }
        assertThat(read(Instant.MIN, Instant.MAX)).hasSize(30);
    }
}
