package hmsice.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** The only folder that a target writes to. */
public record Scratch(Path folder) {
    public Path write(String name, byte[] content) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.write(file, content);
    }

    public Path write(String name, String text) throws IOException {
        return write(name, text.getBytes(UTF_8));
    }

    /** A folder within this one, emptied of what the last input left. */
    public Path emptied(String name) throws IOException {
        Path inner = Files.createDirectories(folder.resolve(name));
        try (Stream<Path> paths = Files.walk(inner)) {
            for (Path path : paths.skip(1).sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
        return inner;
    }
}
