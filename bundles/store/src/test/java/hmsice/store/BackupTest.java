package hmsice.store;

import static hmsice.store.Signals.T0;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hmsice.api.StateFile;
import hmsice.api.journal.JournalEntry;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BackupTest {
    @TempDir
    Path folder;

    private Path zip;
    private Path restored;

    @BeforeEach
    void backUp() throws Exception {
        Path home = folder.resolve("home");
        zip = folder.resolve("backup.zip");
        restored = Files.createDirectory(folder.resolve("restored"));
        StateFile.replace(home.resolve("a-plug-in/key"), "secret".getBytes(UTF_8));
        StateFile.replace(home.resolve("notes"), new byte[1]);
        StateFile.replace(home.resolve("run/lock"), new byte[1]);
        try (JournalFile journal = new JournalFile(DataFolder.of(home))) {
            journal.write(List.of(JournalEntry.of(T0, "a", "me", Map.of())));
        }
        try (HomeSnapshot snapshot = HomeSnapshot.ofStopped(home)) {
            Backup.write(home, snapshot.folder(), true, zip, path -> {});
        }
    }

    private Restore.Result restore(boolean replace) throws IOException {
        return Restore.into(restored, zip, replace, T0, path -> {});
    }

    private void edit(String entry, UnaryOperator<String> change) throws IOException {
        try (FileSystem inside = FileSystems.newFileSystem(zip)) {
            Files.writeString(inside.getPath(entry), change.apply(Files.readString(inside.getPath(entry))));
        }
    }

    @Test
    void everyBundlesFilesComeBackWithTheirPermissions() throws Exception {
        restore(false);

        assertThat(restored.resolve("a-plug-in/key")).hasContent("secret");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(restored.resolve("a-plug-in/key"))))
                .isEqualTo("rw-------");
        assertThat(restored.resolve("run/lock")).doesNotExist();
        try (JournalFile journal = new JournalFile(DataFolder.of(restored))) {
            assertThat(journal.read("a", Instant.MIN, Instant.MAX, 9)).hasSize(1);
        }
    }

    @Test
    void whatAHomeHoldsIsNeverLost() throws Exception {
        Files.writeString(restored.resolve("ship.yaml"), "mine");
        assertThatThrownBy(() -> restore(false)).hasMessageContaining("--replace");
        assertThat(restore(true).replaced().resolve("ship.yaml")).hasContent("mine");
    }

    @Test
    void anAlteredOrCutBackupChangesNothing() throws Exception {
        Files.writeString(restored.resolve("ship.yaml"), "mine");
        edit("home/a-plug-in/key", text -> "public");
        assertThatThrownBy(() -> restore(true)).hasMessageContaining("key does not match its checksum");
        Files.write(zip, Arrays.copyOf(Files.readAllBytes(zip), 500));
        assertThatThrownBy(() -> restore(true)).hasMessageContaining("not a whole HMS-ICE backup");
        assertThat(restored.resolve("ship.yaml")).hasContent("mine");
    }

    @ParameterizedTest
    @CsvSource({
        "notes,1,a file twice",
        "notes/a/b,1,both a file and a folder",
        "名,86,too long",
        "abc/d,1000,too long",
        "\\ud800,1,not text"
    })
    void aListThatNoDiskCouldHoldIsRefused(String piece, int times, String cause) throws Exception {
        edit(Backup.MANIFEST, text -> text.replace("a-plug-in/key", piece.repeat(times)));
        assertThatThrownBy(() -> restore(false)).hasMessageContainingAll("not a whole HMS-ICE backup", cause);
    }

    @Test
    void aPathOutsideTheHomeIsRefused() throws Exception {
        edit(Backup.MANIFEST, text -> text.replace("a-plug-in/", "../"));
        assertThatThrownBy(() -> restore(false)).hasMessageContaining("outside the home");
    }
}
