package hmsice.api.ship;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** A service of a bundle that reads its own part of the ship file, so that {@code check} can list its mistakes too. */
@ConsumerType
public interface SectionCheck {
    /** Throws {@link hmsice.api.BadInputException} with every mistake in that part. */
    void verify(Ship ship);

    /** Its keys under {@code features} or {@code sources}, such as {@code sources.nmea}; others there are mistakes. */
    default List<String> keys() {
        return List.of();
    }

    /**
     * Tries a connection that its part describes, and throws as {@link #verify} does if that fails.
     *
     * @param node whose computer this is; null for the main system's
     */
    default void tryConnecting(Ship ship, @Nullable String node) {}
}
