package hmsice.packaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import hmsice.api.Json;
import hmsice.api.Sha256;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tar.gz and the Debian package, opened with the system's own tools. */
class PackagesTest {
    private static final Path CHECKOUT = Path.of(System.getProperty("hmsice.checkout"));
    private static final String VERSION = System.getProperty("hmsice.version");
    private static final Path TARGET = CHECKOUT.resolve("runtime/package/target");
    private static final Duration PATIENCE = Duration.ofMinutes(3);
    /** What every Java runtime has: no compiler, signer or other tool. */
    private static final String RUNTIME_ONLY = "--limit-modules java.se,jdk.crypto.ec,jdk.unsupported";

    @TempDir
    static Path folder;

    private static Path product;
    private static JsonNode bom;
    private static String notices;

    @BeforeAll
    static void unpack() throws Exception {
        Path place = Files.createDirectory(folder.resolve("a folder, 100% mine"));
        run("tar", "-xzf", TARGET.resolve("hms-ice-" + VERSION + ".tar.gz"), "-C", place);
        product = place.resolve("hms-ice-" + VERSION);
        bom = Json.read(Files.readAllBytes(product.resolve("share/sbom.cdx.json")), JsonNode.class);
        notices = Files.readString(product.resolve("share/THIRD-PARTY-NOTICES.txt"));
    }

    private static Process start(Path out, Object... command) throws IOException {
        ProcessBuilder builder =
                new ProcessBuilder(Arrays.stream(command).map(Object::toString).toList());
        builder.environment().merge("HMS_ICE_JAVA_OPTS", RUNTIME_ONLY, (given, more) -> given + " " + more);
        return builder.directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(out.toFile())
                .start();
    }

    private static String run(Object... command) throws Exception {
        Path out = Files.createTempFile(folder, "out", "");
        Process process = start(out, command);
        try {
            assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)).isTrue();
            assertThat(process.exitValue()).as(Files.readString(out)).isZero();
            return Files.readString(out);
        } finally {
            process.destroyForcibly();
        }
    }

    private static Map<Path, String> digests(Path root) throws IOException {
        Map<Path, String> digests = new TreeMap<>();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                digests.put(root.relativize(file), Sha256.of(Files.readAllBytes(file)));
            }
        }
        return digests;
    }

    @Test
    void everyThirdPartyJarIsInTheBillAndTheNotices() throws IOException {
        List<String> listed = bom.get("components")
                .valueStream()
                .map(each ->
                        each.get("name").asText() + "-" + each.get("version").asText() + ".jar")
                .toList();
        Set<String> jars = Contents.of(product).jars();

        assertThat(jars)
                .as("the search reaches into bundles and features")
                .anyMatch(jar -> jar.startsWith("activemq-broker"))
                .anyMatch(jar -> jar.startsWith("ejml-core"));
        assertThat(listed).containsAll(jars);
        bom.get("components")
                .forEach(each -> assertThat(notices)
                        .contains(each.get("name").asText() + " "
                                + each.get("version").asText() + "\n"));
    }

    @Test
    void soAreUnpackedLibrariesTheDisplaysPackagesAndFontsButNoBuildTool() throws IOException {
        List<String> names = bom.get("components").findValuesAsText("name");
        Json.read(Files.readAllBytes(CHECKOUT.resolve("package.json")), JsonNode.class)
                .get("dependencies")
                .fieldNames()
                .forEachRemaining(name -> assertThat(names).contains(name));

        assertThat(names)
                .contains("jetty-server", "jts-core", "proj4j", "lit-html", "NotoSans.ttf")
                .doesNotContain("esbuild", "cyclonedx-core-java", "assertj-core");
        assertThat(notices)
                .contains(
                        "TERMS AND CONDITIONS FOR USE, REPRODUCTION, AND DISTRIBUTION",
                        "Eclipse Public License - v 2.0",
                        "Mozilla Public License Version 2.0",
                        "SIL OPEN FONT LICENSE",
                        "Leon Sorokin");
    }

    @Test
    void theBillIsValidCycloneDxAndSaysNothingOfThisMachine() {
        JsonSchemaFactory schemas = JsonSchemaFactory.getInstance(
                SpecVersion.VersionFlag.V7,
                builder -> builder.schemaMappers(
                        mappers -> mappers.mapPrefix("http://cyclonedx.org/schema/", "classpath:")));

        assertThat(schemas.getSchema(getClass().getResourceAsStream("/bom-1.6.schema.json"))
                        .validate(bom))
                .isEmpty();
        assertThat(bom.toString() + notices)
                .doesNotContain(CHECKOUT.toString(), "/.m2/", "node_modules", "file:/", "127.0.0.1", "localhost");
        assertThat(bom.findValuesAsText("url"))
                .allMatch(url -> url.startsWith("https://"))
                .noneMatch(url -> url.matches("(?i).*(maven|registry|npmjs|repo).*"));
        assertThat(bom.findValuesAsText("purl"))
                .as("a repository would be a qualifier")
                .noneMatch(purl -> purl.contains("?"));
    }

    @Test
    void unpackedItRunsTheDemoAndAnalysesOnABareRuntimeAndLeavesItsOwnFolderAlone() throws Exception {
        Map<Path, String> before = digests(product);
        Path command = product.resolve("bin/hms-ice");
        Path out = folder.resolve("demo.out");
        Process demo = start(out, command, "demo", "--port", 0, "--home", "demo home");
        try {
            run(command, "init", "ship home");
            assertThat(folder.resolve("ship home/ship.schema.json"))
                    .hasContent(Files.readString(product.resolve("share/ship.schema.json")));
            Files.writeString(
                    folder.resolve("ship home/points.csv"),
                    "point,member,gauge,channels,region,side,x_m,z_m,threshold_mpa\nA,frame,uniaxial,A,bow,port,160,8,206\n");
            Files.write(
                    folder.resolve("trial.csv"),
                    Stream.concat(
                                    Stream.of("time,A"),
                                    IntStream.range(0, 400)
                                            .mapToObj(i -> i / 100.0 + ","
                                                    + (i % 2 + Math.max(0, 1500 - 30 * Math.abs(i - 250)))))
                            .toList());
            assertThat(run(command, "analyse", "--ship", "ship home/ship.yaml", "trial.csv", "--json"))
                    .contains("\"level\":\"alarm\"");

            Pattern address = Pattern.compile("http://127[\\d.:]+");
            await().atMost(PATIENCE)
                    .until(() -> !demo.isAlive()
                            || address.matcher(Files.readString(out)).find());
            Matcher found = address.matcher(Files.readString(out));
            assertThat(found.find()).as(Files.readString(out)).isTrue();
            await().atMost(PATIENCE).untilAsserted(() -> {
                try (InputStream in =
                        URI.create(found.group() + "/api/status").toURL().openStream()) {
                    JsonNode status = Json.read(in.readAllBytes(), JsonNode.class);
                    assertThat(status.get("features").findValuesAsText("state")).containsOnly("active");
                    assertThat(status.get("points").findValuesAsText("status")).contains("ok");
                }
            });
        } finally {
            demo.destroy();
            demo.waitFor();
        }
        assertThat(Files.readString(out)).doesNotContain("ERROR", "Exception");
        assertThat(digests(product)).isEqualTo(before);
    }

    @Test
    void theDebianPackageHoldsTheSameProductAndOwnsNothingOfTheRecord() throws Exception {
        assumeTrue(Files.exists(Path.of("/usr/bin/dpkg-deb")), "skipped: dpkg-deb is not installed");
        Path root = folder.resolve("deb");
        run("dpkg-deb", "--raw-extract", TARGET.resolve("hms-ice_" + VERSION + "_all.deb"), root);

        assertThat(digests(root.resolve("usr/share/hms-ice"))).isEqualTo(digests(product));
        assertThat(List.of("usr/bin/hms-ice", "usr/share/hms-ice/bin/hms-ice", "DEBIAN/postinst"))
                .allMatch(file -> Files.isExecutable(root.resolve(file)));
        assertThat(root.resolve("var")).as("dpkg deletes what a package owns").doesNotExist();
        for (String script : List.of("postinst", "prerm", "postrm")) {
            run("sh", "-n", root.resolve("DEBIAN/" + script));
            assertThat(root.resolve("DEBIAN/" + script)).content().doesNotContainPattern("\\b(rm|deluser|userdel)\\b");
        }
        for (String unit : List.of("hms-ice.service", "hms-ice-node.service")) {
            assertThat(Files.readAllLines(root.resolve("lib/systemd/system/" + unit)))
                    .contains("User=hms-ice", "SupplementaryGroups=dialout", "Restart=always", "ProtectSystem=strict");
        }
    }
}
