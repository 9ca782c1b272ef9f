package hmsice.bus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hmsice.api.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every mistake in reaching a ship's broker is named, and no message gives a password away. */
class ShipBrokerTest {
    @TempDir
    static Path folder;

    private static TestBroker broker;

    @BeforeAll
    static void start() throws IOException {
        broker = new TestBroker(folder);
        Files.writeString(folder.resolve("two.password"), "secret one\nsecret two\n");
    }

    @AfterAll
    static void stop() {
        broker.close();
    }

    private static void visit(ShipBroker settings, @Nullable String node) throws Exception {
        new Visit(settings, node, envelope -> {}, () -> {}).close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            url=tcp://127.0.0.1                         | url: write mqtts://HOST:PORT
            url=mqtts://127.0.0.1:70000                 | url: write mqtts://HOST:PORT
            url=mqtts://main:secret@127.0.0.1           | a login does not belong in it
            url=mqtt://broker.invalid;ca_file=          | in clear text
            url=mqtt://127.0.0.1.invalid;ca_file=       | in clear text
            url=mqtt://127.0.0.1                        | ca_file: it has no effect without TLS
            password=secret                             | put it in a file
            username=                                   | username: missing
            password_file=absent                        | password_file: there is no
            password_file=two.password                  | on one line
            ca_file=main.password                       | holds no certificate in PEM form
            certificate_file=client.pem                 | key_file: missing
            certificate_file=client.pem;key_file=ca.key | is not the key of the first certificate
            certificate_file=client.pem;key_file=ca.pem | openssl pkcs8
            topic_prefix=ships/#                        | topic_prefix: use letters
            """)
    void aMistakeInTheSettingsIsNamedWithoutConnecting(String changes, String message) {
        assertThatThrownBy(() -> broker.as("main", changes.split(";")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message)
                .hasMessageNotContaining("secret");
    }

    @Test
    void clearTextNeedsLoopbackOrConsent() {
        assertThat(broker.as("main", "url=MQTT://localhost/", "ca_file=").url()).isEqualTo("mqtt://localhost:1883");
        assertThat(broker.as("main", "url=mqtt://broker.invalid", "ca_file=", "allow_clear_text=true")
                        .url())
                .isEqualTo("mqtt://broker.invalid:1883");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            main   | password_file=bow.password         | refuses the login
            main   | username=;password_file=           | refuses the login
            main   | ca_file=other.pem                  | is not trusted
            main   | ca_file=                           | is not trusted
            main   | url=mqtts://localhost:PORT         | is for another host
            main   | url=mqtt://127.0.0.1:PORT;ca_file= | use mqtts:// if it wants TLS
            reader | streams=true                       | allow readwrite on hmsice/v1/# in its ACL
            writer | streams=true                       | allow readwrite on hmsice/v1/# in its ACL
            """)
    void aRefusalIsNamed(String login, String changes, String message) {
        ShipBroker settings =
                broker.as(login, changes.replace("PORT", "" + broker.port()).split(";"));

        assertThatThrownBy(() -> visit(settings, null))
                .isInstanceOf(BrokerTrouble.class)
                .hasMessageContaining(message)
                .hasMessageNotContaining("secret");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aPasswordSavedOnWindowsWorks(String encoding) throws Exception {
        Files.write(folder.resolve("windows.password"), "\uFEFFsecret of bow\r\n\r\n".getBytes(encoding));

        visit(broker.as("bow", "password_file=windows.password"), "bow");
    }

    @Test
    void aClientCertificateIsShownWhereOneIsWantedAndAStoppedBrokerIsUnreachable() throws Exception {
        ShipBroker certified;
        try (TestBroker strict = new TestBroker(folder, "require_certificate true")) {
            certified = strict.as("main", "certificate_file=client.pem", "key_file=client.key");
            visit(certified, null);
            assertThatThrownBy(() -> visit(strict.as("main"), null)).hasMessageContaining("wants a client certificate");
        }
        assertThatThrownBy(() -> visit(certified, null)).hasMessageContaining("cannot be reached (Connection refused)");
    }
}
