package hmsice.bridge.server;

import com.fasterxml.jackson.databind.JsonNode;
import hmsice.api.web.Reply;
import hmsice.api.web.Role;
import hmsice.formats.description.Description;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

/** Serves the OpenAPI description: the bridge's part, joined with that of every bundle that is running now. */
record OpenApi(BundleContext context) {
    Endpoint endpoint() {
        return Endpoint.get(
                "/api/openapi.json",
                Role.BRIDGE,
                Endpoint.Open.LOOPBACK,
                (call, exchange) -> exchange.send(Reply.json(description())));
    }

    private JsonNode description() {
        return Description.join(Stream.concat(Stream.of(context.getBundle()), Arrays.stream(context.getBundles()))
                .distinct()
                .filter(bundle -> bundle.getState() == Bundle.ACTIVE)
                .map(bundle -> bundle.getEntry(Description.OPENAPI.entry()))
                .filter(Objects::nonNull));
    }
}
