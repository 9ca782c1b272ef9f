package hmsice.store;

import hmsice.api.platform.Control;
import hmsice.api.platform.Home;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The running system's side of {@link Snapshots}. */
@Component
public final class SnapshotHandler implements Control.Handler {
    static final String NAME = "snapshot";

    private static final String FOLDER = Backup.RUN + "/snapshots";
    /** A command removes its snapshot; an older one than this was left by a command that was killed. */
    private static final Duration ABANDONED_AFTER = Duration.ofDays(1);

    /** The folder is relative to the home. */
    record Made(String folder) {}

    private final Path home;
    private final Store store;

    @Activate
    public SnapshotHandler(@Reference Home home, @Reference Store store) {
        this.home = home.folder();
        this.store = store;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Object answer(byte[] requestJson) throws IOException {
        Path snapshots = Files.createDirectories(home.resolve(FOLDER));
        for (Path earlier : DataFolder.list(snapshots)) {
            long modifiedMs = earlier.toFile().lastModified();
            if (modifiedMs > 0 && System.currentTimeMillis() - modifiedMs > ABANDONED_AFTER.toMillis()) {
                DataFolder.deleteTree(earlier);
            }
        }
        Path folder = Files.createTempDirectory(snapshots, "");
        try {
            store.files().snapshot(folder, true);
        } catch (IOException e) {
            DataFolder.deleteTree(folder);
            throw e;
        }
        return new Made(FOLDER + "/" + folder.getFileName());
    }
}
