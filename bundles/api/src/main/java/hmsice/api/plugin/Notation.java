package hmsice.api.plugin;

import hmsice.api.Text;
import hmsice.api.monitor.Advice;
import hmsice.api.monitor.Alert;
import hmsice.api.ship.Ship;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/** The service an optional notation registers (table 1.4.3). */
@ConsumerType
public interface Notation {
    /** As the guide spells it. */
    String name();

    /** What the ship's points lack for this notation; empty when they meet it. */
    List<Finding> checkLayout(Ship ship);

    /** Advice to add to a warning or alarm, most useful first; empty when the alert is not this notation's concern. */
    List<Advice> advise(Situation situation);

    record Finding(String clause, Text text) {}

    /** What is known when advice is asked for. */
    @ProviderType
    interface Situation {
        Ship ship();

        Alert alert();
    }
}
