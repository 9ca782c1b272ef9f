package hmsice.launcher;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Felix's scratch folder. Nothing in it outlives the process: the home alone says what is installed. */
record BundleCache(Path folder) {
    private static final Logger LOG = LoggerFactory.getLogger(BundleCache.class);
    private static final long ROOM_BYTES = 40L << 20;
    private static final Path IN_MEMORY = Path.of("/dev/shm");
    private static final Pattern NAME = Pattern.compile("hms-ice-felix-(\\d{1,18})-\\d+");

    /** Also clears what killed processes left behind. */
    static BundleCache create() throws IOException {
        Path folder = Files.createTempDirectory(
                roomyParent(), "hms-ice-felix-" + ProcessHandle.current().pid() + "-");
        try (Stream<Path> siblings = Files.list(folder.resolveSibling(""))) {
            siblings.filter(BundleCache::abandoned).forEach(left -> new BundleCache(left).delete());
        }
        return new BundleCache(folder);
    }

    /** A full disk must not keep monitoring from starting. */
    private static Path roomyParent() {
        Path usual = Path.of(System.getProperty("java.io.tmpdir"));
        boolean full = usual.toFile().getUsableSpace() < ROOM_BYTES;
        return full && Files.isWritable(IN_MEMORY) && IN_MEMORY.toFile().getUsableSpace() >= ROOM_BYTES
                ? IN_MEMORY
                : usual;
    }

    private static boolean abandoned(Path folder) {
        Matcher name = NAME.matcher(String.valueOf(folder.getFileName()));
        return name.matches() && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty();
    }

    void delete() {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(file);
            }
        } catch (IOException | UncheckedIOException e) {
            LOG.debug("Could not clear {}", folder, e);
        }
    }
}
