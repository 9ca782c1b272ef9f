package hmsice.installer.trust;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.security.CodeSigner;
import java.security.PublicKey;
import java.security.cert.X509Certificate;
import java.util.Arrays;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * A feature whose signature has been checked: a signed JAR that holds a descriptor and bundles. The bundles are the
 * very bytes that were verified, so changing the file afterwards changes nothing.
 */
public record FeatureFile(Descriptor descriptor, Map<String, byte[]> bundles) {
    public static final String SUFFIX = ".feature";
    public static final String DESCRIPTOR = "feature.json";
    public static final int MAX_BYTES = 32 << 20;
    private static final int MAX_ENTRIES = 256;
    private static final int MAX_DESCRIPTOR_BYTES = 64 * 1024;
    private static final Pattern SIGNING_ENTRY =
            Pattern.compile("META-INF/(MANIFEST\\.MF|[^/]+\\.(SF|EC|RSA|DSA))", Pattern.CASE_INSENSITIVE);

    public static String entryOf(String bundle) {
        return "bundles/" + bundle + ".jar";
    }

    /** What a file says it is, unverified: for listing only. */
    public static Descriptor peek(Path file) throws Refusal {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            ZipEntry entry = zip.getEntry(DESCRIPTOR);
            if (entry == null) {
                throw noDescriptor();
            }
            try (InputStream in = zip.getInputStream(entry)) {
                return Descriptor.parse(in.readNBytes(MAX_DESCRIPTOR_BYTES));
            }
        } catch (IOException | IllegalArgumentException e) {
            throw unreadable(e);
        }
    }

    public static FeatureFile verify(Path file, List<PublicKey> trusted) throws Refusal {
        try (JarFile jar = new JarFile(file.toFile(), true)) {
            requireWithinLimits(file);
            Map<String, byte[]> content = signedContent(jar, trusted);
            byte[] json = content.get(DESCRIPTOR);
            if (json == null) {
                throw noDescriptor();
            }
            Descriptor descriptor = Descriptor.parse(json);
            Map<String, byte[]> bundles = new LinkedHashMap<>();
            for (String name : descriptor.bundles()) {
                byte[] bundle = content.get(entryOf(name));
                if (bundle == null) {
                    throw altered(entryOf(name));
                }
                bundles.put(name, bundle);
            }
            return new FeatureFile(descriptor, bundles);
        } catch (SecurityException e) {
            throw altered(String.valueOf(e.getMessage())).because(e);
        } catch (IOException | IllegalArgumentException e) {
            throw unreadable(e);
        }
    }

    public static Refusal tooLarge() {
        return new Refusal(
                "too large: a feature holds at most %d MB and %d files",
                "过大：功能包最多 %d MB、%d 个文件", MAX_BYTES >> 20, MAX_ENTRIES);
    }

    /** Before any signature is looked at, because the JDK holds every signature file in memory, whoever made it. */
    private static void requireWithinLimits(Path file) throws IOException, Refusal {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            if (zip.size() > MAX_ENTRIES) {
                throw tooLarge();
            }
            int room = MAX_BYTES;
            for (Enumeration<? extends ZipEntry> entries = zip.entries(); entries.hasMoreElements(); ) {
                try (InputStream in = zip.getInputStream(entries.nextElement())) {
                    room -= in.readNBytes(room + 1).length;
                }
                if (room < 0) {
                    throw tooLarge();
                }
            }
        }
    }

    private static Map<String, byte[]> signedContent(JarFile jar, List<PublicKey> trusted) throws IOException, Refusal {
        List<JarEntry> entries = jar.stream()
                .filter(entry -> !entry.isDirectory()
                        && !SIGNING_ENTRY.matcher(entry.getName()).matches())
                .toList();
        Map<String, byte[]> content = new HashMap<>();
        for (JarEntry entry : entries) {
            // The JDK checks an entry's digest as its last byte is read.
            try (InputStream in = jar.getInputStream(entry)) {
                if (content.put(entry.getName(), in.readAllBytes()) != null) {
                    throw altered(entry.getName());
                }
            }
        }
        requireTrustedSigner(entries, trusted);
        Manifest manifest = Objects.requireNonNull(jar.getManifest(), "a signed JAR has a manifest");
        for (String signed : manifest.getEntries().keySet()) {
            if (!content.containsKey(signed)) {
                throw altered(signed);
            }
        }
        return content;
    }

    private static void requireTrustedSigner(List<JarEntry> entries, List<PublicKey> trusted) throws Refusal {
        List<X509Certificate> signers =
                entries.stream().flatMap(FeatureFile::signers).distinct().toList();
        if (signers.isEmpty()) {
            throw new Refusal("unsigned; ask the vendor for a signed feature file", "未签名；请向供应商索取已签名的功能包");
        }
        X509Certificate vendor = signers.stream()
                .filter(signer -> trusted.contains(signer.getPublicKey()))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        "signed by a key that this system does not trust (%s); ask the vendor for the file",
                        "签名密钥不受本系统信任（%s）；请向供应商索取文件",
                        signers.get(0).getSubjectX500Principal().getName()));
        for (JarEntry entry : entries) {
            if (signers(entry).noneMatch(vendor::equals)) {
                throw new Refusal(
                        "only partly signed: the vendor's signature does not cover %s",
                        "仅部分签名：供应商的签名未覆盖 %s", entry.getName());
            }
        }
    }

    private static Stream<X509Certificate> signers(JarEntry entry) {
        CodeSigner[] signers = entry.getCodeSigners();
        return Stream.ofNullable(signers).flatMap(Arrays::stream).map(signer ->
                (X509Certificate) signer.getSignerCertPath().getCertificates().get(0));
    }

    private static Refusal altered(String where) {
        return new Refusal("altered since it was signed (%s); get a new copy", "签名后已被改动（%s）；请重新获取文件", where);
    }

    private static Refusal noDescriptor() {
        return new Refusal("not a feature file: it holds no %s", "不是功能包：其中没有 %s", DESCRIPTOR);
    }

    private static Refusal unreadable(Exception cause) {
        return new Refusal(
                        "not a feature file, or damaged or altered (%s); get a new copy",
                        "不是功能包，或已损坏、被改动（%s）；请重新获取文件", String.valueOf(cause.getMessage()))
                .because(cause);
    }
}
