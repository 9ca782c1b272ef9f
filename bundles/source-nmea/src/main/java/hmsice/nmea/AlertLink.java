package hmsice.nmea;

import hmsice.api.bus.Bus;
import hmsice.api.bus.Topics;
import hmsice.api.monitor.Monitor;
import hmsice.api.platform.Home;
import hmsice.api.ship.Point;
import hmsice.nmea.alerts.AlertCommands;
import hmsice.nmea.alerts.AlertReporter;
import hmsice.nmea.alerts.Instances;
import hmsice.nmea.alerts.StressReporter;
import hmsice.nmea.port.NmeaSettings;
import hmsice.nmea.port.Outbound;
import hmsice.nmea.port.Port;
import hmsice.nmea.port.PortSettings;
import hmsice.nmea.sentence.Sentence;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;

/** Joins the base's alerts and stresses to the ports that carry them. */
final class AlertLink implements AutoCloseable {
    private static final String INSTANCES_FILE = "state/nmea-alerts.json";
    /** The base speaks four times a second. */
    private static final Duration BASE_PATIENCE = Duration.ofSeconds(5);

    private final Instances instances;
    private final AlertReporter reporter;
    private final AlertCommands commands;
    private final List<StressReporter> stresses = new ArrayList<>();
    private final List<Bus.Subscription> subscriptions = new ArrayList<>();
    private volatile Instant baseHeardAt = Instant.EPOCH;

    AlertLink(NmeaSettings settings, List<Port> ports, Home home, Bus bus, Monitor monitor, InstantSource clock) {
        instances = new Instances(home.folder().resolve(INSTANCES_FILE), clock.instant());
        reporter = new AlertReporter(ports, settings.manufacturer(), instances);
        commands = new AlertCommands(settings, reporter, monitor);
        List<String> points = home.ship().points().stream().map(Point::name).toList();
        for (Port port : ports) {
            Duration every = port.settings().hullStressEvery();
            if (every != null) {
                stresses.add(new StressReporter(port, every, points, clock.instant()));
            }
        }
        if (settings.ports().stream().anyMatch(PortSettings::sends)) {
            subscriptions.add(
                    bus.subscribe(Topics.ALERTS, alerts -> reporter.update(alerts.alerts(), clock.instant())));
            subscriptions.add(bus.subscribe(Topics.HULL, hull -> {
                baseHeardAt = hull.time();
                stresses.forEach(stress -> stress.add(hull));
            }));
        }
    }

    void connected(Outbound port) {
        reporter.connected(port);
    }

    void heard(Outbound port, Sentence sentence, Instant now) {
        commands.obey(port, sentence, now);
    }

    void advanceTo(Instant now) {
        reporter.advanceTo(now, baseHeardAt.plus(BASE_PATIENCE).isAfter(now));
        stresses.forEach(stress -> stress.advanceTo(now));
        instances.save();
    }

    @Override
    public void close() {
        subscriptions.forEach(Bus.Subscription::close);
        instances.save();
    }
}
