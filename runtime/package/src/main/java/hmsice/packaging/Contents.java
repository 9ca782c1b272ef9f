package hmsice.packaging;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** The names of third parties' jars and classes in a folder, however deep they lie in other jars and in features. */
record Contents(Set<String> jars, Set<String> classes) {
    private static final String OURS = "hmsice/";

    static Contents of(Path folder) throws IOException {
        Contents contents = new Contents(new HashSet<>(), new HashSet<>());
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
                    contents.add(folder.relativize(file).toString(), in);
                }
            }
        }
        return contents;
    }

    /** Says whether it is a class of our own. */
    private boolean add(String path, InputStream content) throws IOException {
        if (path.endsWith(".class")) {
            if (!path.startsWith(OURS) && !path.endsWith("module-info.class")) {
                classes.add(path);
            }
            return path.startsWith(OURS);
        }
        if (path.endsWith(".jar") || path.endsWith(".feature")) {
            ZipInputStream zip = new ZipInputStream(content);
            boolean ours = path.endsWith(".feature");
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                ours |= add(entry.getName(), zip);
            }
            if (!ours) {
                jars.add(path.substring(path.lastIndexOf('/') + 1));
            }
        }
        return false;
    }
}
