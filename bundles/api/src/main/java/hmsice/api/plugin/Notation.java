package hmsice.api.plugin;

import hmsice.api.Text;
import hmsice.api.monitor.Advice;
import hmsice.api.monitor.Alert;
import hmsice.api.monitor.AlertKind;
import hmsice.api.operation.Circumstances;
import hmsice.api.ship.Ship;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/** The service an optional notation registers (table 1.4.3). */
@ConsumerType
public interface Notation {
    /** The name of the base's own notation, which every ship has. */
    String BASE = "HMS-ICE";

    /** As the guide spells it. */
    String name();

    /** What the ship's points lack for this notation; empty when they meet it. */
    List<Finding> checkLayout(Ship ship);

    /** What its clause leaves to a designer's analysis. It is listed beside the findings, and fails nothing. */
    default List<Finding> analysisNeeded(Ship ship) {
        return List.of();
    }

    /** Advice to add to a warning or alarm, most useful first; empty when the alert is not this notation's concern. */
    List<Advice> advise(Situation situation);

    record Finding(String clause, Text text) {}

    /** What is known when advice is asked for. */
    @ProviderType
    interface Situation {
        Ship ship();

        Alert alert();

        /** The ship's motion when the alert was announced, and the ice as it is known now. */
        Circumstances circumstances();

        default boolean isAlarm() {
            return alert().kind() == AlertKind.ALARM;
        }
    }
}
