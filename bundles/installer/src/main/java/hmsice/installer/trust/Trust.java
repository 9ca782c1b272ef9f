package hmsice.installer.trust;

import static java.nio.charset.StandardCharsets.UTF_8;

import hmsice.api.StateFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.security.PublicKey;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The keys whose features and licences count: certificates in the distribution's {@code lib/trust} and the home's
 * {@code trust}. A key is trusted itself, never through a chain, so no authority, network or clock is involved.
 */
public record Trust(List<Path> folders) {
    public static final String FOLDER = "trust";
    public static final String SUFFIX = ".pem";
    private static final int MAX_BYTES = 64 * 1024;
    private static final Logger LOG = LoggerFactory.getLogger(Trust.class);

    public static Trust of(Path distribution, Path home) {
        return new Trust(List.of(distribution.resolve("lib").resolve(FOLDER), home.resolve(FOLDER)));
    }

    /** Read afresh each time: an upgrade may replace them under a running system. */
    public List<PublicKey> keys() {
        List<PublicKey> keys = new ArrayList<>();
        for (Path folder : folders) {
            try {
                Folders.list(folder, SUFFIX).forEach(file -> read(file).ifPresent(keys::add));
            } catch (IOException e) {
                LOG.warn("Cannot read the trusted keys in {}: {}", folder, e.toString());
            }
        }
        return keys;
    }

    /** Makes a home trust a certificate, and returns whose it is. */
    public static String add(Path home, byte[] content) throws Refusal, IOException {
        X509Certificate certificate = parse(content);
        byte[] pem = pem(certificate);
        StateFile.replace(home.resolve(FOLDER).resolve(Folders.shortDigest(pem) + SUFFIX), pem);
        return certificate.getSubjectX500Principal().getName();
    }

    public static byte[] pem(X509Certificate certificate) {
        try {
            String body = Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(certificate.getEncoded());
            return ("-----BEGIN CERTIFICATE-----\n" + body + "\n-----END CERTIFICATE-----\n").getBytes(UTF_8);
        } catch (CertificateException e) {
            throw new IllegalStateException("a parsed certificate has an encoding", e);
        }
    }

    private static Optional<PublicKey> read(Path file) {
        try {
            return Optional.of(parse(Folders.readUpTo(file, MAX_BYTES)).getPublicKey());
        } catch (IOException | Refusal e) {
            LOG.warn("Not trusting {}: {}", file, e.getMessage());
            return Optional.empty();
        }
    }

    private static X509Certificate parse(byte[] content) throws Refusal {
        try {
            byte[] text = MailedText.decode(content, MAX_BYTES).getBytes(UTF_8);
            return (X509Certificate)
                    CertificateFactory.getInstance("X.509").generateCertificate(new ByteArrayInputStream(text));
        } catch (CertificateException e) {
            throw new Refusal("not a certificate; use the vendor's .pem file", "不是证书；请使用供应商的 .pem 文件").because(e);
        }
    }
}
