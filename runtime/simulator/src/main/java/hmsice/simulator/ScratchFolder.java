package hmsice.simulator;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The home that was named, or else a temporary one that is removed on closing. */
public record ScratchFolder(Path path, boolean temporary) implements Closeable {
    public static ScratchFolder orNamed(@Nullable Path named) throws IOException {
        return named == null
                ? new ScratchFolder(Files.createTempDirectory("hms-ice-simulated-"), true)
                : new ScratchFolder(named.toAbsolutePath().normalize(), false);
    }

    /** A line for the user. */
    String describe() {
        return "Home: " + path + (temporary ? " (removed on stopping; --home DIR keeps one)" : "");
    }

    @Override
    public void close() throws IOException {
        if (temporary) {
            try (Stream<Path> files = Files.walk(path)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.deleteIfExists(file);
                }
            }
        }
    }
}
