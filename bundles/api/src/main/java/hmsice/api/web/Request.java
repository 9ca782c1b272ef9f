package hmsice.api.web;

import hmsice.api.BadInputException;
import hmsice.api.Json;
import java.io.IOException;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** A request that has passed the bridge's checks. */
@ProviderType
public interface Request {
    /** The account, for the journal. */
    String who();

    /** A parameter of the path or the query. */
    Optional<String> parameter(String name);

    byte[] body();

    /** The body as JSON; bad input if it is not. */
    default <T> T json(Class<T> type) {
        try {
            return Json.read(body(), type);
        } catch (IOException e) {
            throw new BadInputException("The request's body is not the JSON this route takes.", e);
        }
    }
}
