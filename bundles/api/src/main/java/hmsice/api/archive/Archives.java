package hmsice.api.archive;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** Opens a home's record from another process, whether or not the system is running there. */
@ProviderType
public interface Archives {
    /** The record as it is now. Nothing done with it changes the home's record, or holds up the system. */
    Snapshot open(Path home) throws IOException;

    @ProviderType
    interface Snapshot extends Archive, Closeable {
        /** The files met so far that could not be read, and whose content is therefore left out. */
        List<String> unreadable();
    }
}
