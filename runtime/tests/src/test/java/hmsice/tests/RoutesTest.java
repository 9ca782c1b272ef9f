package hmsice.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import hmsice.tests.described.ApiTour;
import hmsice.tests.described.DescribedApi;
import hmsice.tests.described.ExtremeRequests;
import hmsice.tests.described.ShipSchema;
import hmsice.tests.support.Product;
import hmsice.tests.support.WebClient;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.AfterClass;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.FixMethodOrder;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.runners.MethodSorters;

/** Every route of one demo with all its features enabled. The tests run by name, as the last one stops the passage. */
@FixMethodOrder(MethodSorters.NAME_ASCENDING)
public class RoutesTest {
    private static final List<String> ROLES = Arrays.asList("none", "bridge", "technician", "owner");

    @ClassRule
    public static final TemporaryFolder HOME = new TemporaryFolder();

    private static Product demo;
    private static WebClient visitor;
    private static WebClient stranger;
    private static DescribedApi toured;

    @BeforeClass
    public static void start() throws IOException {
        demo = Product.start("demo", "--port", 0, "--home", HOME.getRoot());
        visitor = new WebClient(demo.address());
        // The demo trusts its own machine, but not whoever a proxy on it speaks for.
        stranger = visitor.with("X-Forwarded-For", "127.0.0.2");
        await().atMost(Product.PATIENCE)
                .untilAsserted(() -> assertThat(visitor.get("/api/status")
                                .json()
                                .get("features")
                                .findValuesAsText("state"))
                        .containsOnly("active"));
    }

    @AfterClass
    public static void stop() throws IOException {
        demo.close();
    }

    @Test
    public void aWorkingDemoIsHealthyAndHasMetricsAndAValidShipFile() throws Exception {
        await().atMost(Product.PATIENCE).untilAsserted(() -> {
            WebClient.Answer health = visitor.get("/api/health");
            assertThat(health.status()).as(health.body()).isEqualTo(200);
            assertThat(visitor.get("/metrics").body())
                    .contains("\nhmsice_healthy 1\n")
                    .containsPattern("\nhmsice_point_index\\{point=\"S368-frame\",.*} \\d");
        });
        assertThat(ShipSchema.mistakesIn(
                        Files.readString(HOME.getRoot().toPath().resolve("ship.yaml"))))
                .isEmpty();
    }

    @Test
    public void descriptionIsValidOpenApiAndHasExactlyTheRoutesWithTheirRolesAndLimits() throws Exception {
        DescribedApi api = new DescribedApi(as("owner"));

        assertThat(api.mistakes()).isEmpty();
        assertThat(api.described()).containsExactlyInAnyOrderElementsOf(api.served());
    }

    @Test
    public void descriptionFitsRealRequestsAndAnswers() throws Exception {
        DescribedApi api =
                new DescribedApi(visitor.withCookieOf(visitor.post("/api/session/try", Map.of("role", "owner"))));
        ApiTour.take(api);

        assertThat(api.neverSucceeded()).as("every GET and all but these POSTs").isSubsetOf(ApiTour.MAY_BE_REFUSED);
        toured = api;
    }

    @Test
    public void everyParameterAndFieldIsServedOrRefusedWhateverItHolds() throws Exception {
        if (toured == null) {
            descriptionFitsRealRequestsAndAnswers();
        }
        ExtremeRequests requests = new ExtremeRequests(toured, Integer.getInteger("hmsice.extremes", 2));

        assertThat(requests.failuresAt(as("owner"))).as(demo.err()).isEmpty();
        assertThat(demo.err()).doesNotContain("\tat ");
        System.out.println("measured statuses of extreme requests: " + requests.statuses());
        assertThat(requests.statuses().get(400))
                .isGreaterThan(4 * requests.statuses().getOrDefault(401, 10));
    }

    @Test
    public void everyRouteAdmitsItsRoleAndThoseAboveAndNobodyElse() throws Exception {
        JsonNode routes = as("owner").get("/api/routes").json().get("routes");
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
                int status = status(as(role), route.getKey());
                String asked = route.getKey() + " as " + role;
                if (ROLES.indexOf(role) >= ROLES.indexOf(route.getValue())) {
                    assertThat(status)
                            .as(asked)
                            .isNotIn(401, 403, 405)
                            .matches(code -> code < 500 || route.getKey().equals("GET /api/health"));
                } else {
                    assertThat(status).as(asked).isEqualTo(role.equals("none") ? 401 : 403);
                }
            }
        }
        assertThat(as("bridge")
                        .post("/api/session/try", Map.of("role", "owner"))
                        .status())
                .isEqualTo(409);
    }

    /** A fresh login, as one of the routes signs out. */
    private static WebClient as(String role) throws IOException {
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
