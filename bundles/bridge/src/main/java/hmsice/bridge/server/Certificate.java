package hmsice.bridge.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import hmsice.api.BadInputException;
import hmsice.api.StateFile;
import hmsice.bridge.accounts.Secrets;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
    private static final Pattern KEY = Pattern.compile("-----BEGIN PRIVATE KEY-----([A-Za-z0-9+/=\\s]+)-----END");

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
        X509Certificate[] certificates = CertificateFactory.getInstance("X.509")
                .generateCertificates(new ByteArrayInputStream(Files.readAllBytes(chain)))
                .toArray(X509Certificate[]::new);
        if (certificates.length == 0) {
            throw new BadInputException(chain + " holds no certificate");
        }
        Matcher key = KEY.matcher(Files.readString(privateKey, StandardCharsets.ISO_8859_1));
        if (!key.find()) {
            throw new BadInputException(
                    privateKey + " is not an unencrypted PKCS #8 key; convert it with: openssl pkcs8 -topk8 -nocrypt");
        }
        PrivateKey parsed = KeyFactory.getInstance(
                        certificates[0].getPublicKey().getAlgorithm())
                .generatePrivate(new PKCS8EncodedKeySpec(decoded(key.group(1))));
        requirePair(parsed, certificates[0]);
        KeyStore store = KeyStore.getInstance("PKCS12");
        store.load(null, null);
        store.setKeyEntry(ALIAS, parsed, password, certificates);
        return store;
    }

    private byte[] decoded(String base64) {
        try {
            return Base64.getMimeDecoder().decode(base64);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(privateKey + " is damaged or cut short; copy it again", e);
        }
    }

    private void requirePair(PrivateKey key, X509Certificate certificate) throws GeneralSecurityException {
        Signature signature = Signature.getInstance(
                switch (key.getAlgorithm()) {
                    case "EC" -> "SHA256withECDSA";
                    case "RSA" -> "SHA256withRSA";
                    default -> key.getAlgorithm();
                });
        signature.initSign(key);
        byte[] signed = signature.sign();
        signature.initVerify(certificate.getPublicKey());
        if (!signature.verify(signed)) {
            throw new BadInputException(privateKey + " is not the key of the first certificate in " + chain);
        }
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
