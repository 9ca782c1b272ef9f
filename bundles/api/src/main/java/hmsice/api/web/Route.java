package hmsice.api.web;

import hmsice.api.BadInputException;
import java.io.IOException;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * One HTTP route. The bridge checks the role and the size before the handler runs.
 *
 * @param path begins with {@code /api/}; a level in braces, such as {@code {id}}, is a parameter
 */
public record Route(String method, String path, Role role, int maxBodyBytes, Handler handler) {
    private static final int USUAL_BODY_BYTES = 64 * 1024;

    public static Route get(String path, Role role, Handler handler) {
        return new Route("GET", path, role, 0, handler);
    }

    public static Route post(String path, Role role, Handler handler) {
        return new Route("POST", path, role, USUAL_BODY_BYTES, handler);
    }

    /** Throws {@link BadInputException} to answer 400 with its problems. */
    @ConsumerType
    public interface Handler {
        Reply handle(Request request) throws IOException;
    }
}
