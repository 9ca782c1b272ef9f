package hmsice.api.operation;

import hmsice.api.Text;
import hmsice.api.plugin.Notation;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A notation of section 3, which has an operating mode. It is asked for advice only while that mode is, or may be,
 * in effect; its points are monitored whatever the mode.
 */
@ConsumerType
public interface OperatingNotation extends Notation {
    /** Such as "turning"; it reads on from "If". */
    Text mode();

    Evidence evidenceOfMode(Circumstances circumstances);
}
