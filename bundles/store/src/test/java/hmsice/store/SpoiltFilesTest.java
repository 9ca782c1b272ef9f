package hmsice.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import hmsice.api.archive.Interval;
import hmsice.api.archive.StressSummary;
import hmsice.api.journal.JournalEntry;
import hmsice.api.samples.SampleBlock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Wherever a file is spoilt, recording goes on at the second or third try. */
class SpoiltFilesTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 6);
    private static final int TRIES = 3;

    @TempDir
    Path home;

    private interface Step {
        void run() throws Exception;
    }

    private static RecordFiles open(Path root) {
        return new RecordFiles(new DataFolder(root, InstantSource.system(), aside -> {}));
    }

    private static void write(RecordFiles files, int second, boolean retrying) throws Exception {
        attempt(
                retrying,
                () -> files.journal()
                        .write(List.of(JournalEntry.of(
                                Signals.T0.plusSeconds(second), "a", "me", Map.of("text", "x".repeat(300))))));
        attempt(
                retrying,
                () -> files.statistics()
                        .write(List.of(new Interval(
                                Signals.T0.plusSeconds(60L * second),
                                Signals.T0,
                                Map.of("P", new StressSummary(1, 0, 1, 0, 0, 0, 0))))));
    }

    private static void attempt(boolean retrying, Step step) throws Exception {
        for (int tried = 1; ; tried++) {
            try {
                step.run();
                return;
            } catch (SQLException | IOException | RuntimeException e) {
                if (!retrying || tried == TRIES) {
                    throw e;
                }
            }
        }
    }

    @Test
    void writingSealingAndReadingGoOn() throws Exception {
        Path whole = home.resolve("whole");
        Map<Path, byte[]> asKilled = new TreeMap<>();
        try (RecordFiles files = open(whole);
                SampleWriter writer = new SampleWriter(files.folder(), 1 << 30)) {
            for (int second = 0; second < 20; second++) {
                write(files, second, false);
                writer.write(List.of(Signals.noise(new Random(second), Signals.channels(8), 200, second * 200L, 200)));
            }
            for (Path file : files.folder().files()) {
                asKilled.put(whole.relativize(file), Files.readAllBytes(file));
            }
        }
        List<String> failures = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            Path root = home.resolve("round-" + round);
            Random random = new Random(round);
            for (Map.Entry<Path, byte[]> file : asKilled.entrySet()) {
                Path copy = root.resolve(file.getKey());
                Files.createDirectories(copy.getParent());
                Files.write(
                        copy,
                        DataFolder.name(copy).endsWith(Database.SUFFIX)
                                ? spoilt(file.getValue(), random)
                                : file.getValue());
            }
            try (RecordFiles files = open(root);
                    SampleWriter writer = new SampleWriter(files.folder(), 1 << 30)) {
                write(files, 20, true);
                attempt(true, () -> files.read("", Instant.MIN, Instant.MAX, 100));
                attempt(true, () -> new Housekeeper(files, writer, Retention.defaults()).seal(Instant.MAX));
                assertThat(SampleFile.in(files.folder().samples())).allMatch(SampleFile::sealed);
                files.samples(Instant.MIN, Instant.MAX, name -> true, block -> {});
                files.intervals(
                        Signals.T0, Signals.T0.plusSeconds(3600), Interval.Length.MINUTE, point -> true, minute -> {});
            } catch (SQLException | IOException | RuntimeException e) {
                failures.add("round " + round + ": " + e + " " + WriteQueue.reason(e));
            }
            DataFolder.deleteTree(root);
        }
        assertThat(failures).isEmpty();
    }

    @Test
    void aLengthBeyondAllMemoryIsDamageAndNoCrash() throws Exception {
        try (RecordFiles files = open(home);
                SampleWriter writer = new SampleWriter(files.folder(), 1 << 30)) {
            SampleBlock block = Signals.noise(new Random(1), Signals.channels(8), 200, 0, 200);
            writer.write(List.of(block));
            for (int second = 1; second < 20; second++) {
                writer.write(List.of(Signals.noise(new Random(-second), Signals.channels(8), 200, second * 200L, 200)));
            }
            writer.close();
            Path file = SampleFile.in(files.folder().samples()).get(0).path();
            // H2 puts two bytes of length before the block. These five say 2^31 - 1.
            String start = new String(PackedBlock.pack(block), 0, 40, ISO_8859_1);
            String whole = Files.readString(file, ISO_8859_1);
            String spoilt = whole.replaceAll(
                    "(?s).." + Pattern.quote(start),
                    Matcher.quoteReplacement("\377\377\377\377\7" + start.substring(3)));
            assertThat(spoilt).isNotEqualTo(whole);
            Files.writeString(file, spoilt, ISO_8859_1);

            new Housekeeper(files, writer, Retention.defaults()).seal(Instant.MAX);
            files.samples(Instant.MIN, Instant.MAX, name -> true, unread -> {});

            assertThat(files.usage().setAside()).hasSize(1);
        }
    }

    /** A few runs of random bytes or zeros, from one byte to a sector long. */
    private static byte[] spoilt(byte[] whole, Random random) {
        byte[] bytes = whole.clone();
        for (int run = 1 << random.nextInt(9); run > 0; run--) {
            byte[] noise = new byte[1 << random.nextInt(10)];
            if (random.nextBoolean()) {
                random.nextBytes(noise);
            }
            System.arraycopy(noise, 0, bytes, random.nextInt(bytes.length - noise.length), noise.length);
        }
        return bytes;
    }
}
