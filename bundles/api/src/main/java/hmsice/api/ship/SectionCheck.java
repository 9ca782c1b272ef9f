package hmsice.api.ship;

import org.osgi.annotation.versioning.ConsumerType;

/** A service of a bundle that reads its own part of the ship file, so that {@code check} can list its mistakes too. */
@ConsumerType
public interface SectionCheck {
    /** Throws {@link hmsice.api.BadInputException} with every mistake in that part. */
    void verify(Ship ship);
}
