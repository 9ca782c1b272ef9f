package hmsice.api;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;

/**
 * A small versioned JSON file, {@code {"format":N,"data":…}}, that is replaced whole: after a crash or power cut it
 * holds the old content or the new. Only its owner can read it.
 */
public record StateFile<T>(Path path, int format, Class<T> type) {
    private record Envelope(int format, JsonNode data) {}

    /** Empty when there is no file; an exception when it is damaged or from a later release. */
    public Optional<T> read() throws IOException {
        if (Files.notExists(path)) {
            return Optional.empty();
        }
        Envelope stored = Json.read(Files.readAllBytes(path), Envelope.class);
        if (stored.format() != format) {
            throw new IOException(path + " has format " + stored.format() + ", but this release reads " + format);
        }
        T value = Json.read(stored.data(), type);
        try {
            requireKnownNames(stored.data(), Json.tree(value));
        } catch (IllegalArgumentException e) {
            throw new IOException(path + " is damaged: " + e.getMessage(), e);
        }
        return Optional.of(value);
    }

    /**
     * An earlier release lacks fields and a later one has more. Both in one place is a damaged name, whose value would
     * silently become zero, false or null.
     */
    private void requireKnownNames(JsonNode stored, JsonNode understood) throws IOException {
        if (stored.isObject() && stored.properties().stream().anyMatch(field -> !understood.has(field.getKey()))) {
            for (Map.Entry<String, JsonNode> field : understood.properties()) {
                if (!stored.has(field.getKey())) {
                    throw new IOException(path + " is damaged: it has an unknown field in place of " + field.getKey());
                }
            }
        }
        for (Map.Entry<String, JsonNode> field : stored.properties()) {
            requireKnownNames(field.getValue(), understood.path(field.getKey()));
        }
        for (int i = 0; stored.isArray() && i < stored.size(); i++) {
            requireKnownNames(stored.get(i), understood.path(i));
        }
    }

    /** Returns once the value is on disk. */
    public void write(T value) throws IOException {
        replace(path, Json.bytes(new Envelope(format, Json.tree(value))));
    }

    /** Replaces any file in the same way. */
    public static void replace(Path file, byte[] content) throws IOException {
        Path folder =
                Files.createDirectories(file.toAbsolutePath().resolveSibling("").normalize());
        Path draft = Files.createTempFile(folder, "." + file.getFileName(), ".tmp");
        try {
            try (FileChannel out = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                ByteBuffer rest = ByteBuffer.wrap(content);
                while (rest.hasRemaining()) {
                    out.write(rest);
                }
                out.force(true);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
        try (FileChannel directory = FileChannel.open(folder)) {
            directory.force(true);
        }
    }

    /** Renames a file that cannot be read, so that it is kept for a technician, and returns its new path. */
    public static Path setAside(Path file, Instant now) throws IOException {
        return Files.move(file, file.resolveSibling(file.getFileName() + ".damaged-" + now.toEpochMilli()));
    }
}
