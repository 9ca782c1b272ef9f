package hmsice.installer.trust;

import hmsice.api.Sha256;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Small file chores of the installer. */
public final class Folders {
    private Folders() {}

    /** The visible files of a folder whose names end so, in any letter case, sorted; none if there is no folder. */
    public static List<Path> list(Path folder, String suffix) throws IOException {
        if (Files.notExists(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> name(file).toLowerCase(Locale.ROOT).endsWith(suffix)
                            && !name(file).startsWith(".")
                            && Files.isRegularFile(file))
                    .sorted()
                    .toList();
        }
    }

    public static String name(Path file) {
        return String.valueOf(file.getFileName());
    }

    /** Reads no more than one byte past the limit, so that the caller can refuse a longer file quickly. */
    public static byte[] readUpTo(Path file, int limit) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(limit + 1);
        }
    }

    /** Names content in a file name. */
    public static String shortDigest(byte[] content) {
        return Sha256.of(content).substring(0, 16);
    }
}
