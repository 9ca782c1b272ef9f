package hmsice.bus;

import hmsice.api.BadInputException;
import hmsice.api.Pem;
import hmsice.api.ship.Settings;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.util.List;
import java.util.function.Function;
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
        for (Certificate authority : pem(CA, caFile, Pem::certificates)) {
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
        List<Certificate> chain = pem(CERTIFICATE, certificateFile, Pem::certificates);
        KeyStore store = emptyStore();
        store.setKeyEntry(
                "own", pem(KEY, keyFile, pem -> pem.keyOf(chain.get(0))), IN_MEMORY, chain.toArray(Certificate[]::new));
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

    private static <T> T pem(String key, Path file, Function<Pem, T> content) throws BadFile {
        try {
            return content.apply(new Pem(file, BadFile.text(key, file)));
        } catch (BadInputException e) {
            throw new BadFile(key, String.join("; ", e.problems()));
        }
    }
}
