package hmsice.nmea.alerts;

import hmsice.api.monitor.Alert;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.AlertState;
import hmsice.api.ship.Place;
import hmsice.nmea.sentence.Framing;
import java.time.Instant;

/**
 * An alert as the central alert system knows it.
 *
 * @param gone whether it has left our list, which is the state N
 */
record WireAlert(Alert alert, int instance, int revision, Instant changedAt, boolean gone) {
    private static final int HIGHEST_REVISION = 99;

    /** Numbers from 10000 are a maker's own. A warning that becomes an alarm stays the same alert. */
    static int identifier(AlertKind kind) {
        return switch (kind) {
            case ALARM, WARNING -> 10_001;
            case SAFETY_HINT -> 10_002;
            case INSPECTION -> 10_003;
            case SENSOR_FAULT -> 10_004;
            case SYSTEM_FAULT -> 10_005;
            case NOTICE -> 10_006;
        };
    }

    int identifier() {
        return identifier(alert.kind());
    }

    /** At most 16 characters. */
    String title() {
        return switch (alert.kind()) {
            case ALARM -> "Hull overload";
            case WARNING -> "Hull load high";
            case SAFETY_HINT -> "Ice load ahead";
            case INSPECTION -> "Inspect hull";
            case SENSOR_FAULT -> "Hull sensor lost";
            case SYSTEM_FAULT -> "HMS-ICE fault";
            case NOTICE -> "HMS-ICE notice";
        };
    }

    /** Our own title. Where that would be cut, the place on the hull comes first. */
    String description(int room) {
        String title = alert.title().en();
        Place place = alert.place();
        boolean fits = Framing.text(title, Integer.MAX_VALUE).length() <= room;
        return Framing.text(fits || place == null ? title : place.label().en() + ": " + title, room);
    }

    String priority() {
        return switch (alert.priority()) {
            case ALARM -> "A";
            case WARNING -> "W";
            case CAUTION -> "C";
        };
    }

    /** A caution cannot be acknowledged, so on the wire it is active for as long as it stands. */
    String state() {
        return switch (gone ? AlertState.NORMAL : alert.state()) {
            case ACTIVE -> "V";
            case SILENCED -> "S";
            case ACKNOWLEDGED -> isCaution() ? "V" : "A";
            case RECTIFIED -> "U";
            case NORMAL -> "N";
        };
    }

    boolean isCaution() {
        return alert.priority() == AlertKind.Priority.CAUTION;
    }

    /** Whether the other side must hear of it again. A rising index alone is not news. */
    boolean differsFrom(Alert now) {
        return now.state() != alert.state()
                || now.priority() != alert.priority()
                || now.announcement() != alert.announcement()
                || !now.title().equals(alert.title());
    }

    WireAlert revised(Alert now, Instant at) {
        return new WireAlert(now, instance, revision % HIGHEST_REVISION + 1, at, false);
    }

    WireAlert ended(Instant at) {
        return new WireAlert(alert, instance, revision % HIGHEST_REVISION + 1, at, true);
    }
}
