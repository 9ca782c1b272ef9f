package hmsice.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class H2SyncTest {
    private static final String SCHEMA = "CREATE TABLE IF NOT EXISTS parts (id INT PRIMARY KEY, content VARBINARY)";
    private static final int ROWS = 40;

    @TempDir
    Path folder;

    @Test
    void aCommitOnTheHeelsOfABackgroundSaveSurvivesAKillAndLaterWrites() throws Exception {
        byte[] content = new byte[100_000];
        new Random(1).nextBytes(content);
        for (int round = 0; round < 8; round++) {
            Path file = folder.resolve("written-" + round + Database.SUFFIX);
            Path killed = folder.resolve("killed-" + round + Database.SUFFIX);
            try (Connection connection = Database.open(file, 1, SCHEMA)) {
                for (int row = 0; row < ROWS; row++) {
                    Database.update(connection, "INSERT INTO parts VALUES (?, ?)", row, content);
                }
                // What H2's background writer does at a moment of its own.
                H2Sync.storeOf(connection).tryCommit();
                Database.commit(connection);
                Files.copy(file, killed);
            }
            try (Connection connection = Database.open(killed, 1, SCHEMA)) {
                Database.update(connection, "INSERT INTO parts VALUES (?, ?)", ROWS, content);
                Database.commit(connection);
            }
            try (Connection connection = Database.openFinished(killed, 1)) {
                assertThat(Database.query(
                                connection,
                                row -> Arrays.equals(row.getBytes(1), content),
                                "SELECT content FROM parts"))
                        .hasSize(ROWS + 1)
                        .containsOnly(true);
            }
        }
    }
}
