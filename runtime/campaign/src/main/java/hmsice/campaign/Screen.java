package hmsice.campaign;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import hmsice.api.Json;
import hmsice.api.Threads;
import hmsice.api.monitor.Alert;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.AlertState;
import hmsice.api.monitor.Alerts;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;

/** Follows the event stream by the bridge view's rules, and remembers what an officer would have seen, and when. */
final class Screen implements AutoCloseable {
    private static final String DATA = "data: ";
    private static final double STALE_AFTER_S = 2;
    private static final double RETRY_S = 0.05;

    /** A time in which some point was shown as unknown. */
    record Blind(double fromS, double toS) {}

    private final Client client;
    private final DoubleSupplier nowS;
    private final Consumer<Alert> officer;
    private final List<Blind> blind = new ArrayList<>();
    private final Map<String, List<Double>> alarmedAtS = new HashMap<>();
    private final Map<String, TreeSet<Double>> standingAtS = new HashMap<>();
    /** By when each connection began: the product's time, in seconds since 1970, less the campaign's. */
    private final NavigableMap<Double, Double> clockOffsetsS = new TreeMap<>();

    private List<Alert> alerts = List.of();
    private Set<String> alarming = Set.of();
    private double readingUntilS = Double.NaN;
    private double readingAtS = Double.NEGATIVE_INFINITY;
    private volatile boolean leaving;

    /** The officer is handed each alert that awaits an acknowledgement. */
    Screen(Client client, DoubleSupplier nowS, Consumer<Alert> officer) {
        this.client = client;
        this.nowS = nowS;
        this.officer = officer;
        Threads.start("campaign display", this::watch);
    }

    private void watch() {
        try {
            while (!leaving) {
                try {
                    listen();
                } catch (IOException away) {
                    Shell.sleep(RETRY_S);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void listen() throws IOException {
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(client.get("/api/events"), UTF_8))) {
            double connectedS = nowS.getAsDouble();
            double serverOffsetS = Double.POSITIVE_INFINITY;
            for (String line = lines.readLine(); line != null && !leaving; line = lines.readLine()) {
                if (line.startsWith(DATA)) {
                    double arrivedS = nowS.getAsDouble();
                    JsonNode event = Json.read(line.substring(DATA.length()).getBytes(UTF_8), JsonNode.class);
                    serverOffsetS = Math.min(
                            serverOffsetS, arrivedS - event.path("now_ms").asDouble() / 1000);
                    JsonNode hull = event.at("/states/hull");
                    if (hull.path("message").isObject()) {
                        seeHull(
                                hull.path("message"),
                                serverOffsetS + hull.path("at_ms").asDouble() / 1000,
                                arrivedS,
                                connectedS);
                    }
                    JsonNode board = event.at("/states/alerts/message");
                    seeAlerts(board.isObject() ? Json.read(board, Alerts.class).alerts() : alerts(), arrivedS);
                }
            }
        }
    }

    private synchronized void seeHull(JsonNode hull, double bornS, double arrivedS, double connectedS) {
        clockOffsetsS.merge(
                connectedS, Instant.parse(hull.path("time").asText()).toEpochMilli() / 1e3 - bornS, Math::max);
        boolean reading = arrivedS - bornS <= STALE_AFTER_S;
        for (JsonNode point : hull.path("points")) {
            reading &= point.path("status").asText().equals("ok");
        }
        if (!reading) {
            readingUntilS = Math.min(readingUntilS, arrivedS);
            return;
        }
        if (arrivedS > readingUntilS) {
            blind.add(new Blind(readingUntilS, arrivedS));
        }
        readingUntilS = bornS + STALE_AFTER_S;
        readingAtS = bornS;
    }

    private synchronized void seeAlerts(List<Alert> shown, double arrivedS) {
        Set<String> points = new HashSet<>();
        for (Alert alert : shown) {
            points.addAll(overloadedPoints(alert));
            standingAtS.computeIfAbsent(alert.id(), id -> new TreeSet<>()).add(arrivedS);
            if (alert.state() != AlertState.ACKNOWLEDGED) {
                officer.accept(alert);
            }
        }
        points.stream()
                .filter(point -> !alarming.contains(point))
                .forEach(point -> alarmedAtS
                        .computeIfAbsent(point, unused -> new ArrayList<>())
                        .add(arrivedS));
        alarming = points;
        alerts = shown;
    }

    static List<String> overloadedPoints(Alert alert) {
        return alert.kind() == AlertKind.ALARM && alert.id().startsWith("stress/") ? alert.points() : List.of();
    }

    synchronized List<Alert> alerts() {
        return alerts;
    }

    synchronized boolean alarming(String point) {
        return alarming.contains(point);
    }

    /** When an alarm began to name a point. */
    synchronized List<Double> alarmedAtS(String point) {
        return List.copyOf(alarmedAtS.getOrDefault(point, List.of()));
    }

    /** Whether an alert whose id matches was on the screen at some moment of a time. */
    synchronized boolean showed(String ids, double fromS, double toS) {
        return standingAtS.entrySet().stream()
                .anyMatch(alert -> alert.getKey().matches(ids)
                        && !alert.getValue().subSet(fromS, toS).isEmpty());
    }

    /** Whether every point has had a reading since a moment. */
    synchronized boolean readSince(double timeS) {
        return readingAtS > timeS;
    }

    synchronized List<Blind> blind() {
        return List.copyOf(blind);
    }

    /** A moment on the product's clock as it ran before or after that moment; a restart may have moved it. */
    synchronized double productS(double timeS, boolean after) {
        Map.Entry<Double, Double> offset = clockOffsetsS.floorEntry(timeS);
        for (Blind moment : blind) {
            if (after && timeS > moment.fromS() - 2 * STALE_AFTER_S && timeS < moment.toS()) {
                offset = clockOffsetsS.floorEntry(moment.toS());
            }
        }
        return timeS
                + Objects.requireNonNullElse(offset, clockOffsetsS.firstEntry()).getValue();
    }

    @Override
    public void close() {
        leaving = true;
    }
}
