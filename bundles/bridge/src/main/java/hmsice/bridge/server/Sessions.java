package hmsice.bridge.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import hmsice.api.BadInputException;
import hmsice.api.Text;
import hmsice.api.web.Reply;
import hmsice.api.web.Role;
import hmsice.bridge.Fields;
import hmsice.bridge.Refusal;
import hmsice.bridge.accounts.Accounts;
import hmsice.bridge.accounts.Caller;
import hmsice.bridge.server.Endpoint.Open;
import java.io.IOException;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Tells who a request is from, and signs in, out and pairs. A login and a pairing have a cookie each, so a paired
 * display goes back to being the bridge when a technician's login on it ends.
 */
final class Sessions {
    /** The longest that browsers keep a cookie. It is renewed whenever the view connects. */
    private static final Duration PAIRING_LIFE = Duration.ofDays(400);

    private static final String BASIC = "Basic ";
    private static final String PROOF = Accounts.Proof.class.getName();
    private static final Caller VISITOR = new Caller("demo-visitor", Role.BRIDGE, Caller.Via.VISITOR);
    private static final Text ONLY_DEMO = new Text("Only the demo lets a visitor choose a role.", "只有演示模式允许访客选择角色。");

    private record SignIn(
            @Nullable String account,
            @Nullable String password,
            @Nullable String display) {}

    private record TryRole(@Nullable Role role) {}

    private record Session(@Nullable Caller caller, boolean simulated) {}

    private final Accounts accounts;
    private final boolean demo;

    Sessions(Accounts accounts, boolean demo) {
        this.accounts = accounts;
        this.demo = demo;
    }

    List<Endpoint> endpoints() {
        return List.of(
                Endpoint.get("/api/session", Role.BRIDGE, Open.ANYONE, this::describe),
                Endpoint.post("/api/session/sign-in", Open.ANYONE, this::signIn),
                Endpoint.post("/api/session/pair", Open.ANYONE, this::pair),
                Endpoint.post("/api/session/sign-out", Open.ANYONE, this::signOut),
                Endpoint.post("/api/session/try", Open.NOBODY, this::tryRole));
    }

    /** A script gives its password with each request. No challenge is ever sent, so no browser stores one. */
    Optional<Caller> caller(Exchange exchange) throws IOException {
        Optional<String> basic = basicHeader(exchange);
        if (basic.isPresent()) {
            return Optional.of(withPassword(basic.get().substring(BASIC.length()), exchange));
        }
        Optional<Caller> known =
                exchange.cookie(loginCookie()).flatMap(accounts::login).or(() -> paired(exchange));
        return known.isEmpty() && demo && exchange.local() ? Optional.of(VISITOR) : known;
    }

    /** Whether a request that goes on for long still has its caller. */
    boolean stillFrom(Caller caller, Exchange exchange) throws IOException {
        return exchange.request().getAttribute(PROOF) instanceof Accounts.Proof proof
                ? proof.stands().getAsBoolean()
                : caller(exchange).equals(Optional.of(caller));
    }

    private static Optional<String> basicHeader(Exchange exchange) {
        return exchange.header("Authorization").filter(value -> value.regionMatches(true, 0, BASIC, 0, BASIC.length()));
    }

    private Optional<Caller> paired(Exchange exchange) {
        return exchange.cookie(displayCookie()).flatMap(accounts::display);
    }

    private Caller withPassword(String encoded, Exchange exchange) {
        String[] parts;
        try {
            parts = new String(Base64.getDecoder().decode(encoded.strip()), UTF_8).split(":", 2);
        } catch (IllegalArgumentException e) {
            throw new BadInputException("The Authorization header is not Base64.", e);
        }
        Accounts.Proof proof = accounts.check(parts[0], parts.length == 2 ? parts[1] : "", exchange.address());
        exchange.request().setAttribute(PROOF, proof);
        return proof.caller();
    }

    private void describe(Call call, Exchange exchange) throws IOException {
        if (paired(exchange).isPresent()) {
            exchange.setCookie(displayCookie(), exchange.cookie(displayCookie()).orElseThrow(), PAIRING_LIFE);
        }
        exchange.send(Reply.json(new Session(call.caller(), demo)));
    }

    private void signIn(Call call, Exchange exchange) throws IOException {
        SignIn given = call.json(SignIn.class);
        replaceLogin(
                accounts.signIn(
                        Fields.required(given.account(), "account"),
                        Fields.required(given.password(), "password"),
                        exchange.address()),
                exchange);
    }

    /** It takes a password, or one display could pair others that would outlive its own revoking. */
    private void pair(Call call, Exchange exchange) throws IOException {
        SignIn given = call.json(SignIn.class);
        String name = Fields.required(given.display(), "display");
        Caller by = accounts.check(
                        Fields.required(given.account(), "account"),
                        Fields.required(given.password(), "password"),
                        exchange.address())
                .caller();
        exchange.setCookie(displayCookie(), accounts.pair(name, by), PAIRING_LIFE);
        replaceLogin("", exchange);
    }

    private void signOut(Call unused, Exchange exchange) throws IOException {
        replaceLogin("", exchange);
    }

    private void tryRole(Call call, Exchange exchange) throws IOException {
        if (!demo || !exchange.local()) {
            throw new Refusal(409, ONLY_DEMO);
        }
        replaceLogin(
                accounts.signInVisitor(Fields.required(call.json(TryRole.class).role(), "role"), exchange.address()),
                exchange);
    }

    /** An empty token leaves no login. */
    private void replaceLogin(String token, Exchange exchange) throws IOException {
        exchange.cookie(loginCookie()).ifPresent(accounts::signOut);
        exchange.setCookie(loginCookie(), token, token.isEmpty() ? Duration.ZERO : Accounts.LOGIN_LIFE);
        exchange.send(Reply.json(Map.of("done", true)));
    }

    private String loginCookie() {
        return "hmsice-login-" + accounts.homeId();
    }

    private String displayCookie() {
        return "hmsice-display-" + accounts.homeId();
    }
}
