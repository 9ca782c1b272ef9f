package hmsice.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import hmsice.api.journal.JournalEntry;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Against real H2 files. */
class JournalTest {
    private static final Instant T0 = Instant.parse("2026-01-01T00:00:00Z");

    @TempDir
    Path folder;

    private final List<Path> setAside = new CopyOnWriteArrayList<>();

    private JournalFile journal(Path in) {
        return new JournalFile(new DataFolder(in, InstantSource.fixed(T0), setAside::add));
    }

    private static JournalEntry entry(int second, String kind) {
        return JournalEntry.of(T0.plusSeconds(second), kind, "o'Neil; --", Map.of("text", "船首 \"" + second));
    }

    @Test
    void entriesComeBackWholeByKindAndTime() throws Exception {
        try (JournalFile written = journal(folder)) {
            written.write(List.of(entry(1, "a"), entry(2, "b"), entry(3, "a"), entry(4, "a")));
        }
        try (JournalFile reopened = journal(folder)) {
            assertThat(reopened.read("a", Instant.MIN, Instant.MAX, 2)).containsExactly(entry(3, "a"), entry(4, "a"));
            assertThat(reopened.read("", T0.plusSeconds(2), T0.plusSeconds(4), 10))
                    .containsExactly(entry(2, "b"), entry(3, "a"));
        }
    }

    @Test
    void entriesWaitWhileTheDiskFailsAndAreWrittenWhenItReturns() throws Exception {
        Path blocked = Files.createFile(folder.resolve("data"));
        JournalFile file = journal(blocked);
        try (WriteQueue<JournalEntry> queue = new WriteQueue<>("test", file, 2, Duration.ZERO)) {
            CompletableFuture<Void> first = queue.add(entry(1, "a"), 1);
            CompletableFuture<Void> second = queue.add(entry(2, "a"), 1);
            assertThat(queue.add(entry(3, "a"), 1)).isCompletedExceptionally();
            await().until(() -> queue.trouble().isPresent());
            assertThat(first).isNotDone();

            Files.delete(blocked);
            second.get(30, TimeUnit.SECONDS);
            assertThat(file.read("", Instant.MIN, Instant.MAX, 10)).containsExactly(entry(1, "a"), entry(2, "a"));
            assertThat(queue.trouble()).isEmpty();
            assertThat(queue.takeDropped()).isEqualTo(1);
        }
    }

    @Test
    void aDamagedJournalIsSetAsideAndANewOneStarted() throws Exception {
        byte[] noise = new byte[20_000];
        new Random(1).nextBytes(noise);
        Files.write(folder.resolve("journal.mv.db"), noise);
        try (WriteQueue<JournalEntry> queue = new WriteQueue<>("test", journal(folder), 100, Duration.ZERO)) {
            queue.add(entry(1, "a"), 1).get(30, TimeUnit.SECONDS);
        }
        assertThat(setAside).singleElement().satisfies(kept -> assertThat(kept).hasBinaryContent(noise));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.1, 0.5, 0.9})
    void aJournalThatIsCutShortIsNoticedAndKept(double share) throws Exception {
        Path file = folder.resolve("journal.mv.db");
        byte[] whole;
        try (JournalFile written = journal(folder)) {
            for (int second = 0; second < 10; second++) {
                written.write(List.of(entry(second, "a")));
            }
            whole = Files.readAllBytes(file);
        }
        byte[] cut = Arrays.copyOf(whole, (int) (whole.length * share));
        Files.write(file, cut);
        try (WriteQueue<JournalEntry> queue = new WriteQueue<>("test", journal(folder), 100, Duration.ZERO)) {
            queue.add(entry(1, "b"), 1).get(30, TimeUnit.SECONDS);
        }
        assertThat(setAside).singleElement().satisfies(kept -> assertThat(kept).hasBinaryContent(cut));
    }

    @Test
    void aJournalOfALaterReleaseIsLeftAlone() throws Exception {
        Database.open(folder.resolve("journal.mv.db"), 99, "SELECT 1").close();
        try (JournalFile file = journal(folder)) {
            assertThatThrownBy(() -> file.write(List.of(entry(1, "a")))).hasMessageContaining("format 99");
        }
        assertThat(setAside).isEmpty();
    }

    @Test
    void aCrashAfterAnyWriteLosesNothingOnceSpaceIsBeingReused() throws Exception {
        Path file = folder.resolve("journal.mv.db");
        Path crashed = Files.createDirectory(folder.resolve("crashed"));
        Random random = new Random(1);
        try (JournalFile written = journal(folder);
                Connection unused = Database.open(file, 1, "SET RETENTION_TIME 0")) {
            for (int count = 1; count <= 40; count++) {
                written.write(List.of(
                        JournalEntry.of(T0, "a", "me", Map.of("text", "x".repeat(random.nextInt(3000))))));
                Files.copy(file, crashed.resolve("journal.mv.db"), StandardCopyOption.REPLACE_EXISTING);
                try (JournalFile found = journal(crashed)) {
                    assertThat(found.after(0, 100)).hasSize(count);
                }
            }
        }
    }
}
