package hmsice.bus;

import hmsice.api.ship.Settings;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.net.ssl.KeyManager;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import org.jspecify.annotations.Nullable;

/**
 * TLS to the ship's broker, from PEM files.
 *
 * @param caFile null to trust what Java does
 */
record Tls(
        @Nullable Path caFile,
        @Nullable Path certificateFile,
        @Nullable Path keyFile) {
    private static final String CA = "ca_file";
    private static final String CERTIFICATE = "certificate_file";
    private static final String KEY = "key_file";
    private static final char[] IN_MEMORY = {};

    /** Null for a connection that is not secure. */
    static @Nullable Tls read(Settings settings, boolean secure) {
        if (!secure) {
            Stream.of(CA, CERTIFICATE, KEY)
                    .filter(settings::has)
                    .forEach(key -> settings.problem(key, "it has no effect without TLS; begin the url with mqtts://"));
            return null;
        }
        boolean own = settings.has(CERTIFICATE) || settings.has(KEY);
        Tls tls = new Tls(
                settings.has(CA) ? settings.path(CA) : null,
                own ? settings.path(CERTIFICATE) : null,
                own ? settings.path(KEY) : null);
        try {
            tls.context();
        } catch (BadFile e) {
            settings.problem(e.key(), e.why());
        }
        return tls;
    }

    /** Fails unless the broker's certificate is trusted and names the host. */
    static Socket shakeHands(SSLContext context, Socket connected, String host) throws IOException {
        SSLSocket socket =
                (SSLSocket) context.getSocketFactory().createSocket(connected, host, connected.getPort(), true);
        SSLParameters parameters = socket.getSSLParameters();
        parameters.setEndpointIdentificationAlgorithm("HTTPS");
        parameters.setProtocols(new String[] {"TLSv1.3", "TLSv1.2"});
        socket.setSSLParameters(parameters);
        socket.startHandshake();
        return socket;
    }

    SSLContext context() throws BadFile {
        try {
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(identity(), trust(), null);
            return context;
        } catch (GeneralSecurityException | IOException e) {
            throw new BadFile(certificateFile == null ? CA : CERTIFICATE, "it cannot be used (" + e.getMessage() + ")");
        }
    }

    private TrustManager @Nullable [] trust() throws BadFile, GeneralSecurityException, IOException {
        if (caFile == null) {
            return null;
        }
        KeyStore store = emptyStore();
        for (Certificate authority : certificates(CA, caFile)) {
            store.setCertificateEntry("ca" + store.size(), authority);
        }
        TrustManagerFactory factory = TrustManagerFactory.getInstance("PKIX");
        factory.init(store);
        return factory.getTrustManagers();
    }

    private KeyManager @Nullable [] identity() throws BadFile, GeneralSecurityException, IOException {
        if (certificateFile == null || keyFile == null) {
            return null;
        }
        List<Certificate> chain = certificates(CERTIFICATE, certificateFile);
        KeyStore store = emptyStore();
        store.setKeyEntry(
                "own", key(keyFile, chain.get(0).getPublicKey()), IN_MEMORY, chain.toArray(Certificate[]::new));
        KeyManagerFactory factory = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        factory.init(store, IN_MEMORY);
        return factory.getKeyManagers();
    }

    /** JKS, because PKCS 12 would spend time on encrypting a key that never leaves memory. */
    private static KeyStore emptyStore() throws GeneralSecurityException, IOException {
        KeyStore store = KeyStore.getInstance("JKS");
        store.load(null, null);
        return store;
    }

    private static List<Certificate> certificates(String key, Path file) throws BadFile {
        List<Certificate> certificates = new ArrayList<>();
        try {
            for (byte[] block : blocks(BadFile.text(key, file), "CERTIFICATE")) {
                certificates.add(
                        CertificateFactory.getInstance("X.509").generateCertificate(new ByteArrayInputStream(block)));
            }
        } catch (CertificateException | IllegalArgumentException e) {
            throw new BadFile(key, file + " holds a damaged certificate; copy it again");
        }
        if (certificates.isEmpty()) {
            throw new BadFile(key, file + " holds no certificate in PEM form, beginning -----BEGIN CERTIFICATE-----");
        }
        return certificates;
    }

    private static PrivateKey key(Path file, PublicKey certified) throws BadFile {
        try {
            List<byte[]> blocks = blocks(BadFile.text(KEY, file), "PRIVATE KEY");
            if (blocks.isEmpty()) {
                throw new BadFile(
                        KEY,
                        file + " holds no unencrypted key beginning -----BEGIN PRIVATE KEY-----; convert it with:"
                                + " openssl pkcs8 -topk8 -nocrypt -in OLD -out NEW");
            }
            PrivateKey key = KeyFactory.getInstance(certified.getAlgorithm())
                    .generatePrivate(new PKCS8EncodedKeySpec(blocks.get(0)));
            requirePair(key, certified);
            return key;
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            throw new BadFile(KEY, file + " is damaged, or is not the key of certificate_file");
        }
    }

    private static void requirePair(PrivateKey key, PublicKey certified) throws GeneralSecurityException {
        Signature signature = Signature.getInstance(
                switch (key.getAlgorithm()) {
                    case "RSA" -> "SHA256withRSA";
                    case "EC" -> "SHA256withECDSA";
                    default -> key.getAlgorithm();
                });
        signature.initSign(key);
        signature.update((byte) 0);
        byte[] signed = signature.sign();
        signature.initVerify(certified);
        signature.update((byte) 0);
        if (!signature.verify(signed)) {
            throw new GeneralSecurityException("not a pair");
        }
    }

    private static List<byte[]> blocks(String pem, String label) {
        return Pattern.compile("-----BEGIN " + label + "-----([^-]*+)-----END")
                .matcher(pem)
                .results()
                .map(block -> Base64.getMimeDecoder().decode(block.group(1)))
                .toList();
    }
}
