package hmsice.bridge;

import hmsice.api.BadInputException;
import org.jspecify.annotations.Nullable;

/** Checks the fields of a request's JSON body. */
public final class Fields {
    private Fields() {}

    public static <T> T required(@Nullable T value, String name) {
        if (value == null) {
            throw new BadInputException("The request's body needs the field '" + name + "'.");
        }
        return value;
    }
}
