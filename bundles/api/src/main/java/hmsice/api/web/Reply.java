package hmsice.api.web;

import hmsice.api.Json;
import hmsice.api.Text;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An answer to a request. With a file name, the browser saves it. */
public record Reply(
        int status,
        String contentType,
        byte[] body,
        @Nullable String fileName) {
    public static Reply json(Object value) {
        return json(200, value);
    }

    public static Reply json(int status, Object value) {
        return new Reply(status, "application/json", Json.bytes(value), null);
    }

    /** Every refusal has the form {@code {"error":{"en","zh"}}}. */
    public static Reply refusal(int status, Text reason) {
        return json(status, Map.of("error", reason));
    }

    public static Reply download(String fileName, String contentType, byte[] body) {
        return new Reply(200, contentType, body, fileName);
    }
}
