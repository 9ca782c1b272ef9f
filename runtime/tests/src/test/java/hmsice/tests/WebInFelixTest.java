package hmsice.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import hmsice.api.Json;
import hmsice.api.bus.Bus;
import hmsice.api.bus.Topic;
import hmsice.api.bus.Topics;
import hmsice.api.journal.Journal;
import hmsice.api.platform.Display;
import hmsice.api.plugin.PluginFault;
import hmsice.api.web.Reply;
import hmsice.api.web.Role;
import hmsice.api.web.Route;
import hmsice.api.web.WebModule;
import hmsice.tests.support.InFelix;
import hmsice.tests.support.Product;
import hmsice.tests.support.TestShip;
import hmsice.tests.support.WebClient;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.security.cert.CertificateFactory;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.function.Predicate;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.Test;
import org.osgi.framework.ServiceRegistration;

/** The web server of a real home. The tests' own bundle plays the plug-in. */
public class WebInFelixTest extends InFelix {
    private static final String PASSWORD = "a long password";

    private Path home(String shipLines) throws IOException {
        Path home = temporary.getRoot().toPath();
        TestShip.write(home, shipLines);
        return home;
    }

    private void addAccount(Path home, String name, String role) {
        InputStream input = System.in;
        System.setIn(new ByteArrayInputStream((PASSWORD + "\r\n").getBytes(UTF_8)));
        try {
            assertThat(command("account", "add", name, "--role", role, "--password-stdin", "--home", home))
                    .isZero();
        } finally {
            System.setIn(input);
        }
    }

    private WebClient serve(Path home) {
        run(home);
        return new WebClient(service(Display.class).address());
    }

    private static WebClient signIn(WebClient web, String account) throws IOException {
        return web.withCookieOf(web.post("/api/session/sign-in", Map.of("account", account, "password", PASSWORD)));
    }

    private void awaitJournal(String... kindsAndWho) {
        await().atMost(Product.PATIENCE)
                .untilAsserted(() -> assertThat(service(Journal.class)
                                .read("", Instant.EPOCH, Instant.now().plusSeconds(60), 1_000))
                        .extracting(entry -> entry.kind() + " " + entry.who())
                        .contains(kindsAndWho));
    }

    @Test
    public void aDisplayIsPairedOnceAndRevokedAndEachChangeIsJournalled() throws Exception {
        Path home = home("");
        addAccount(home, "chief", "owner");
        WebClient web = serve(home);
        assertThat(web.get("/api/status").json().at("/points/0/index").isNull()).isTrue();
        assertThat(web.with("Forwarded", "for=127.0.0.2").get("/api/status").status())
                .isEqualTo(401);
        assertThat(web.post("/api/passage/start", Map.of()).status()).isEqualTo(401);

        WebClient.Answer paired =
                web.post("/api/session/pair", Map.of("account", "Chief", "password", PASSWORD, "display", "Port wing"));
        assertThat(paired.head()).contains("HttpOnly", "SameSite=Strict");
        assertThat(web.withCookieOf(paired).get("/api/accounts").status())
                .as("a display is only the bridge")
                .isEqualTo(403);
        refusesOtherSitesAndLargeBodies(web.withCookieOf(paired));

        stop();
        web = serve(home);
        WebClient display = web.withCookieOf(paired);
        assertThat(display.post("/api/passage/start", Map.of()).status()).isEqualTo(200);
        assertThat(display.post("/api/passage/start", Map.of()).status()).isEqualTo(409);
        WebClient chief = signIn(web, "chief");
        String id = chief.get("/api/displays").json().at("/displays/0/id").asText();
        try (Events events = new Events(display)) {
            events.until(event -> event.at("/states/passage/message/running").asBoolean());
            assertThat(command("account", "revoke", id, "--home", home)).isZero();
            events.untilClosed();
        }
        assertThat(display.get("/api/ship").status()).isEqualTo(401);

        try (Events script = new Events(web.withPassword("chief", PASSWORD))) {
            script.until(event -> true);
            assertThat(chief.post("/api/accounts/chief/password", Map.of("password", "another password"))
                            .status())
                    .isEqualTo(200);
            script.untilClosed();
        }
        assertThat(chief.get("/api/ship").status())
                .as("a new password signs out")
                .isEqualTo(401);
        assertThat(web.withPassword("chief", "another password")
                        .get("/api/ship")
                        .status())
                .isEqualTo(200);
        WebClient guesser = web.withPassword("chief", PASSWORD);
        await().atMost(Product.PATIENCE).until(() -> guesser.get("/api/ship").status() == 429);
        await().atMost(Product.PATIENCE)
                .until(() -> guesser.withPassword("nobody", PASSWORD)
                                .get("/api/ship")
                                .status()
                        == 429);
        assertThat(web.withPassword("no-one", PASSWORD).get("/api/ship").status())
                .as("a name with no account is counted on its own, as one with an account is")
                .isEqualTo(401);

        String shell = " shell:" + System.getProperty("user.name");
        awaitJournal(
                "account-added" + shell,
                "display-paired chief",
                "passage-started display:Port wing",
                "signed-in chief",
                "display-revoked" + shell,
                "password-set chief",
                "sign-in-failed system");
    }

    private static void refusesOtherSitesAndLargeBodies(WebClient display) throws IOException {
        String silence = "/api/alerts/silence";
        String port = ":" + display.address().getPort();
        assertThat(display.with("Origin", "http://127.0.0.1" + port)
                        .post(silence, Map.of())
                        .status())
                .isIn(200, 409);
        for (String origin : List.of("http://127.0.0.1:1", "http://other.test", "null")) {
            assertThat(display.with("Origin", origin).post(silence, Map.of()).status())
                    .as(origin)
                    .isEqualTo(403);
        }
        assertThat(display.with("Sec-Fetch-Site", "cross-site")
                        .get("/api/status")
                        .status())
                .isEqualTo(403);
        assertThat(display.with("Sec-Fetch-Site", "cross-site").get("/").head())
                .contains(" 200 ", "default-src 'self'", "frame-ancestors 'none'", "nosniff");
        assertThat(display.with("Host", "other.test" + port).get("/api/status").status())
                .isEqualTo(421);
        assertThat(display.with("Content-Length", "65537")
                        .send("POST", silence, "")
                        .status())
                .isEqualTo(413);
        assertThat(display.send("POST", "/api/alerts/acknowledge", "[".repeat(5_000))
                        .status())
                .isEqualTo(400);
        assertThat(display.get("/api/trace?point=%zz").status()).isEqualTo(400);
        assertThat(display.get(silence).status()).isEqualTo(405);
    }

    @Test
    public void pluginsComeAndGoAndNeitherTheyNorAStalledBrowserHoldUpADisplay() throws Exception {
        Path home = home("");
        addAccount(home, "mate", "bridge");
        WebClient mate = signIn(serve(home), "mate");
        List<PluginFault> faults = collect(Topics.PLUGIN_FAULT);
        Reply echo = Reply.download("a\"\r\n冰.csv", "text/csv", new byte[0]);
        try (Events events = new Events(mate);
                Socket unusedStalled = mate.open("GET", "/api/events", "")) {
            ServiceRegistration<?> plugin = register(
                    Route.post(
                            "/api/probe/{id}",
                            Role.BRIDGE,
                            request ->
                                    Reply.json(List.of(request.parameter("id").orElseThrow(), request.who()))),
                    Route.get("/api/probe", Role.BRIDGE, request -> echo),
                    Route.get("/api/trend", Role.BRIDGE, request -> echo));
            assertThat(mate.post("/api/probe/a%20b+c", Map.of()).body()).isEqualTo("[\"a b+c\",\"mate\"]");
            assertThat(mate.get("/api/probe").head()).contains("filename*=UTF-8''a%22%0D%0A%E5%86%B0.csv");
            assertThat(mate.get("/api/trend").json().has("worst"))
                    .as("the platform keeps its paths")
                    .isTrue();
            awaitJournal("request mate");
            plugin.unregister();
            assertThat(mate.get("/api/probe").status()).isEqualTo(404);

            register(Route.get("/api/throws", Role.BRIDGE, request -> {
                throw new IllegalStateException("broken");
            }));
            assertThat(mate.get("/api/throws").status()).isEqualTo(503);
            assertThat(mate.get("/api/throws").status()).isEqualTo(404);
            register(Route.get("/api/blocks", Role.BRIDGE, request -> {
                new Semaphore(0).acquireUninterruptibly();
                return echo;
            }));
            try (Socket blocked = mate.open("GET", "/api/blocks", "")) {
                // Far more than the sockets of the stalled browser can hold.
                for (int round = 0; round < 40; round++) {
                    String message = round + " " + "x".repeat(400_000);
                    service(Bus.class).publish(Topic.state("probe", String.class), message);
                    events.until(
                            event -> event.at("/states/probe/message").asText().equals(message));
                }
                assertThat(new String(blocked.getInputStream().readAllBytes(), UTF_8))
                        .contains(" 503 ", "cut off");
            }
            await().atMost(Product.PATIENCE).until(() -> faults.size() >= 2);
            assertThat(faults.toString()).contains("broken", "blocked");
        }
    }

    private ServiceRegistration<?> register(Route... routes) {
        return context.registerService(
                WebModule.class,
                new WebModule() {
                    @Override
                    public List<Route> routes() {
                        return List.of(routes);
                    }
                },
                null);
    }

    @Test
    public void withTlsAClientThatTrustsTheHomesCertificateIsServed() throws Exception {
        Path home = home("web: {tls: true}\n");
        addAccount(home, "mate", "bridge");
        run(home);
        KeyStore trusted = KeyStore.getInstance("PKCS12");
        trusted.load(null, null);
        try (InputStream pem = Files.newInputStream(home.resolve("tls/certificate.pem"))) {
            trusted.setCertificateEntry(
                    "ship", CertificateFactory.getInstance("X.509").generateCertificate(pem));
        }
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(trusted);
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(null, trust.getTrustManagers(), null);

        URI address = service(Display.class).address();
        HttpResponse<String> signedIn = HttpClient.newBuilder()
                .sslContext(tls)
                .build()
                .send(
                        HttpRequest.newBuilder(address.resolve("/api/session/sign-in"))
                                .header("Origin", "https://" + address.getAuthority())
                                .POST(HttpRequest.BodyPublishers.ofString(
                                        Json.string(Map.of("account", "mate", "password", PASSWORD))))
                                .build(),
                        HttpResponse.BodyHandlers.ofString());
        assertThat(address).hasScheme("https");
        assertThat(signedIn.headers().firstValue("Set-Cookie").orElse(signedIn.body()))
                .contains("Secure");
    }

    private static final class Events implements AutoCloseable {
        private static final String DATA = "data: ";

        private final BufferedReader lines;
        private final Instant deadline = Instant.now().plus(Product.PATIENCE);

        Events(WebClient client) throws IOException {
            lines = new BufferedReader(
                    new InputStreamReader(client.open("GET", "/api/events", "").getInputStream(), UTF_8));
        }

        void until(Predicate<JsonNode> wanted) throws IOException {
            assertThat(comes(wanted))
                    .as("the event came before the stream ended")
                    .isTrue();
        }

        void untilClosed() throws IOException {
            comes(event -> false);
        }

        private boolean comes(Predicate<JsonNode> wanted) throws IOException {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                assertThat(Instant.now()).isBefore(deadline);
                if (line.startsWith(DATA)
                        && wanted.test(Json.read(line.substring(DATA.length()).getBytes(UTF_8), JsonNode.class))) {
                    return true;
                }
            }
            return false;
        }

        @Override
        public void close() throws IOException {
            lines.close();
        }
    }
}
