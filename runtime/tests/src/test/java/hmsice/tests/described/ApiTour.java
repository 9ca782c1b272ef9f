package hmsice.tests.described;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import hmsice.tests.support.Product;
import hmsice.tests.support.WebClient;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** Calls every operation of the demo as a script would. A new GET with no parameters needs no line here. */
public final class ApiTour {
    /** These need a signed file, a chart, a change at an instrument or the right moment of the voyage. */
    public static final List<String> MAY_BE_REFUSED = List.of(
            "POST /api/calibration/begin",
            "POST /api/calibration/loaded",
            "POST /api/calibration/released",
            "POST /api/calibration/finish",
            "POST /api/calibration/reset",
            "POST /api/features/licences",
            "POST /api/features/drivers",
            "POST /api/features/notations",
            "POST /api/features/drivers/{id}/update",
            "POST /api/features/drivers/{id}/rollback",
            "POST /api/features/drivers/{id}/remove",
            "POST /api/features/notations/{id}/update",
            "POST /api/features/notations/{id}/rollback",
            "POST /api/features/notations/{id}/remove",
            "POST /api/ice/chart",
            "POST /api/alerts/silence",
            "POST /api/alerts/acknowledge",
            "POST /api/passage/rebalance",
            "POST /api/function-test/start",
            "POST /api/function-test/answer");

    private final DescribedApi api;

    private ApiTour(DescribedApi api) {
        this.api = api;
    }

    public static void take(DescribedApi api) throws IOException {
        ApiTour tour = new ApiTour(api);
        tour.enter();
        tour.read();
        tour.act();
        api.call("POST /api/calibration/begin", "{'channel': 'P236-frame', 'method': 'shunt'}");
        api.call("POST /api/alerts/acknowledge", "{'id': 'stress/bow-port', 'announcement': 1}");
        api.call("POST /api/ice/chart?files=ice.shp:3/ice.dbf:2", "12345");
        for (String name : MAY_BE_REFUSED) {
            assertThat(api.call(name.replace("{id}", "none"), "").status())
                    .as(name)
                    .isIn(200, 400, 409);
        }
        tour.signInAndOut();
    }

    private void signInAndOut() throws IOException {
        post("/api/session/pair", "{'account': 'mate', 'password': 'a longer password', 'display': 'Wing'}");
        post("/api/session/sign-in", "{'account': 'mate', 'password': 'a longer password'}");
        post("/api/session/try", "{'role': 'owner'}");
        post("/api/displays/" + get("/api/displays").json().at("/displays/0/id").asText() + "/revoke", "");
        post("/api/accounts/mate/remove", "");
        post("/api/session/sign-out", "");
    }

    /** First, so that the lists that are read next are not empty. */
    private void enter() throws IOException {
        post("/api/accounts", "{'name': 'mate', 'role': 'bridge', 'password': 'a long password'}");
        post("/api/accounts/mate/password", "{'password': 'a longer password'}");
        post("/api/log", "{'book': 'repair', 'subject': 'bow', 'text': 'Cable renewed'}");
        post(
                "/api/ice/observation",
                "{'partials': [{'stage': 'thick-first-year', 'tenths': 7}], 'features': ['ridges'], 'minutes': 5}");
        post("/api/ice/temperatures", "{'air_c': -20, 'water_c': -1.5}");
        post("/api/polaris/route?escort=true", "lat,lon\n78,10\n78.5,11\n");
        post("/api/modes", "{'notation': 'Turn', 'choice': 'on'}");
        post("/api/glancing/still-water", "{'moment_knm': 100000}");
        post("/api/record/analysis", "{'passage': 'last', 'scale': 0.01}");
    }

    private void read() throws IOException {
        String array = get("/api/iceload").json().at("/arrays/0/id").asText();
        for (String part : List.of(
                "history", "intervals", "analysis?minutes=30", "statistics.csv", "histograms.csv", "exceedance.csv")) {
            get("/api/iceload/" + array + "/" + part);
        }
        String zeroed = get("/api/status").json().at("/passage/zeroed_at").asText();
        get(api.event().at("/panels/0/url").asText());
        get("/icon.svg");
        get("/api/trace?point=S368-frame");
        get("/api/record/passages/last");
        get("/api/record/trace?point=S368-frame&from=" + zeroed);
        get("/api/record/surroundings?at=" + Instant.now());
        get("/api/record/replay?from=" + zeroed + "&to=" + Instant.parse(zeroed).plusSeconds(2));
        get("/api/record/export/log?lang=zh&decimal=comma");
        get("/api/record/report/passage");
        get("/api/planning/crushing?thickness=1&samples=1000");
        get("/api/planning/bending?thickness=1&samples=1000");
        for (String name : api.neverSucceeded()) {
            if (name.startsWith("GET ")) {
                get(name.substring("GET ".length()));
            }
        }
    }

    private void act() throws IOException {

        post("/api/record/analysis/cancel", "");
        post("/api/calibration/cancel", "");
        post("/api/ice/observation/withdraw", "");
        post("/api/polaris/route/remove", "");
        for (String feature : List.of("drivers/source-replay", "notations/ext-drift")) {
            post("/api/features/" + feature + "/disable", "");
            post("/api/features/" + feature + "/enable", "");
        }

        post("/api/passage/stop", "");
        post("/api/passage/start", "");
    }

    private WebClient.Answer get(String path) {
        return untilDone("GET " + path, "");
    }

    private void post(String path, String body) {
        untilDone("POST " + path, body);
    }

    /** The demo may not have recorded or asked anything yet. */
    private WebClient.Answer untilDone(String request, String body) {
        return await(request)
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .atMost(Product.PATIENCE)
                .until(() -> api.call(request, body), answer -> answer.status() == 200);
    }
}
