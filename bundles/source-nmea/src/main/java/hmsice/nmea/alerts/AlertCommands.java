package hmsice.nmea.alerts;

import hmsice.api.monitor.Alert;
import hmsice.api.monitor.AlertState;
import hmsice.api.monitor.Monitor;
import hmsice.nmea.port.NmeaSettings;
import hmsice.nmea.port.Outbound;
import hmsice.nmea.port.PortSettings;
import hmsice.nmea.sentence.Sentence;
import java.time.Instant;
import java.util.List;
import java.util.function.Predicate;

/** Carries out the central alert system's ACN, or refuses it with ARC. */
public final class AlertCommands {
    private static final int MAKER = 2;
    private static final int IDENTIFIER = 3;
    private static final int INSTANCE = 4;
    private static final int COMMAND = 5;
    private static final int STATUS = 6;
    /** As an identifier or an instance, it stands for all. */
    private static final int ALL = 0;

    private final NmeaSettings settings;
    private final AlertReporter reporter;
    private final Monitor monitor;

    public AlertCommands(NmeaSettings settings, AlertReporter reporter, Monitor monitor) {
        this.settings = settings;
        this.reporter = reporter;
        this.monitor = monitor;
    }

    /** Any sentence may be passed. A command without a checksum is refused: noise must not acknowledge an alarm. */
    public void obey(Outbound port, Sentence acn, Instant now) {
        if (acn.type().equals("ACN") && port.settings().alerts() != PortSettings.AlertRole.NONE && isForUs(port, acn)) {
            if (!acn.checked() || !acn.is(STATUS, "C") || !carryOut(port, acn)) {
                port.send(AlertSentences.arc(acn, now));
            }
        }
    }

    /** On a network, a command with no destination may be meant for other equipment, which answers for itself. */
    private boolean isForUs(Outbound port, Sentence acn) {
        List<String> destinations = acn.prefix().destinations();
        if (!destinations.isEmpty()) {
            return destinations.contains(settings.systemId());
        }
        return !port.settings().endpoint().isShared()
                || acn.is(MAKER, settings.manufacturer())
                || (acn.is(MAKER, "") && acn.number(IDENTIFIER) == ALL);
    }

    private boolean carryOut(Outbound port, Sentence acn) {
        Predicate<WireAlert> isNamed = alert -> names(acn, alert);
        List<WireAlert> named = reporter.standing().stream().filter(isNamed).toList();
        boolean everything = acn.number(IDENTIFIER) == ALL;
        if (named.isEmpty() && !everything) {
            return false;
        }
        if (acn.is(COMMAND, "Q")) {
            reporter.repeat(port, isNamed);
            return true;
        }
        if (port.settings().alerts() != PortSettings.AlertRole.ACKNOWLEDGE) {
            return false;
        }
        String who = "nmea:" + port.settings().id();
        if (acn.is(COMMAND, "S")) {
            return named.stream().noneMatch(alert -> alert.alert().state() == AlertState.ACTIVE)
                    || monitor.silence(who).done();
        }
        // Alerts are acknowledged one at a time, cautions never, and responsibility is never handed over.
        if (!acn.is(COMMAND, "A")
                || everything
                || !(acn.number(INSTANCE) > ALL)
                || named.get(0).isCaution()) {
            return false;
        }
        Alert alert = named.get(0).alert();
        if (alert.state() == AlertState.ACKNOWLEDGED) {
            reporter.repeat(port, isNamed);
            return true;
        }
        return monitor.acknowledge(alert.id(), alert.announcement(), who).done();
    }

    private boolean names(Sentence acn, WireAlert alert) {
        return (acn.is(MAKER, "") || acn.is(MAKER, settings.manufacturer()))
                && (acn.number(IDENTIFIER) == ALL || acn.number(IDENTIFIER) == alert.identifier())
                && (acn.is(INSTANCE, "") || acn.number(INSTANCE) == ALL || acn.number(INSTANCE) == alert.instance());
    }
}
