package hmsice.simulator;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** Follows a file as {@code tail -f} does: each line appended to it is an order. */
final class OrderFile {
    static final String NAME = "orders.txt";
    private static final int LONGEST_READ_BYTES = 64 * 1024;

    private final Path file;
    private long readBytes;

    /** Starts the file afresh, so that the orders of an earlier run are not repeated. */
    OrderFile(Path folder, List<String> usages) throws IOException {
        file = folder.resolve(NAME);
        Files.writeString(
                file,
                usages.stream()
                        .collect(Collectors.joining(
                                "\n#   ", "# Append a line to give the simulator an order:\n#   ", "\n")));
        readBytes = Files.size(file);
    }

    /** The whole lines added since the last call. */
    List<String> newLines() throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            if (Files.size(file) < readBytes) {
                readBytes = 0;
            }
            in.skipNBytes(readBytes);
            byte[] added = in.readNBytes(LONGEST_READ_BYTES);
            int end = added.length;
            while (added.length < LONGEST_READ_BYTES && end > 0 && added[end - 1] != '\n') {
                end--;
            }
            readBytes += end;
            return new String(added, 0, end, UTF_8)
                    .replace("\uFEFF", "")
                    .lines()
                    .map(String::strip)
                    .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                    .toList();
        } catch (NoSuchFileException removed) {
            readBytes = 0;
            return List.of();
        }
    }
}
