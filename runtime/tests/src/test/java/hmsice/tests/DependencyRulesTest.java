package hmsice.tests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import hmsice.tests.support.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.BeforeClass;
import org.junit.Test;

/** The rules of docs/architecture.md, held on the jars that the distribution has. */
public class DependencyRulesTest {
    private static final Set<String> EXPORTERS = Set.of("api", "rules", "statistics", "formats");
    private static final Pattern OUR_CLASS = Pattern.compile("hmsice(/[a-z]\\w*)+(?=/[A-Z])");
    private static final List<Jar> JARS = new ArrayList<>();

    /** The texts are the entries' bytes, in which a class file has every name that it uses. */
    private record Jar(String name, boolean plugin, Attributes manifest, Map<String, String> texts) {
        /** A header's clauses. */
        List<String> header(String key) {
            return Pattern.compile("(?:[^,\"]++|\"[^\"]*\")++")
                    .matcher(Objects.toString(manifest.getValue(key), ""))
                    .results()
                    .map(clause -> clause.group().strip())
                    .toList();
        }

        Stream<String> classes() {
            return texts.keySet().stream().filter(entry -> entry.startsWith("hmsice/") && entry.endsWith(".class"));
        }

        Set<String> packages() {
            return classes()
                    .map(entry -> entry.substring(0, entry.lastIndexOf('/')))
                    .collect(Collectors.toSet());
        }

        Set<String> found(Pattern pattern) {
            return classes()
                    .flatMap(entry -> pattern.matcher(texts.get(entry)).results())
                    .map(match -> match.group())
                    .collect(Collectors.toSet());
        }

        Set<String> exports() {
            return header("Export-Package").stream()
                    .map(clause -> clause.split(";", 2)[0].replace('.', '/'))
                    .collect(Collectors.toSet());
        }

        Set<String> uses() {
            Set<String> used = new TreeSet<>(found(OUR_CLASS));
            header("Import-Package").stream()
                    .filter(clause -> clause.startsWith("hmsice"))
                    .forEach(clause -> used.add(clause.split(";", 2)[0].replace('.', '/')));
            used.removeAll(packages());
            return used;
        }

        @Override
        public String toString() {
            return name;
        }
    }

    @BeforeClass
    public static void read() throws IOException {
        try (Stream<Path> files = Files.walk(Checkout.DISTRIBUTION.resolve("lib"))) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".jar")).toList()) {
                try (JarFile jar = new JarFile(file.toFile())) {
                    if (jar.stream().anyMatch(entry -> entry.getName().startsWith("hmsice/"))) {
                        Map<String, String> texts = new HashMap<>();
                        for (JarEntry entry : jar.stream()
                                .filter(each ->
                                        each.getName().matches("hmsice/.*\\.class|.*\\.(js|xml|yaml|properties)"))
                                .toList()) {
                            texts.put(
                                    entry.getName(),
                                    new String(jar.getInputStream(entry).readAllBytes(), ISO_8859_1));
                        }
                        JARS.add(new Jar(
                                file.getFileName().toString().replaceFirst("-\\d.*", ""),
                                file.getParent().endsWith("plugins"),
                                jar.getManifest().getMainAttributes(),
                                texts));
                    }
                }
            }
        }
        assertThat(JARS).extracting(Jar::name).contains("launcher", "base", "bridge", "ext-turn", "drivers-fbg");
    }

    @Test
    public void onlyTheApiAndTheLibrariesExportAndOnlyTheirOwnPackages() {
        assertThat(JARS.stream().filter(jar -> !jar.exports().isEmpty()).map(Jar::name))
                .containsExactlyInAnyOrderElementsOf(EXPORTERS);
        JARS.forEach(jar -> assertThat(jar.exports()).as(jar.name()).isSubsetOf(jar.packages()));
        assertThat(JARS.stream().flatMap(jar -> jar.packages().stream()))
                .as("no package is split or copied")
                .doesNotHaveDuplicates();
    }

    @Test
    public void bundlesUseOnlyExportedPackagesAndNeverOptionallyOrDynamically() {
        Set<String> exported =
                JARS.stream().flatMap(jar -> jar.exports().stream()).collect(Collectors.toSet());
        for (Jar jar : JARS) {
            assertThat(jar.uses()).as(jar.name()).isSubsetOf(exported);
            assertThat(jar.header("Import-Package"))
                    .as(jar.name())
                    .noneMatch(clause -> clause.startsWith("hmsice") && clause.contains("optional"));
            assertThat(Stream.of("DynamicImport-Package", "Require-Bundle", "Fragment-Host")
                            .flatMap(key -> jar.header(key).stream()))
                    .as(jar.name())
                    .isEmpty();
        }
    }

    @Test
    public void nothingNamesAPlugin() {
        List<String> mentions = new ArrayList<>();
        for (Jar plugin : JARS.stream().filter(Jar::plugin).toList()) {
            List<String> names = new ArrayList<>(List.of("hmsice." + plugin.name()));
            plugin.packages().forEach(each -> names.addAll(List.of(each + "/", each.replace('/', '.') + ".")));
            // An id with no hyphen is also a plain word.
            if (plugin.name().contains("-")) {
                names.add(plugin.name());
            }
            for (Jar jar : JARS.stream()
                    .filter(each -> !each.name().equals(plugin.name()))
                    .toList()) {
                // The simulator writes the demo's ship file, which like any other has sections named after features.
                List<String> barred = names.stream()
                        .filter(name -> !(jar.name().equals("simulator") && name.equals(plugin.name())))
                        .toList();
                jar.texts()
                        .forEach((entry, text) -> barred.stream()
                                .filter(text::contains)
                                .forEach(name -> mentions.add(entry + " names " + name)));
            }
        }
        assertThat(mentions).isEmpty();
    }

    @Test
    public void rulesAndStatisticsHaveNoOsgiAndNoInputOrOutput() {
        // The annotations that mark an exported package are not there at run time.
        Pattern barred = Pattern.compile(
                "org/osgi/(?!annotation/)[\\w/]+|java/(io/(?!Serializable)|nio/(file|channels)/|net/|sql/|lang/Process)[\\w/]*|org/slf4j|getResource\\w*");
        assertThat(JARS)
                .filteredOn(jar -> Set.of("rules", "statistics").contains(jar.name()))
                .hasSize(2)
                .allSatisfy(jar -> {
                    assertThat(jar.found(barred)).isEmpty();
                    assertThat(jar.header("Service-Component")).isEmpty();
                    assertThat(jar.header("Bundle-Activator")).isEmpty();
                });
    }

    @Test
    public void bundlesHaveNoCycles() {
        Map<Jar, Set<String>> left = new HashMap<>();
        JARS.forEach(jar -> left.put(jar, jar.uses()));
        Set<String> settled = new HashSet<>();
        for (int round = 0; round < JARS.size(); round++) {
            left.entrySet()
                    .removeIf(each -> settled.containsAll(each.getValue())
                            && settled.addAll(each.getKey().packages()));
        }
        assertThat(left.keySet()).isEmpty();
    }
}
