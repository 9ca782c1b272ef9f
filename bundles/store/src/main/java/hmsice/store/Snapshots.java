package hmsice.store;

import hmsice.api.BadInputException;
import hmsice.api.archive.Archives;
import hmsice.api.platform.Control;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Opens a home's record for a command. A running system has its open files locked, so it is asked for copies. */
@Component(service = {Archives.class, Snapshots.class})
public final class Snapshots implements Archives {
    private final Control control;

    @Activate
    public Snapshots(@Reference Control control) {
        this.control = control;
    }

    @Override
    public HomeSnapshot open(Path home) throws IOException {
        if (Files.notExists(home.resolve("ship.yaml")) && Files.notExists(home.resolve(DataFolder.NAME))) {
            throw new BadInputException("--home " + home + " is not a home: it has no ship.yaml. Check the path.");
        }
        Optional<SnapshotHandler.Made> made =
                control.call(home, SnapshotHandler.NAME, Map.of(), SnapshotHandler.Made.class);
        return made.isPresent() ? HomeSnapshot.of(home.resolve(made.get().folder())) : HomeSnapshot.ofStopped(home);
    }
}
