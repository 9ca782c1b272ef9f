package hmsice.store;

import hmsice.api.monitor.Alert;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.Alerts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the moments when a standing warning or alarm gets worse without being announced again. */
final class PeakWatch {
    private static final double RISE = 0.01;

    private Map<String, Alert> noted = Map.of();

    static boolean ofLoad(Alert alert) {
        return alert.kind() == AlertKind.WARNING || alert.kind() == AlertKind.ALARM;
    }

    List<Alert> risen(Alerts standing) {
        Map<String, Alert> now = new HashMap<>();
        List<Alert> risen = new ArrayList<>();
        for (Alert alert : standing.alerts()) {
            Alert before = noted.get(alert.id());
            if (before == null || before.announcement() != alert.announcement()) {
                now.put(alert.id(), alert);
            } else if (ofLoad(alert) && alert.peakIndex() >= before.peakIndex() + RISE) {
                now.put(alert.id(), alert);
                risen.add(alert);
            } else {
                now.put(alert.id(), before);
            }
        }
        noted = now;
        return risen;
    }
}
