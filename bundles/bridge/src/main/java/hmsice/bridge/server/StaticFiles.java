package hmsice.bridge.server;

import hmsice.api.Sha256;
import hmsice.api.web.Reply;
import hmsice.api.web.Role;
import hmsice.bridge.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.osgi.framework.Bundle;

/** The view's own files. They hold nothing of the ship, and the sign-in screen needs them, so anyone may have them. */
final class StaticFiles {
    private static final Pattern NAME = Pattern.compile("\\w[\\w.-]*");
    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html;charset=utf-8",
            "js", "text/javascript;charset=utf-8",
            "css", "text/css;charset=utf-8",
            "svg", "image/svg+xml",
            "ttf", "font/ttf",
            "woff2", "font/woff2");

    private record Tagged(Reply reply, String tag) {}

    private final Bundle bundle;
    private final Map<String, Tagged> cache = new ConcurrentHashMap<>();

    StaticFiles(Bundle bundle) {
        this.bundle = bundle;
    }

    static Optional<Reply> read(Bundle bundle, String resource) throws IOException {
        URL entry = bundle.getResource(resource);
        String type = TYPES.get(resource.substring(resource.lastIndexOf('.') + 1));
        if (entry == null || type == null) {
            return Optional.empty();
        }
        try (InputStream in = entry.openStream()) {
            return Optional.of(new Reply(200, type, in.readAllBytes(), null));
        }
    }

    List<Endpoint> endpoints() {
        return List.of(
                Endpoint.get("/", Role.BRIDGE, Endpoint.Open.ANYONE, (call, exchange) -> send("index.html", exchange)),
                Endpoint.get(
                        "/{file}",
                        Role.BRIDGE,
                        Endpoint.Open.ANYONE,
                        (call, exchange) -> send(call.parameter("file").orElseThrow(), exchange)));
    }

    private void send(String name, Exchange exchange) throws IOException {
        Tagged file = cache.get(name);
        if (file == null) {
            Reply reply = (NAME.matcher(name).matches() ? read(bundle, "web/" + name) : Optional.<Reply>empty())
                    .orElseThrow(() -> new Refusal(404, Dispatcher.NOT_FOUND));
            file = new Tagged(reply, '"' + Sha256.of(reply.body()) + '"');
            cache.put(name, file);
        }
        exchange.response().setHeader("Cache-Control", "no-cache");
        exchange.response().setHeader("ETag", file.tag());
        if (exchange.header("If-None-Match").equals(Optional.of(file.tag()))) {
            exchange.response().setStatus(304);
        } else {
            exchange.send(file.reply());
        }
    }
}
