package hmsice.bridge.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hmsice.api.ship.Settings;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WebSettingsTest {
    private static WebSettings read(String... keysAndValues) {
        Map<String, Settings.Node> entries = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            entries.put(keysAndValues[i], new Settings.Scalar(10 + i / 2, keysAndValues[i + 1]));
        }
        return WebSettings.of(new Settings(Path.of("ship.yaml"), "web", new Settings.Mapping(9, entries)));
    }

    @Test
    void theDefaultIsLoopbackAndTheNetworkHasTls() {
        assertThat(read().listen().isLoopbackAddress()).isTrue();
        assertThat(read().tls()).isFalse();
        assertThat(read("listen", "0.0.0.0").tls()).isTrue();
        assertThat(read("listen", "::").tls()).isTrue();
        assertThatThrownBy(() -> read("listen", "0.0.0.0", "tls", "false")).hasMessageContaining("line 11, web.tls");
    }

    @Test
    void everyMistakeIsListed() {
        assertThatThrownBy(
                        () -> read("listen", "bridge-pc", "names", "https://hms", "certificate", "a.pem", "tsl", "on"))
                .hasMessageContainingAll("web.listen", "web.names", "web.private_key: missing", "did you mean 'tls'?");
    }

    @ParameterizedTest
    @CsvSource({
        "localhost, true",
        "127.0.0.1, true",
        "[::1], true",
        "HMS.ship.test, true",
        "other.test, false",
        "127.0.0.1.other.test, false",
        "localhost.other.test, false",
        "hms.ship.test.other.test, false"
    })
    void onlyAddressesAndItsOwnNamesAreAnswered(String host, boolean answered) {
        assertThat(read("names", "hms.Ship.test").answersTo(host)).isEqualTo(answered);
    }
}
