package hmsice.bridge.server;

import hmsice.api.BadInputException;
import hmsice.api.Text;
import hmsice.api.cli.Output;
import hmsice.api.web.Reply;
import hmsice.bridge.Refusal;
import hmsice.bridge.accounts.Caller;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The only servlet. Every request passes its checks of site, role and size before any handler sees it. */
final class Dispatcher extends HttpServlet {
    private static final long serialVersionUID = 1L;
    private static final Logger LOG = LoggerFactory.getLogger(Dispatcher.class);
    /** OpenBridge's components set inline styles, which can run no code. */
    static final String POLICY = "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:;"
            + " object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

    static final Text NOT_FOUND = new Text("There is nothing at this address.", "该地址不存在。");
    private static final int UPLOAD_BYTES = 1 << 20;
    private static final int MOST_UPLOADS = 2;
    private static final Text WRONG_METHOD = new Text("This address does not take that method.", "该地址不接受此请求方法。");
    private static final Text WRONG_HOST = new Text(
            "This server does not go by that name. Add it to web.names in the ship file.",
            "本服务器不使用该名称。请将其加入船舶文件的 web.names。");
    private static final Text OTHER_SITE = new Text("Requests from other sites' pages are refused.", "拒绝来自其他网站页面的请求。");
    private static final Text SIGN_IN = new Text("Sign in first.", "请先登录。");
    private static final Text NEEDS_ROLE = new Text("This needs the role '%s'.", "此操作需要“%s”角色。");
    private static final Text BUSY = new Text("Other uploads are under way. Try again shortly.", "其他上传正在进行，请稍后重试。");
    private static final Text FAILED = new Text("That failed; the system's log has the cause.", "操作失败，原因见系统日志。");

    private final transient WebSettings settings;
    private final transient Sessions sessions;
    private final transient Supplier<Stream<Endpoint>> endpoints;
    private final Semaphore uploads = new Semaphore(MOST_UPLOADS);

    Dispatcher(WebSettings settings, Sessions sessions, Supplier<Stream<Endpoint>> endpoints) {
        this.settings = settings;
        this.sessions = sessions;
        this.endpoints = endpoints;
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        response.setHeader("Content-Security-Policy", POLICY);
        response.setHeader("X-Content-Type-Options", "nosniff");
        response.setHeader("Cross-Origin-Resource-Policy", "same-origin");
        response.setHeader("Referrer-Policy", "same-origin");
        response.setHeader("Cache-Control", "no-store");
        Exchange exchange = new Exchange(request, response);
        try {
            requireOwnSite(exchange);
            dispatch(exchange);
        } catch (Refusal refusal) {
            exchange.send(refusal.reply());
        } catch (BadInputException e) {
            exchange.send(Reply.refusal(400, Text.untranslated(String.join("\n", e.problems()))));
        } catch (IOException | RuntimeException e) {
            // Once the answer has begun, this is a browser that has gone.
            if (!response.isCommitted()) {
                LOG.error("{} {} failed", request.getMethod(), Output.printable(request.getRequestURI()), e);
                exchange.send(Reply.refusal(500, FAILED));
            }
        }
    }

    /** Browsers say where a request comes from, and a page cannot forge that. Scripts say nothing, and pass. */
    private void requireOwnSite(Exchange exchange) {
        HttpServletRequest request = exchange.request();
        if (!settings.answersTo(request.getServerName())) {
            throw new Refusal(421, WRONG_HOST);
        }
        String own = request.getScheme() + "://" + exchange.header("Host").orElse("");
        boolean foreign = !exchange.header("Origin").orElse(own).equalsIgnoreCase(own)
                || !List.of("same-origin", "none")
                        .contains(exchange.header("Sec-Fetch-Site").orElse("none"));
        boolean followsLink =
                request.getMethod().equals("GET") && request.getRequestURI().equals("/");
        if (foreign && !followsLink) {
            throw new Refusal(403, OTHER_SITE);
        }
    }

    private void dispatch(Exchange exchange) throws IOException {
        List<String> levels = exchange.levels();
        List<Endpoint> atPath =
                endpoints.get().filter(each -> each.match(levels).isPresent()).toList();
        // The server leaves the body out of an answer to HEAD.
        String method = exchange.request().getMethod().equals("HEAD")
                ? "GET"
                : exchange.request().getMethod();
        Endpoint endpoint = atPath.stream()
                .filter(each -> each.method().equals(method))
                .findFirst()
                .orElseThrow(() -> atPath.isEmpty() ? new Refusal(404, NOT_FOUND) : new Refusal(405, WRONG_METHOD));
        Caller caller = sessions.caller(exchange).orElse(null);
        admit(endpoint, caller, exchange);
        Map<String, String> parameters = exchange.query();
        parameters.putAll(endpoint.match(levels).orElseThrow());
        int held = endpoint.maxBodyBytes() > UPLOAD_BYTES ? 1 : 0;
        if (!uploads.tryAcquire(held)) {
            throw new Refusal(429, BUSY);
        }
        try {
            endpoint.action().answer(new Call(caller, parameters, exchange.body(endpoint.maxBodyBytes())), exchange);
        } finally {
            uploads.release(held);
        }
    }

    private static void admit(Endpoint endpoint, @Nullable Caller caller, Exchange exchange) throws IOException {
        if (endpoint.open() == Endpoint.Open.ANYONE
                || (endpoint.open() == Endpoint.Open.LOOPBACK && exchange.local())) {
            return;
        }
        if (caller == null) {
            throw new Refusal(401, SIGN_IN);
        }
        if (!caller.has(endpoint.role())) {
            throw new Refusal(403, NEEDS_ROLE.with(endpoint.role().key()));
        }
    }
}
