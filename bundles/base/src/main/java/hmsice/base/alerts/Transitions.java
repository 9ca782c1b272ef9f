package hmsice.base.alerts;

import static hmsice.api.monitor.AlertState.ACKNOWLEDGED;
import static hmsice.api.monitor.AlertState.ACTIVE;
import static hmsice.api.monitor.AlertState.NORMAL;
import static hmsice.api.monitor.AlertState.RECTIFIED;
import static hmsice.api.monitor.AlertState.SILENCED;

import hmsice.api.monitor.AlertState;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The life of a warning or alarm, after IMO MSC.302(87). */
final class Transitions {
    enum Event {
        /** Its condition has begun, or has become more severe. */
        WORSEN,
        /** Its condition is over. */
        RECTIFY,
        ACKNOWLEDGE,
        SILENCE,
        /** 30 s of silence have passed. */
        LAPSE
    }

    // spotless:off
    private static final Map<AlertState, List<AlertState>> TABLE = Map.of(
            //                    WORSEN  RECTIFY    ACKNOWLEDGE   SILENCE       LAPSE
            NORMAL,       List.of(ACTIVE, NORMAL,    NORMAL,       NORMAL,       NORMAL),
            ACTIVE,       List.of(ACTIVE, RECTIFIED, ACKNOWLEDGED, SILENCED,     ACTIVE),
            SILENCED,     List.of(ACTIVE, RECTIFIED, ACKNOWLEDGED, SILENCED,     ACTIVE),
            ACKNOWLEDGED, List.of(ACTIVE, NORMAL,    ACKNOWLEDGED, ACKNOWLEDGED, ACKNOWLEDGED),
            RECTIFIED,    List.of(ACTIVE, RECTIFIED, NORMAL,       RECTIFIED,    RECTIFIED));
    // spotless:on

    private Transitions() {}

    @SuppressWarnings("EnumOrdinal") // The table's columns are the events, in order.
    static AlertState next(AlertState state, Event event) {
        return Objects.requireNonNull(TABLE.get(state)).get(event.ordinal());
    }
}
