package hmsice.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hmsice.api.plugin.PluginFault;
import hmsice.api.plugin.PluginGuard;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SharedTypesTest {
    record Reading(double peakIndex) {}

    @Test
    void anUnknownNumberIsNullInJsonAndNeverZero() throws IOException {
        assertThat(Json.string(new Reading(Double.NaN))).isEqualTo("{\"peak_index\":null}");
        assertThat(Json.read("{\"peak_index\":null}".getBytes(UTF_8), Reading.class)
                        .peakIndex())
                .isNaN();
        assertThat(Json.read("{\"added_later\":1}".getBytes(UTF_8), Reading.class)
                        .peakIndex())
                .isNaN();
    }

    @Test
    void aStateFileOfAnotherFormatIsRefused(@TempDir Path folder) throws IOException {
        Path path = folder.resolve("state/x.json");
        new StateFile<>(path, 2, Reading.class).write(new Reading(1));
        assertThat(new StateFile<>(path, 2, Reading.class).read()).contains(new Reading(1));
        assertThatThrownBy(() -> new StateFile<>(path, 1, Reading.class).read()).hasMessageContaining("has format 2");
    }

    @Test
    void aPluginThatBlocksIsCutOffOnceAndNotCalledAgain() {
        List<PluginFault> faults = new ArrayList<>();
        PluginGuard guard = new PluginGuard(Duration.ofMillis(50), faults::add);
        Object plugin = new Object();
        assertThat(guard.call(plugin, "advising", () -> new CountDownLatch(1).await(1, TimeUnit.MINUTES)))
                .isEmpty();
        assertThat(guard.call(plugin, "advising", () -> true)).isEmpty();
        assertThat(faults)
                .singleElement()
                .extracting(PluginFault::reason)
                .asString()
                .contains("blocked", "advising");
    }
}
