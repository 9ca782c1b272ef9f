package hmsice.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import hmsice.api.BadInputException;
import hmsice.api.Sha256;
import hmsice.formats.table.Row;
import hmsice.formats.table.Table;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Finds the Maven libraries in the product. A dependency counts when any of its classes is there, which also finds
 * those that were unpacked into another's jar.
 */
final class MavenParts {
    private static final String LICENCES = "runtime/package/licences.csv";

    private final Path repository;
    private final List<Row> licences = new ArrayList<>();

    private MavenParts(Path checkout, Path repository) throws IOException {
        this.repository = repository;
        try (Table table = Table.open(checkout.resolve(LICENCES), List.of("group", "licence", "authors", "website"))) {
            for (Row row = table.next(); row != null; row = table.next()) {
                licences.add(row);
            }
        }
    }

    /** Fails when the product holds a jar or a class that none of the dependencies accounts for. */
    static List<Part> in(Path checkout, Path repository, List<Path> dependencies) throws IOException {
        MavenParts maven = new MavenParts(checkout, repository);
        Contents shipped = Contents.of(checkout.resolve("runtime/dist/target/hms-ice"));
        Set<String> unexplained = new TreeSet<>(shipped.jars());
        unexplained.addAll(shipped.classes());
        List<Part> parts = new ArrayList<>();
        for (Path jar : dependencies) {
            unexplained.remove(String.valueOf(jar.getFileName()));
            if (jar.startsWith(repository) && !jar.startsWith(repository.resolve("hmsice"))) {
                try (ZipFile zip = new ZipFile(jar.toFile())) {
                    List<String> held = zip.stream()
                            .map(ZipEntry::getName)
                            .filter(shipped.classes()::contains)
                            .toList();
                    held.forEach(unexplained::remove);
                    if (!held.isEmpty()) {
                        parts.add(maven.part(jar, zip));
                    }
                }
            }
        }
        if (!unexplained.isEmpty()) {
            throw new BadInputException("The product holds what no dependency of runtime/dist accounts for: "
                    + unexplained.stream().limit(10).toList());
        }
        return parts;
    }

    private Part part(Path jar, ZipFile zip) throws IOException {
        // A repository keeps it as GROUP/ARTIFACT/VERSION/FILE.
        Path place = repository.relativize(jar);
        int levels = place.getNameCount();
        String group = place.subpath(0, levels - 3).toString().replace(File.separatorChar, '.');
        String artifact = place.getName(levels - 3).toString();
        String version = place.getName(levels - 2).toString();
        Row terms = licences.stream()
                .filter(row -> (group + ".").startsWith(row.text("group") + "."))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "The licence of " + group + ":" + artifact + " is not known; add its group to " + LICENCES));
        List<String> notices = new ArrayList<>();
        for (ZipEntry entry :
                zip.stream().filter(each -> Part.isNotice(each.getName())).toList()) {
            notices.add(new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
        }
        return new Part(
                "library",
                group + ":" + artifact,
                version,
                "pkg:maven/%s/%s@%s".formatted(group, artifact, version),
                terms.text("licence"),
                terms.text("authors"),
                terms.text("website"),
                Sha256.of(Files.readAllBytes(jar)),
                notices);
    }
}
