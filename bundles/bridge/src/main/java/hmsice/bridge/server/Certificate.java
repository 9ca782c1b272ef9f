package hmsice.bridge.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import hmsice.api.Pem;
import hmsice.api.StateFile;
import hmsice.bridge.accounts.Secrets;
import java.io.IOException;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import java.util.Base64;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The server's certificate chain and private key, as PEM files. */
record Certificate(Path chain, Path privateKey) {
    private static final Logger LOG = LoggerFactory.getLogger(Certificate.class);
    private static final String ALIAS = "hms-ice";
    private static final String VALID_DAYS = "3650";
    private static final String PASSWORD_VARIABLE = "HMS_ICE_STORE_PASSWORD";

    /** The home's self-signed certificate. It is made once and never replaced unasked, for displays have been told to trust it. */
    static Certificate selfSigned(Path home, WebSettings settings) throws IOException, GeneralSecurityException {
        Path folder = Files.createDirectories(home.resolve("tls"));
        Certificate own = new Certificate(folder.resolve("certificate.pem"), folder.resolve("private-key.pem"));
        if (Files.notExists(own.chain)) {
            own.make(settings);
            LOG.info(
                    "Made a certificate. Import {} on each display, so that its browser trusts this server.",
                    own.chain);
        }
        return own;
    }

    /** Both files as the key store that Jetty takes. */
    KeyStore keyStore(char[] password) throws IOException, GeneralSecurityException {
        var certificates = read(chain).certificates();
        KeyStore store = KeyStore.getInstance("PKCS12");
        store.load(null, null);
        store.setKeyEntry(
                ALIAS,
                read(privateKey).keyOf(certificates.get(0)),
                password,
                certificates.toArray(X509Certificate[]::new));
        return store;
    }

    private static Pem read(Path file) throws IOException {
        return new Pem(file, Files.readString(file, StandardCharsets.ISO_8859_1));
    }

    /** The JDK has no API that makes a certificate, but its keytool does. */
    private void make(WebSettings settings) throws IOException, GeneralSecurityException {
        Path scratch = Files.createTempDirectory(chain.getParent(), ".new");
        Path made = scratch.resolve("made.p12");
        String password = Secrets.token();
        try {
            ProcessBuilder keytool = new ProcessBuilder(
                    Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
                    "-genkeypair",
                    "-alias",
                    ALIAS,
                    "-keyalg",
                    "EC",
                    "-groupname",
                    "secp256r1",
                    "-dname",
                    "CN=HMS-ICE",
                    "-startdate",
                    "-2d",
                    "-validity",
                    VALID_DAYS,
                    "-ext",
                    "san=" + subjectNames(settings),
                    "-ext",
                    "eku=serverAuth",
                    "-keystore",
                    made.toString(),
                    "-storepass:env",
                    PASSWORD_VARIABLE);
            keytool.environment().put(PASSWORD_VARIABLE, password);
            Process process = keytool.redirectErrorStream(true).start();
            process.getOutputStream().close();
            String said = new String(process.getInputStream().readAllBytes(), UTF_8);
            if (process.onExit().join().exitValue() != 0) {
                throw new IOException("keytool could not make a certificate: " + said.strip());
            }
            KeyStore store = KeyStore.getInstance(made.toFile(), password.toCharArray());
            StateFile.replace(
                    privateKey,
                    pem(
                            "PRIVATE KEY",
                            store.getKey(ALIAS, password.toCharArray()).getEncoded()));
            StateFile.replace(
                    chain, pem("CERTIFICATE", store.getCertificate(ALIAS).getEncoded()));
        } finally {
            Files.deleteIfExists(made);
            Files.delete(scratch);
        }
    }

    private static String subjectNames(WebSettings settings) throws IOException {
        Stream<InetAddress> served = settings.listen().isAnyLocalAddress()
                ? NetworkInterface.networkInterfaces().flatMap(NetworkInterface::inetAddresses)
                : Stream.of(settings.listen());
        Stream<String> addresses =
                served.map(address -> address.getHostAddress().replaceFirst("%.*", ""));
        return Stream.of(settings.names().stream(), Stream.of("localhost"), addresses)
                .flatMap(hosts -> hosts)
                .map(host -> (WebSettings.isAddress(host) ? "ip:" : "dns:") + host)
                .distinct()
                .collect(Collectors.joining(","));
    }

    private static byte[] pem(String label, byte[] content) {
        String lines = Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(content);
        return ("-----BEGIN " + label + "-----\n" + lines + "\n-----END " + label + "-----\n").getBytes(UTF_8);
    }
}
