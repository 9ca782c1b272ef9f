package hmsice.packaging;

import hmsice.api.BadInputException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A step of the build: writes the notices and the bill of materials, both from one list of what the product holds. */
public final class ThirdParties {
    private ThirdParties() {}

    /** Takes the checkout, Maven's local repository, the version and the folder to write. Its class path has the product's dependencies. */
    public static void main(String[] arguments) throws IOException {
        Path checkout = Path.of(arguments[0]).toRealPath();
        List<Path> dependencies = Arrays.stream(
                        System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> entry.endsWith(".jar"))
                .map(Path::of)
                .toList();
        try {
            List<Part> parts = Stream.concat(
                            MavenParts.in(checkout, Path.of(arguments[1]), dependencies).stream(),
                            WebParts.in(checkout).stream())
                    .sorted(Comparator.comparing(Part::title))
                    .toList();
            Path share = Files.createDirectories(Path.of(arguments[3]));
            Files.writeString(share.resolve("THIRD-PARTY-NOTICES.txt"), Notices.of(parts));
            Files.writeString(share.resolve("sbom.cdx.json"), BillOfMaterials.of(arguments[2], parts));
        } catch (BadInputException e) {
            System.err.println(e.getMessage());
            System.exit(2);
        }
    }
}
