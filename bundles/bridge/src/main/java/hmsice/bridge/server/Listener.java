package hmsice.bridge.server;

import hmsice.api.BadInputException;
import hmsice.api.StateFile;
import hmsice.api.platform.Home;
import hmsice.bridge.accounts.Secrets;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.ServerSocket;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.HashMap;
import java.util.Map;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.jspecify.annotations.Nullable;

/** Where and how Jetty is to listen, worked out before it starts because it reports a failure only to its log. */
final class Listener {
    private static final int PROBE_PATIENCE_MS = 10_000;

    private final WebSettings settings;
    private final int port;
    private final Map<String, Object> jetty = new HashMap<>();
    private final @Nullable SSLContext trustingOwn;

    /** @param scratch a folder that has room when the home's disk is full */
    Listener(Home home, WebSettings settings, Path scratch) throws IOException, GeneralSecurityException {
        this.settings = settings;
        this.port = freePort(settings.listen(), home.launch().port());
        jetty.put("org.apache.felix.http.host", settings.listen().getHostAddress());
        jetty.put("org.apache.felix.http.enable", !settings.tls());
        jetty.put("org.apache.felix.https.enable", settings.tls());
        jetty.put(settings.tls() ? "org.osgi.service.http.port.secure" : "org.osgi.service.http.port", port);
        jetty.put("org.apache.felix.http.jetty.sendServerHeader", false);
        jetty.put("org.apache.felix.http.timeout", 30_000);
        this.trustingOwn = settings.tls() ? prepareTls(home.folder(), scratch) : null;
    }

    /** Felix HTTP's configuration. */
    Map<String, Object> jetty() {
        return jetty;
    }

    /** The address to give users. */
    URI address() {
        return settings.names().isEmpty()
                ? ownAddress()
                : address(settings.names().get(0));
    }

    /** Whether the dispatcher, and nothing else, answers there. */
    boolean answers() {
        try {
            HttpURLConnection probe = (HttpURLConnection)
                    ownAddress().resolve("/api/session").toURL().openConnection(Proxy.NO_PROXY);
            if (probe instanceof HttpsURLConnection secure && trustingOwn != null) {
                secure.setSSLSocketFactory(trustingOwn.getSocketFactory());
                // The ship's certificate need not name the address it is reached at from here.
                secure.setHostnameVerifier(
                        (host, session) -> host.equals(ownAddress().getHost().replaceAll("[\\[\\]]", "")));
            }
            probe.setConnectTimeout(PROBE_PATIENCE_MS);
            probe.setReadTimeout(PROBE_PATIENCE_MS);
            try {
                return Dispatcher.POLICY.equals(probe.getHeaderField("Content-Security-Policy"));
            } finally {
                probe.disconnect();
            }
        } catch (IOException e) {
            return false;
        }
    }

    private URI ownAddress() {
        return address((settings.listen().isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : settings.listen())
                .getHostAddress());
    }

    private URI address(String host) {
        try {
            return new URI(settings.tls() ? "https" : "http", null, host, port, "/", null, null);
        } catch (URISyntaxException e) {
            throw new BadInputException("web.names: '" + host + "' is not a host name", e);
        }
    }

    private static int freePort(InetAddress address, int wanted) {
        try (ServerSocket socket = new ServerSocket(wanted, 1, address)) {
            return socket.getLocalPort();
        } catch (IOException e) {
            String cause = String.valueOf(e.getMessage());
            throw new BadInputException(
                    cause.contains("in use")
                            ? "Port " + wanted + " is already in use. Stop what uses it, or choose another with --port."
                            : "Cannot listen on " + address.getHostAddress() + ", port " + wanted + ": " + cause
                                    + ". Check --port, and web.listen in the ship file.",
                    e);
        }
    }

    private SSLContext prepareTls(Path home, Path scratch) throws IOException, GeneralSecurityException {
        Certificate given = settings.certificate();
        String password = Secrets.token();
        KeyStore keys =
                (given == null ? Certificate.selfSigned(home, settings) : given).keyStore(password.toCharArray());
        ByteArrayOutputStream stored = new ByteArrayOutputStream();
        keys.store(stored, password.toCharArray());
        Path file = scratch.resolve("tls.p12");
        StateFile.replace(file, stored.toByteArray());
        jetty.put("org.apache.felix.https.keystore", file.toString());
        jetty.put("org.apache.felix.https.keystore.type", "PKCS12");
        jetty.put("org.apache.felix.https.keystore.password", password);
        jetty.put("org.apache.felix.https.keystore.key.password", password);
        // The dispatcher checks the host, and says what to do about a wrong one.
        jetty.put("org.apache.felix.https.ssl.sni.hostCheck", false);
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(keys);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(null, trust.getTrustManagers(), null);
        return context;
    }
}
