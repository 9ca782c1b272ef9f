package hmsice.simulator.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import hmsice.api.Json;
import hmsice.api.Threads;
import hmsice.api.monitor.Alert;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.AlertState;
import hmsice.api.monitor.Alerts;
import hmsice.api.monitor.Monitor;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.Proxy;
import java.net.URI;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.DoubleSupplier;

/** Watches the bridge view's event stream over HTTP, times each expected alarm, and acknowledges it. */
final class Officer implements Closeable {
    static final String THREAD = "simulated officer";

    private static final String DATA = "data: ";
    private static final String ALERTS_KEY = "\"alerts\":{";

    private final Monitor monitor;
    private final DoubleSupplier nowS;
    private final InputStream events;
    private final Thread reader;
    private final Map<String, Double> expectedSinceS = new ConcurrentHashMap<>();
    private final List<Double> delaysMs = new CopyOnWriteArrayList<>();

    private volatile Set<String> alarming = Set.of();
    private volatile boolean leaving;

    Officer(URI address, Monitor monitor, DoubleSupplier nowS) throws IOException {
        this.monitor = monitor;
        this.nowS = nowS;
        events = address.resolve("/api/events")
                .toURL()
                .openConnection(Proxy.NO_PROXY)
                .getInputStream();
        reader = Threads.start(THREAD, this::watch);
    }

    void expect(String point, double overloadedAtS) {
        expectedSinceS.put(point, overloadedAtS);
    }

    boolean alarmStandsAt(String point) {
        return alarming.contains(point);
    }

    List<Double> delaysMs() {
        return List.copyOf(delaysMs);
    }

    private void watch() {
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(events, UTF_8))) {
            for (String line = lines.readLine(); line != null && !leaving; line = lines.readLine()) {
                double arrivedS = nowS.getAsDouble();
                if (line.startsWith(DATA) && line.contains(ALERTS_KEY)) {
                    JsonNode event = Json.read(line.substring(DATA.length()).getBytes(UTF_8), JsonNode.class);
                    see(Json.read(event.at("/states/alerts/message"), Alerts.class), arrivedS);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void see(Alerts board, double arrivedS) {
        Set<String> points = new HashSet<>();
        for (Alert alert : board.alerts()) {
            if (alert.kind() == AlertKind.ALARM && alert.id().startsWith("stress/")) {
                points.addAll(alert.points());
            }
            if (alert.state() == AlertState.ACTIVE) {
                monitor.acknowledge(alert.id(), alert.announcement(), Stage.WHO);
            }
        }
        alarming = points;
        for (String point : points) {
            Double sinceS = expectedSinceS.remove(point);
            if (sinceS != null) {
                delaysMs.add((arrivedS - sinceS) * 1000);
            }
        }
    }

    @Override
    public void close() {
        leaving = true;
        Threads.join(reader);
    }
}
