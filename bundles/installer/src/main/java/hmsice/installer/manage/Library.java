package hmsice.installer.manage;

import hmsice.api.StateFile;
import hmsice.api.Text;
import hmsice.installer.trust.Descriptor;
import hmsice.installer.trust.FeatureFile;
import hmsice.installer.trust.Folders;
import hmsice.installer.trust.Refusal;
import hmsice.installer.trust.Trust;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The feature files on board: those the distribution ships, and those installed in the home. */
public final class Library {
    /** Stands for whichever version the distribution has, so that a home follows rebuilds and upgrades. */
    static final String SHIPPED = "shipped";

    private static final Logger LOG = LoggerFactory.getLogger(Library.class);
    private static final int SPARES_KEPT = 3;

    private final Path shipped;
    private final Path kept;
    private volatile List<Build> builds = List.of();
    private volatile Map<String, Text> unreadable = Map.of();

    /**
     * One file of a feature, not yet verified.
     *
     * @param name {@link #SHIPPED}, or its file name in the home
     */
    record Build(String name, Path file, Descriptor descriptor) {
        String version() {
            return descriptor.version();
        }
    }

    Library(Path distribution, Path home) {
        shipped = shippedFolder(distribution);
        kept = keptFolder(home);
    }

    public static Path shippedFolder(Path distribution) {
        return distribution.resolve("lib/features");
    }

    public static Path keptFolder(Path home) {
        return home.resolve("features");
    }

    public static List<String> shippedNotations(Path distribution) {
        return scan(shippedFolder(distribution), file -> SHIPPED, new HashMap<>()).stream()
                .flatMap(build -> Stream.ofNullable(build.descriptor().notation()))
                .toList();
    }

    void reload() {
        Map<String, Text> problems = new TreeMap<>();
        builds = Stream.concat(
                        scan(shipped, file -> SHIPPED, problems).stream(), scan(kept, Folders::name, problems).stream())
                .toList();
        unreadable = problems;
    }

    /** By file name, why it cannot be listed. */
    Map<String, Text> unreadable() {
        return unreadable;
    }

    Stream<String> ids() {
        return builds.stream().map(build -> build.descriptor().id());
    }

    /** Newest first; of equal versions, the shipped one. */
    List<Build> of(String id) {
        return builds.stream()
                .filter(build -> build.descriptor().id().equals(id))
                .sorted(Comparator.comparing((Build build) -> build.descriptor().number())
                        .reversed())
                .toList();
    }

    Optional<Build> find(String id, @Nullable String name) {
        return of(id).stream().filter(build -> build.name().equals(name)).findFirst();
    }

    /** Verifies an offered file. Nothing of it stays in the home. */
    FeatureFile examine(byte[] content, Trust trust) throws Refusal, IOException {
        if (content.length > FeatureFile.MAX_BYTES) {
            throw FeatureFile.tooLarge();
        }
        Path copy = Files.createTempFile("hms-ice-offered", FeatureFile.SUFFIX);
        try (OutputStream out = Files.newOutputStream(copy)) {
            out.write(content);
            out.flush();
            return FeatureFile.verify(copy, trust.keys());
        } finally {
            Files.delete(copy);
        }
    }

    /** Puts a verified file on disk, unless it is the shipped one. */
    Build keep(Descriptor descriptor, byte[] content) throws IOException {
        Optional<Build> own = find(descriptor.id(), SHIPPED);
        if (own.isPresent()
                && Arrays.equals(content, Files.readAllBytes(own.get().file()))) {
            return own.get();
        }
        String name = "%s-%s-%s%s"
                .formatted(descriptor.id(), descriptor.version(), Folders.shortDigest(content), FeatureFile.SUFFIX);
        StateFile.replace(kept.resolve(name), content);
        reload();
        return new Build(name, kept.resolve(name), descriptor);
    }

    /** Keeps the versions that a choice names, and the newest few others. */
    void prune(String id, Choice choice) {
        delete(of(id).stream()
                .filter(build -> !build.name().equals(SHIPPED)
                        && !build.name().equals(choice.build())
                        && !build.name().equals(choice.previous()))
                .skip(SPARES_KEPT)
                .toList());
    }

    /** Deletes those that are in the home. A file that stays behind does no harm. */
    void delete(List<Build> unwanted) {
        for (Build build : unwanted) {
            try {
                if (!build.name().equals(SHIPPED)) {
                    Files.deleteIfExists(build.file());
                }
            } catch (IOException e) {
                LOG.warn("Could not delete {}: {}", build.file(), e.toString());
            }
        }
        reload();
    }

    private static List<Build> scan(Path folder, Function<Path, String> naming, Map<String, Text> problems) {
        List<Build> found = new ArrayList<>();
        try {
            for (Path file : Folders.list(folder, FeatureFile.SUFFIX)) {
                try {
                    found.add(new Build(naming.apply(file), file, FeatureFile.peek(file)));
                } catch (Refusal e) {
                    problems.put(Folders.name(file), e.reason());
                }
            }
        } catch (IOException e) {
            problems.put(Folders.name(folder), Text.untranslated(e.toString()));
        }
        return found;
    }
}
