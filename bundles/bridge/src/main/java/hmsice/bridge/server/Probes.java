package hmsice.bridge.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import hmsice.api.platform.Home;
import hmsice.api.web.Reply;
import hmsice.api.web.Role;
import hmsice.bridge.live.HealthReport;
import hmsice.bridge.live.Metrics;
import hmsice.bridge.live.Readings;
import hmsice.bridge.live.StateBoard;
import hmsice.bridge.server.Endpoint.Open;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/** What scripts and monitoring systems ask: status, health and metrics. On this machine they need no account. */
record Probes(Home home, StateBoard board, BooleanSupplier recording) {
    List<Endpoint> endpoints() {
        return List.of(
                probe("/api/status", readings -> Reply.json(readings.status())),
                probe("/api/health", readings -> {
                    HealthReport health = HealthReport.of(readings);
                    return Reply.json(health.healthy() ? 200 : 503, health);
                }),
                probe(
                        "/metrics",
                        readings -> new Reply(
                                200, Metrics.CONTENT_TYPE, Metrics.of(readings).getBytes(UTF_8), null)));
    }

    private Endpoint probe(String path, Function<Readings, Reply> answer) {
        return Endpoint.get(
                path,
                Role.BRIDGE,
                Open.LOOPBACK,
                (call, exchange) -> exchange.send(
                        answer.apply(Readings.of(home.ship(), home.launch().demo(), board, recording.getAsBoolean()))));
    }
}
