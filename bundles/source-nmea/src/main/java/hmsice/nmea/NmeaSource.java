package hmsice.nmea;

import hmsice.api.BadInputException;
import hmsice.api.Threads;
import hmsice.api.bus.Bus;
import hmsice.api.bus.Topics;
import hmsice.api.monitor.Condition;
import hmsice.api.monitor.Monitor;
import hmsice.api.platform.Home;
import hmsice.api.ship.Ship;
import hmsice.api.voyage.Measure;
import hmsice.api.voyage.Reading;
import hmsice.api.voyage.ShipData;
import hmsice.nmea.data.Selection;
import hmsice.nmea.data.TrackLog;
import hmsice.nmea.port.NmeaSettings;
import hmsice.nmea.port.Outbound;
import hmsice.nmea.port.Port;
import hmsice.nmea.port.PortStatus;
import hmsice.nmea.sentence.Observation;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ScheduledExecutorService;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs the ports of the ship file, and publishes what they tell. */
@Component(service = {})
public final class NmeaSource implements Port.Listener {
    private static final Logger LOG = LoggerFactory.getLogger(NmeaSource.class);
    private static final Duration TICK = Duration.ofMillis(500);

    private final Bus bus;
    private final InstantSource clock;
    private final List<String> problems = new ArrayList<>();
    private final List<Port> ports;
    private final Selection selection;
    private final TrackLog track = new TrackLog();
    private final AlertLink alerts;
    private final Bus.Subscription passages;
    private final ScheduledExecutorService ticker;
    private volatile boolean inPassage;

    @Activate
    public NmeaSource(
            @Reference Home home, @Reference Bus bus, @Reference Monitor monitor, @Reference InstantSource clock) {
        this.bus = bus;
        this.clock = clock;
        NmeaSettings settings = settings(home.ship(), problems);
        ports = settings.ports().stream()
                .map(port -> new Port(port, settings.systemId(), clock))
                .toList();
        selection = new Selection(settings.ports());
        alerts = new AlertLink(settings, ports, home, bus, monitor, clock);
        passages = bus.subscribe(Topics.PASSAGE, passage -> inPassage = passage.running());
        ports.forEach(port -> port.start(this));
        ticker = Threads.repeat("nmea", TICK, this::tick);
    }

    @Deactivate
    public void stop() {
        ports.forEach(Port::stop);
        Threads.stop(ticker);
        passages.close();
        alerts.close();
        ports.forEach(Port::join);
    }

    @Override
    public void connected(Outbound port) {
        alerts.connected(port);
    }

    @Override
    public void heard(Outbound port, Observation observation, Instant now) {
        if (port.settings().shipData()) {
            selection.add(port.settings(), observation, now);
        }
        alerts.heard(port, observation.sentence(), now);
    }

    private static NmeaSettings settings(Ship ship, List<String> problems) {
        try {
            return NmeaSettings.read(ship.section("sources"));
        } catch (BadInputException e) {
            e.problems().forEach(LOG::warn);
            problems.addAll(e.problems());
            return NmeaSettings.NONE;
        }
    }

    private void tick() {
        Instant now = clock.instant();
        ShipData data = selection.data(now);
        bus.publish(ShipData.TOPIC, data);
        bus.publish(
                NmeaStatus.TOPIC,
                new NmeaStatus(ports.stream().map(port -> port.status(now)).toList(), problems));
        track.due(data, inPassage).ifPresent(entry -> bus.publish(Topics.JOURNAL, entry));
        cautions(data, now).forEach(caution -> bus.publish(Topics.CONDITION, caution));
        alerts.advanceTo(now);
    }

    private List<Condition> cautions(ShipData data, Instant now) {
        List<Condition> cautions = new ArrayList<>();
        problems.stream().limit(1).map(Cautions::misconfigured).forEach(cautions::add);
        Reading fix = data.readings().get(Measure.LAT.key());
        for (Port port : ports) {
            PortStatus status = port.status(now);
            if (status.state().isLost()) {
                cautions.add(Cautions.lost(status, port.settings().sends()));
            } else if (fix != null && !fix.isFresh(now) && fix.input().equals(status.id())) {
                cautions.add(Cautions.noFix());
            } else if (port.settings().endpoint().isRecording()) {
                cautions.add(Cautions.replayed(status.id()));
            }
        }
        return cautions;
    }
}
