package hmsice.bridge.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import hmsice.api.Json;
import hmsice.api.Text;
import hmsice.api.web.Role;
import hmsice.bridge.Refusal;
import hmsice.bridge.accounts.Caller;
import hmsice.bridge.live.StateBoard;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/**
 * Server-sent events. Each browser has a thread that fetches what is new to it, so one that stalls holds up only
 * itself, and gets the newest states rather than a backlog when it reads again.
 */
final class EventStreams {
    private static final int MOST_STREAMS = 100;
    private static final Duration HEARTBEAT = Duration.ofMillis(500);
    private static final Text TOO_MANY = new Text("Too many displays are connected.", "已连接的显示器过多。");

    /** Panels are given in the first event and when they change. */
    private record Event(
            long nowMs,
            Map<String, StateBoard.State> states,
            @Nullable List<WebModules.Offered> panels) {}

    private final StateBoard board;
    private final WebModules modules;
    private final Sessions sessions;
    private final Semaphore places = new Semaphore(MOST_STREAMS);
    private volatile boolean open = true;

    EventStreams(StateBoard board, WebModules modules, Sessions sessions) {
        this.board = board;
        this.modules = modules;
        this.sessions = sessions;
    }

    Endpoint endpoint() {
        return Endpoint.get("/api/events", Role.BRIDGE, Endpoint.Open.NOBODY, this::answer);
    }

    void close() {
        open = false;
    }

    private void answer(Call call, Exchange exchange) throws IOException {
        if (!places.tryAcquire()) {
            throw new Refusal(503, TOO_MANY);
        }
        try {
            stream(Objects.requireNonNull(call.caller()), exchange);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            places.release();
        }
    }

    private void stream(Caller caller, Exchange exchange) throws IOException, InterruptedException {
        exchange.response().setContentType("text/event-stream;charset=utf-8");
        if (exchange.request().getMethod().equals("HEAD")) {
            // Nothing would be written, so its leaving would never be noticed.
            return;
        }
        OutputStream out = exchange.response().getOutputStream();
        List<WebModules.Offered> told = null;
        long seen = 0;
        while (open && sessions.stillFrom(caller, exchange)) {
            StateBoard.News news = board.since(seen, HEARTBEAT);
            List<WebModules.Offered> panels = modules.panels(caller);
            Event event = new Event(board.nowMs(), news.states(), panels.equals(told) ? null : panels);
            out.write(("data: " + Json.string(event) + "\n\n").getBytes(UTF_8));
            out.flush();
            seen = news.version();
            told = panels;
        }
    }
}
