package hmsice.store;

import hmsice.api.StateFile;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Where the record lies in a home.
 *
 * @param damage told the new path of each file that is set aside
 */
record DataFolder(Path root, InstantSource clock, Consumer<Path> damage) {
    static final String NAME = "data";

    private static final Logger LOG = LoggerFactory.getLogger(DataFolder.class);

    /** For commands, which run on the computer's clock and raise no alerts. */
    static DataFolder of(Path home) {
        return new DataFolder(home.resolve(NAME), InstantSource.system(), aside -> {});
    }

    Path journal() {
        return root.resolve("journal" + Database.SUFFIX);
    }

    Path samples() {
        return root.resolve("samples");
    }

    Path events() {
        return root.resolve("events");
    }

    Path statistics() {
        return root.resolve("statistics");
    }

    /** The files at the top and in each folder, in name order. */
    List<Path> files() throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path folder : List.of(root, samples(), events(), statistics())) {
            list(folder).stream().filter(Files::isRegularFile).forEach(files::add);
        }
        return files;
    }

    /** Sets a file aside if the failure shows it damaged, and says whether it did. */
    boolean setAsideIfDamaged(Path file, Exception failure) throws IOException {
        if (!Database.damaged(failure)) {
            return false;
        }
        if (Files.exists(file)) {
            LOG.error("{} is damaged, and is set aside: {}", file, failure.getMessage());
            damage.accept(StateFile.setAside(file, clock.instant()));
        }
        return true;
    }

    static boolean isSetAside(Path file) {
        return name(file).contains(".damaged-");
    }

    static String name(Path file) {
        return String.valueOf(file.getFileName());
    }

    /** In name order; empty where there is no such folder. */
    static List<Path> list(Path folder) throws IOException {
        List<Path> paths = new ArrayList<>();
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> all = Files.newDirectoryStream(folder)) {
                all.forEach(paths::add);
            }
        }
        Collections.sort(paths);
        return paths;
    }

    /** Links are removed, never followed. */
    static void deleteTree(Path path) throws IOException {
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            for (Path child : list(path)) {
                deleteTree(child);
            }
        }
        Files.deleteIfExists(path);
    }

    /** Returns once a file's content, or a folder's list of names, is on disk. */
    static void force(Path path) throws IOException {
        try (FileChannel channel = FileChannel.open(path)) {
            channel.force(true);
        }
    }
}
