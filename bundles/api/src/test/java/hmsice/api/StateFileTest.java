package hmsice.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StateFileTest {
    record Zero(double value, boolean late) {}

    record Kept(List<Zero> zeros) {}

    @TempDir
    private Path folder;

    private Kept read(String zero) throws IOException {
        Path path = Files.writeString(folder.resolve("a.json"), "{\"format\":1,\"data\":{\"zeros\":[" + zero + "]}}");
        return new StateFile<>(path, 1, Kept.class).read().orElseThrow();
    }

    @Test
    void readsAFileWithFewerOrMoreFields() throws IOException {
        assertThat(read("{\"value\":2}").zeros()).containsExactly(new Zero(2, false));
        assertThat(read("{\"value\":2,\"late\":true,\"more\":1}").zeros()).containsExactly(new Zero(2, true));
    }

    @Test
    void aDamagedNameIsNotTakenForADefault() {
        assertThatThrownBy(() -> read("{\"value\":2,\"lqte\":true}"))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("in place of late");
    }
}
