package hmsice.api.platform;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** A service that adds its bundle's files to a home, for {@code init} and {@code demo}. It keeps what is there. */
@ConsumerType
public interface HomeSetup {
    /** Returns lines to show the user. */
    List<String> prepare(Path folder, boolean demo) throws IOException;
}
