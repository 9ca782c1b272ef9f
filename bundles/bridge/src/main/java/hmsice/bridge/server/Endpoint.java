package hmsice.bridge.server;

import com.fasterxml.jackson.annotation.JsonIgnore;
import hmsice.api.Keyword;
import hmsice.api.web.Role;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A route as the dispatcher holds it. Its JSON is what {@code GET /api/routes} lists. */
record Endpoint(
        String method,
        String path,
        Role role,
        Open open,
        int maxBodyBytes,
        @JsonIgnore Action action) {
    private static final int OWN_BODY_BYTES = 4 * 1024;

    /** Who may call it without having its role. */
    enum Open implements Keyword {
        NOBODY,
        LOOPBACK,
        ANYONE
    }

    interface Action {
        void answer(Call call, Exchange exchange) throws IOException;
    }

    static Endpoint get(String path, Role role, Open open, Action action) {
        return new Endpoint("GET", path, role, open, 0, action);
    }

    static Endpoint post(String path, Open open, Action action) {
        return new Endpoint("POST", path, Role.BRIDGE, open, OWN_BODY_BYTES, action);
    }

    static List<String> levels(String path) {
        return List.of(path.substring(1).split("/", -1));
    }

    /** The path's parameters, if these levels are this path. */
    Optional<Map<String, String>> match(List<String> asked) {
        List<String> own = levels(path);
        if (own.size() != asked.size()) {
            return Optional.empty();
        }
        Map<String, String> parameters = new HashMap<>();
        for (int i = 0; i < own.size(); i++) {
            String level = own.get(i);
            if (level.startsWith("{") && level.endsWith("}") && !asked.get(i).isEmpty()) {
                parameters.put(level.substring(1, level.length() - 1), asked.get(i));
            } else if (!level.equals(asked.get(i))) {
                return Optional.empty();
            }
        }
        return Optional.of(parameters);
    }
}
