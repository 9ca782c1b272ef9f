package hmsice.tests.features;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import hmsice.api.driver.Driver;
import hmsice.api.plugin.Notation;
import hmsice.tests.support.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;

/** A vendor who works through {@code hms-ice vendor}, and builds features from {@link TestPlugin}. */
final class Vendor {
    static final String DRIVER = "drivers-test";
    static final String NOTATION = "ext-test";
    private static final String API_PACKAGES = Stream.of("bus", "driver", "monitor", "plugin", "samples", "ship")
            .map(name -> "hmsice.api." + name)
            .collect(Collectors.joining(",", "org.osgi.framework,", ""));

    private final Path folder;
    private final Commands commands;

    /** Runs {@code hms-ice} and returns the exit code. */
    interface Commands {
        int run(Object... arguments) throws Exception;
    }

    Vendor(Path folder, Commands commands) throws Exception {
        this.folder = folder;
        this.commands = commands;
        run("vendor", "keys", folder);
    }

    Path certificate() {
        return folder.resolve("vendor.pem");
    }

    void beTrustedIn(Path home) throws IOException {
        Files.copy(certificate(), Files.createDirectories(home.resolve("trust")).resolve("vendor.pem"));
    }

    Path licence(String notations, String expires) throws Exception {
        Path file = Files.createTempFile(folder, "ship", ".licence");
        run(
                "vendor",
                "licence",
                "--key",
                key(),
                "--imo",
                9999993,
                "--notation",
                notations,
                "--expires",
                expires,
                "--out",
                file);
        return file;
    }

    /** A shipped driver's code under another version. */
    Path reissue(String id, String version) throws Exception {
        return sign(id, version, Checkout.DISTRIBUTION.resolve("lib/plugins"));
    }

    /** The headers replace those of the bundle's manifest. */
    Path build(String id, String version, String manner, Map<String, String> headers) throws Exception {
        Manifest manifest = new Manifest();
        Map<String, String> all = new HashMap<>(Map.of(
                "Manifest-Version",
                "1.0",
                "Bundle-ManifestVersion",
                "2",
                "Bundle-SymbolicName",
                "test." + id,
                "Bundle-Version",
                version,
                "Import-Package",
                API_PACKAGES,
                "Service-Component",
                "component.xml"));
        all.putAll(headers);
        all.forEach(manifest.getMainAttributes()::putValue);
        Path jars = Files.createTempDirectory(folder, "jars");
        String code = TestPlugin.class.getName().replace('.', '/') + ".class";
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(jars.resolve(id + ".jar")), manifest)) {
            jar.putNextEntry(new ZipEntry(code));
            Files.copy(
                    Checkout.ROOT.resolve("runtime/tests/target/test-classes").resolve(code), jar);
            jar.putNextEntry(new ZipEntry("component.xml"));
            jar.write("""
                    <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="%s">
                      <implementation class="%s"/>
                      <property name="manner" value="%s"/>
                      <property name="mark" value="%s"/>
                      <service><provide interface="%s"/></service>
                    </scr:component>
                    """.formatted(
                            id,
                            TestPlugin.class.getName(),
                            manner,
                            mark(version),
                            (isNotation(id) ? Notation.class : Driver.class).getName())
                    .getBytes(UTF_8));
        }
        return sign(id, version, jars);
    }

    Path build(String id, String version, String manner) throws Exception {
        return build(id, version, manner, Map.of());
    }

    /** Exists once that version's code has run. */
    Path mark(String version) {
        return folder.resolve("ran-" + version);
    }

    private Path sign(String id, String version, Path jars) throws Exception {
        Path work = Files.createTempDirectory(folder, "feature");
        Path descriptor = Files.writeString(work.resolve(id + ".json"), """
                {"format": 1, "version": "%s", %s, "title": {"en": "Test", "zh": "测试"}}
                """.formatted(
                version, isNotation(id) ? "\"kind\": \"notation\", \"notation\": \"Test\"" : "\"kind\": \"driver\""));
        Path file = work.resolve(id + ".feature");
        run("vendor", "sign", descriptor, "--key", key(), "--bundles", jars, "--out", file);
        return file;
    }

    private static boolean isNotation(String id) {
        return id.startsWith("ext-");
    }

    private Path key() {
        return folder.resolve("vendor.p12");
    }

    private void run(Object... arguments) throws Exception {
        assertThat(commands.run(arguments)).as(Arrays.toString(arguments)).isZero();
    }
}
