package hmsice.bridge.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetAddress;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CertificateTest {
    private static final char[] PASSWORD = "store password".toCharArray();
    private static final WebSettings SETTINGS =
            new WebSettings(InetAddress.getLoopbackAddress(), true, List.of("hms.ship.test"), null);

    @Test
    void oneIsMadeOnceForTheServersNamesAndAWrongKeyIsNamed(@TempDir Path home, @TempDir Path otherHome)
            throws Exception {
        Certificate made = Certificate.selfSigned(home, SETTINGS);
        X509Certificate certificate = (X509Certificate) made.keyStore(PASSWORD).getCertificate("hms-ice");
        certificate.checkValidity();
        assertThat(certificate.getSubjectAlternativeNames())
                .extracting(name -> (Object) name.get(1))
                .containsExactlyInAnyOrder("hms.ship.test", "localhost", "127.0.0.1");
        assertThat(Certificate.selfSigned(home, SETTINGS).keyStore(PASSWORD).getCertificate("hms-ice"))
                .isEqualTo(certificate);

        Path strangersKey = Certificate.selfSigned(otherHome, SETTINGS).privateKey();
        assertThatThrownBy(() -> new Certificate(made.chain(), strangersKey).keyStore(PASSWORD))
                .hasMessageContaining("is not the key of");
        assertThatThrownBy(() -> new Certificate(made.chain(), made.chain()).keyStore(PASSWORD))
                .hasMessageContaining("PKCS #8");
    }
}
