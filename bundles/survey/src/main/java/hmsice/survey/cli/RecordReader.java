package hmsice.survey.cli;

import hmsice.api.archive.Archives;
import hmsice.api.cli.Output;
import hmsice.api.monitor.Replays;
import hmsice.api.ship.Ship;
import hmsice.formats.ship.ShipFile;
import hmsice.survey.history.History;
import hmsice.survey.log.Logbook;
import java.io.IOException;
import java.nio.file.Path;
import java.time.InstantSource;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Gives a command a home's record, whether or not the system is running there. */
@Component(service = RecordReader.class)
public final class RecordReader {
    interface Use {
        int with(History history, Logbook logbook) throws IOException;
    }

    private final Archives archives;
    private final Replays replays;

    @Activate
    public RecordReader(@Reference Archives archives, @Reference Replays replays) {
        this.archives = archives;
        this.replays = replays;
    }

    /** Returns the command's exit code. */
    int read(Path home, Output output, Use use) throws IOException {
        try (Archives.Snapshot snapshot = archives.open(home)) {
            try {
                return use.with(
                        new History(snapshot, replays, InstantSource.system()),
                        new Logbook(home, InstantSource.system()));
            } finally {
                snapshot.unreadable()
                        .forEach(file -> output.warn("data/" + file + " is damaged; what it holds is left out"));
            }
        }
    }

    static Ship ship(Path home) throws IOException {
        return ShipFile.read(home.resolve(ShipFile.NAME));
    }
}
