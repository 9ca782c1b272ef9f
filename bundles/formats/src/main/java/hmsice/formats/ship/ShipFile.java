package hmsice.formats.ship;

import hmsice.api.ship.Ship;
import java.io.IOException;
import java.nio.file.Path;

/** Reads a ship file. */
public final class ShipFile {
    public static final String NAME = "ship.yaml";

    private ShipFile() {}

    /** Throws {@link hmsice.api.BadInputException} with every mistake. */
    public static Ship read(Path file) throws IOException {
        throw new IOException("the ship-file reader is not written yet: " + file);
    }
}
