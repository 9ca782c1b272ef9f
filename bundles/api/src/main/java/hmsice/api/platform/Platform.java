package hmsice.api.platform;

import hmsice.api.monitor.Monitor;
import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import org.osgi.annotation.versioning.ProviderType;

/** Runs homes. For commands such as {@code run} and {@code demo}. */
@ProviderType
public interface Platform {
    /** The distribution's root, which holds {@code bin} and {@code lib}. */
    Path distribution();

    /** Has every {@link HomeSetup} add what the folder lacks. The ship file must be there. Returns their notes. */
    List<String> prepare(Path folder, boolean demo) throws IOException;

    /** Claims the folder for this process. Bad input if another process has it. */
    Closeable lock(Path folder) throws IOException;

    /** Runs a locked home until this thread is interrupted, calling back once it monitors and the display is up. */
    void serve(Launch launch, BiConsumer<URI, Monitor> whenReady) throws IOException;

    /** Runs a locked home as the node that the launch names, until this thread is interrupted: drivers, and no more. */
    void serveNode(Launch launch, Runnable whenReady) throws IOException;
}
