package hmsice.nmea.alerts;

import hmsice.api.monitor.Alert;
import hmsice.nmea.port.Outbound;
import hmsice.nmea.port.PortSettings;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Keeps the central alert system's list the same as ours. */
public final class AlertReporter {
    /** Inside the 30 s that the list may take, with time to spare on a slow line. */
    private static final Duration LIST_EVERY = Duration.ofSeconds(25);

    private static final Duration HEARTBEAT_INTERVAL = Duration.ofSeconds(30);

    private final Map<Outbound, AlertSentences> ports = new LinkedHashMap<>();
    private final Instances instances;
    /** By alert id, most urgent first. */
    private Map<String, WireAlert> standing = Map.of();
    /** An empty list would clear the other side's, so none is sent until the base has spoken. */
    private boolean informed;

    private boolean monitoring;
    private Instant listedAt = Instant.EPOCH;

    public AlertReporter(List<? extends Outbound> all, String manufacturer, Instances instances) {
        this.instances = instances;
        all.stream()
                .filter(port -> port.settings().sends())
                .forEach(port -> ports.put(port, new AlertSentences(manufacturer)));
    }

    public synchronized void update(List<Alert> alerts, Instant now) {
        Map<String, WireAlert> before = new HashMap<>(standing);
        Map<String, WireAlert> after = new LinkedHashMap<>();
        for (Alert alert : alerts) {
            WireAlert known = before.get(alert.id());
            boolean same = known != null && known.identifier() == WireAlert.identifier(alert.kind());
            WireAlert next;
            if (known != null && same) {
                before.remove(alert.id());
                next = known.differsFrom(alert) ? known.revised(alert, alert.changedAt()) : known;
            } else {
                next = new WireAlert(alert, instances.of(alert.id()), 1, alert.changedAt(), false);
            }
            after.put(alert.id(), next);
            if (!next.equals(known)) {
                ports.keySet().forEach(port -> report(port, List.of(next)));
            }
        }
        List<WireAlert> ended =
                before.values().stream().map(alert -> alert.ended(now)).toList();
        ports.keySet().forEach(port -> report(port, ended));
        standing = after;
        if (!informed) {
            informed = true;
            listedAt = Instant.EPOCH;
        }
    }

    /** A port that has just opened hears everything. */
    public synchronized void connected(Outbound port) {
        report(port, standing());
        list(port);
    }

    /** @param monitoring whether the base is at work, which the heartbeat tells */
    public synchronized void advanceTo(Instant now, boolean monitoring) {
        if (monitoring != this.monitoring || !now.isBefore(listedAt.plus(LIST_EVERY))) {
            this.monitoring = monitoring;
            listedAt = now;
            ports.keySet().forEach(this::list);
        }
    }

    synchronized List<WireAlert> standing() {
        return List.copyOf(standing.values());
    }

    /** Says again how these alerts stand now. */
    synchronized void repeat(Outbound port, Predicate<WireAlert> which) {
        report(port, standing().stream().filter(which).toList());
    }

    private void report(Outbound port, List<WireAlert> alerts) {
        AlertSentences sentences = ports.get(port);
        if (sentences != null && takesAlerts(port)) {
            alerts.forEach(alert -> port.send(sentences.alf(alert)));
        }
    }

    private void list(Outbound port) {
        AlertSentences sentences = ports.get(port);
        if (sentences == null) {
            return;
        }
        port.send(sentences.hbt(HEARTBEAT_INTERVAL, monitoring));
        if (informed && takesAlerts(port)) {
            sentences.alc(standing()).forEach(sentence -> port.send(List.of(sentence)));
        }
    }

    private static boolean takesAlerts(Outbound port) {
        return port.settings().alerts() != PortSettings.AlertRole.NONE;
    }
}
