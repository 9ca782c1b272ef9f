package hmsice.store;

import hmsice.api.archive.Archives;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A home's record as of one moment, in a scratch folder that goes when it is closed. */
final class HomeSnapshot extends RecordFiles implements Archives.Snapshot {
    private final List<String> unreadable;

    private HomeSnapshot(Path folder, List<String> unreadable) {
        super(new DataFolder(
                folder,
                InstantSource.system(),
                aside -> unreadable.add(folder.relativize(aside).toString().replaceFirst("\\.damaged-\\d+$", ""))));
        this.unreadable = unreadable;
    }

    static HomeSnapshot of(Path folder) {
        return new HomeSnapshot(folder, new CopyOnWriteArrayList<>());
    }

    /** For a home in which the system is not running. */
    static HomeSnapshot ofStopped(Path home) throws IOException {
        HomeSnapshot snapshot = of(Files.createTempDirectory("hms-ice-record"));
        try (RecordFiles source = new RecordFiles(DataFolder.of(home))) {
            source.snapshot(snapshot.folder().root(), false);
            return snapshot;
        } catch (IOException e) {
            snapshot.close();
            throw e;
        }
    }

    @Override
    public List<String> unreadable() {
        return List.copyOf(unreadable);
    }

    @Override
    public void close() {
        super.close();
        try {
            DataFolder.deleteTree(folder().root());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
