package hmsice.installer.trust;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import hmsice.api.Json;
import hmsice.api.Text;
import hmsice.installer.vendor.Packer;
import hmsice.installer.vendor.VendorKey;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import jdk.security.jarsigner.JarSigner;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FeatureFileTest {
    private static final String BUNDLE = "bundles/ext-x.jar";
    private static final byte[] CODE = "the code".getBytes(UTF_8);
    private static final Descriptor DESCRIPTOR = new Descriptor(
            1, "ext-x", "1.2.3", Descriptor.Kind.NOTATION, Text.untranslated("X"), "X", List.of("ext-x"));
    private static final byte[] GENUINE = signed(DESCRIPTOR, Keys.VENDOR);

    @Test
    void aGenuineFileGivesItsDescriptorAndBundles() throws Exception {
        FeatureFile feature = verify(GENUINE);
        assertThat(feature.descriptor()).isEqualTo(DESCRIPTOR);
        assertThat(feature.bundles().get("ext-x")).isEqualTo(CODE);
    }

    @Test
    void unsigned() throws Exception {
        assertRefused(edited(files -> files.keySet().removeIf(name -> name.startsWith("META-INF"))), "unsigned");
        assertRefused(edited(files -> files.remove("META-INF/VENDOR.EC")), "unsigned");
    }

    @Test
    void aChangedBundle() throws Exception {
        assertRefused(edited(files -> files.put(BUNDLE, new byte[] {1})), "altered since it was signed");
    }

    @Test
    void aNotationRelabelledAsADriver() throws Exception {
        Descriptor free =
                new Descriptor(1, "ext-x", "1.2.3", Descriptor.Kind.DRIVER, DESCRIPTOR.title(), null, List.of("ext-x"));
        assertRefused(edited(files -> files.put("feature.json", Json.bytes(free))), "altered since it was signed");
    }

    @Test
    void aChangedBundleWithTheManifestMadeToMatch() throws Exception {
        byte[] other = {1};
        String before = digest(CODE);
        String after = digest(other);
        byte[] file = edited(files -> {
            String manifest = new String(files.get("META-INF/MANIFEST.MF"), UTF_8).replace("\r\n ", "");
            assertThat(manifest).containsAnyOf(before);
            files.put("META-INF/MANIFEST.MF", manifest.replace(before, after).getBytes(UTF_8));
            files.put(BUNDLE, other);
        });
        assertRefused(file, "altered since it was signed");
    }

    @Test
    void aBundleTakenOut() throws Exception {
        assertRefused(edited(files -> files.remove(BUNDLE)), "altered since it was signed (" + BUNDLE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bundles/extra.jar", "META-INF/versions/17/feature.json", "META-INF/a/b.SF"})
    void aFileAddedAfterSigning(String name) throws Exception {
        assertRefused(
                edited(files -> files.put(name, CODE)),
                "only partly signed: the vendor's signature does not cover " + name);
    }

    @Test
    void aFileAddedAndSignedBySomeoneElse(@TempDir Path folder) throws Exception {
        Path file = Files.write(folder.resolve("f"), edited(files -> files.put("extra", CODE)));
        ByteArrayOutputStream twiceSigned = new ByteArrayOutputStream();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            new JarSigner.Builder(Keys.STRANGER.entry())
                    .signerName("OTHER")
                    .build()
                    .sign(zip, twiceSigned);
        }
        assertRefused(twiceSigned.toByteArray(), "only partly signed");
    }

    @Test
    void signedByAStranger() {
        assertRefused(signed(DESCRIPTOR, Keys.STRANGER), "does not trust (CN=Stranger");
    }

    @Test
    void notAnArchiveOrCutShort() {
        assertRefused(new byte[0], "not a feature file");
        assertRefused(Arrays.copyOf(GENUINE, GENUINE.length / 2), "not a feature file");
    }

    @Test
    void tooLargeOnceUnpacked() throws Exception {
        assertRefused(edited(files -> files.put("zeros", new byte[FeatureFile.MAX_BYTES + 1])), "too large");
        assertRefused(edited(files -> IntStream.range(0, 300).forEach(i -> files.put("f" + i, CODE))), "too large");
    }

    @Test
    void signatureFilesCountTowardsTheSize() throws Exception {
        byte[] third = new byte[FeatureFile.MAX_BYTES / 3 + 1];
        assertRefused(
                edited(files -> IntStream.range(0, 3).forEach(i -> files.put("META-INF/PAD" + i + ".SF", third))),
                "too large");
    }

    @ParameterizedTest
    @CsvSource({"id,../up", "id,base", "version,one", "kind,base", "notation,' '", "title,", "bundles,"})
    void aDescriptorWithAWrongField(String field, String value) {
        ObjectNode json = Json.tree(DESCRIPTOR).deepCopy();
        assertThatThrownBy(() -> Descriptor.parse(Json.bytes(json.put(field, value))))
                .hasMessageContaining("no valid '" + field);
    }

    @Test
    void aDescriptorOfALaterFormat() {
        assertThatThrownBy(() -> Descriptor.parse("{\"format\":2}".getBytes(UTF_8)))
                .hasMessageContaining("has format 2");
    }

    @Property(seed = "4", tries = 200)
    void aFlippedBitIsRefusedOrChangesNothing(
            @ForAll @IntRange(max = 9999) int place, @ForAll @IntRange(max = 7) int bit) throws IOException {
        byte[] file = GENUINE.clone();
        file[place * file.length / 10_000] ^= (byte) (1 << bit);
        try {
            FeatureFile feature = verify(file);
            assertThat(feature.descriptor()).isEqualTo(DESCRIPTOR);
            assertThat(feature.bundles().get("ext-x")).isEqualTo(CODE);
        } catch (Refusal e) {
            assertThat(e.reason().zh()).isNotBlank();
        }
    }

    private static String digest(byte[] content) throws Exception {
        String algorithm = JarSigner.Builder.getDefaultDigestAlgorithm();
        return Base64.getEncoder()
                .encodeToString(MessageDigest.getInstance(algorithm).digest(content));
    }

    private static void assertRefused(byte[] file, String reason) {
        assertThatThrownBy(() -> verify(file)).isInstanceOf(Refusal.class).hasMessageContaining(reason);
    }

    private static FeatureFile verify(byte[] content) throws IOException, Refusal {
        Path file = Files.write(Files.createTempFile("feature-test", ""), content);
        try {
            return FeatureFile.verify(file, Keys.TRUSTED);
        } finally {
            Files.delete(file);
        }
    }

    private static byte[] signed(Descriptor descriptor, VendorKey key) {
        try {
            return Packer.sign(new FeatureFile(descriptor, Map.of("ext-x", CODE)), key);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] edited(Consumer<Map<String, byte[]>> edit) throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(GENUINE))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                files.put(entry.getName(), in.readAllBytes());
            }
        }
        edit.accept(files);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                out.putNextEntry(new ZipEntry(file.getKey()));
                out.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
