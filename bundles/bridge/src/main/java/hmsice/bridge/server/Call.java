package hmsice.bridge.server;

import hmsice.api.web.Request;
import hmsice.bridge.accounts.Caller;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A request that has passed the checks. The caller is null only where the endpoint lets anyone in. */
record Call(@Nullable Caller caller, Map<String, String> parameters, byte[] body) implements Request {
    @Override
    public String who() {
        return Objects.requireNonNull(caller).who();
    }

    @Override
    public Optional<String> parameter(String name) {
        return Optional.ofNullable(parameters.get(name));
    }
}
