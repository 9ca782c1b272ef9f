package hmsice.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import hmsice.tests.support.Product;
import hmsice.tests.support.WebClient;
import java.io.IOException;
import java.net.Socket;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Every route of the demo, with all its features enabled, against every role and none. */
public class RolesTest {
    private static final List<String> ROLES = Arrays.asList("none", "bridge", "technician", "owner");

    @Rule
    public final TemporaryFolder temporary = new TemporaryFolder();

    @Test
    public void everyRouteAdmitsItsRoleAndThoseAboveAndNobodyElse() throws Exception {
        try (Product demo = Product.start("demo", "--port", 0, "--home", temporary.getRoot())) {
            WebClient visitor = new WebClient(demo.address());
            // The demo trusts its own machine, but not whoever a proxy on it speaks for.
            WebClient stranger = visitor.with("X-Forwarded-For", "127.0.0.2");
            await().atMost(Product.PATIENCE)
                    .untilAsserted(() -> assertThat(visitor.get("/api/status")
                                    .json()
                                    .get("features")
                                    .findValuesAsText("state"))
                            .containsOnly("active"));
            JsonNode routes =
                    as("owner", visitor, stranger).get("/api/routes").json().get("routes");
            Map<String, String> needs = new HashMap<>();
            routes.forEach(route -> needs.putIfAbsent(
                    route.get("method").asText() + " " + route.get("path").asText(),
                    route.get("open").asText().equals("anyone")
                            ? "none"
                            : route.get("role").asText()));

            assertThat(needs.keySet().stream().filter(route -> needs.get(route).equals("none")))
                    .containsExactlyInAnyOrder(
                            "GET /",
                            "GET /{file}",
                            "GET /api/session",
                            "POST /api/session/sign-in",
                            "POST /api/session/pair",
                            "POST /api/session/sign-out");
            assertThat(needs)
                    .containsEntry("GET /api/events", "bridge")
                    .containsEntry("POST /api/alerts/acknowledge", "bridge")
                    .containsEntry("POST /api/passage/start", "bridge")
                    .containsEntry("POST /api/displays/{id}/revoke", "technician")
                    .containsEntry("POST /api/accounts", "owner");
            for (String role : ROLES) {
                for (Map.Entry<String, String> route : needs.entrySet()) {
                    int status = status(as(role, visitor, stranger), route.getKey());
                    String asked = route.getKey() + " as " + role;
                    if (ROLES.indexOf(role) >= ROLES.indexOf(route.getValue())) {
                        assertThat(status).as(asked).isNotIn(401, 403, 405).isLessThan(500);
                    } else {
                        assertThat(status).as(asked).isEqualTo(role.equals("none") ? 401 : 403);
                    }
                }
            }
            assertThat(as("bridge", visitor, stranger)
                            .post("/api/session/try", Map.of("role", "owner"))
                            .status())
                    .isEqualTo(409);
        }
    }

    /** A fresh login, as one of the routes signs out. */
    private static WebClient as(String role, WebClient visitor, WebClient stranger) throws IOException {
        return role.equals("none")
                ? stranger
                : stranger.withCookieOf(visitor.post("/api/session/try", Map.of("role", role)));
    }

    /** Reads no further than the status, as the event stream has no end. */
    private static int status(WebClient client, String route) throws IOException {
        String[] parts = route.replaceAll("\\{\\w+}", "x").split(" ", 2);
        try (Socket socket = client.open(parts[0], parts[1], parts[0].equals("GET") ? "" : "{}")) {
            return Integer.parseInt(new String(socket.getInputStream().readNBytes(12), UTF_8).substring(9));
        }
    }
}
