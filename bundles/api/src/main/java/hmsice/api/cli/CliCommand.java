package hmsice.api.cli;

import java.util.concurrent.Callable;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A prototype-scoped service with picocli annotations. It returns the exit code, and throws {@link
 * hmsice.api.BadInputException} for the user's mistakes. {@code --help} is added for it.
 */
@ConsumerType
public interface CliCommand extends Callable<Integer> {
    /** Whether the distribution's plug-ins must be loaded first, because it uses their services. */
    default boolean usesPlugins() {
        return false;
    }

    /** Whether it runs until its thread is interrupted, as SIGTERM then does, and cleans up before it returns. */
    default boolean serves() {
        return false;
    }
}
