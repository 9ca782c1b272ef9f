package hmsice.campaign;

import hmsice.api.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.util.List;
import java.util.Map;

/** HTTP to the product, as a paired bridge display. */
record Client(Product product, String cookie) {
    /** The bridge view also takes so long a silence for a dead connection. */
    private static final int PATIENCE_MS = 5000;

    private static final int PAIRING_PATIENCE_MS = 60_000;

    static Client pair(Product product, String password) throws IOException {
        HttpURLConnection request = new Client(product, "").open("/api/session/pair");
        request.setReadTimeout(PAIRING_PATIENCE_MS);
        send(request, Map.of("account", "bridge", "password", password, "display", "campaign"));
        return new Client(
                product,
                request.getHeaderFields().getOrDefault("Set-Cookie", List.of()).stream()
                        .filter(cookie -> cookie.startsWith("hmsice-display"))
                        .map(cookie -> cookie.substring(0, cookie.indexOf(';')))
                        .findFirst()
                        .orElseThrow(() -> new IOException("the display was not paired")));
    }

    InputStream get(String path) throws IOException {
        return open(path).getInputStream();
    }

    void post(String path, Object body) throws IOException {
        send(open(path), body);
    }

    URI address() throws IOException {
        return product.address().orElseThrow(() -> new IOException("the product is not serving"));
    }

    private HttpURLConnection open(String path) throws IOException {
        HttpURLConnection request =
                (HttpURLConnection) address().resolve(path).toURL().openConnection(Proxy.NO_PROXY);
        request.setConnectTimeout(PATIENCE_MS);
        request.setReadTimeout(PATIENCE_MS);
        request.setRequestProperty("Cookie", cookie);
        return request;
    }

    private static void send(HttpURLConnection request, Object body) throws IOException {
        request.setDoOutput(true);
        request.setRequestProperty("Content-Type", "application/json");
        try (OutputStream out = request.getOutputStream()) {
            out.write(Json.bytes(body));
        }
        request.getInputStream().close();
    }
}
