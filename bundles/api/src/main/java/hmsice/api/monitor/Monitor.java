package hmsice.api.monitor;

import hmsice.api.Text;
import org.osgi.annotation.versioning.ProviderType;

/** The crew's controls. Each action is journalled with who did it. */
@ProviderType
public interface Monitor {
    /** What came of an action, in words for whoever asked. */
    record Outcome(boolean done, Text message) {}

    /** Starts a passage and zeroes all points (2.7.1). Refused during a passage, whose zero must stay. */
    Outcome startPassage(String who);

    Outcome stopPassage(String who);

    /** Refused when the alert has been announced again since the crew saw it. */
    Outcome acknowledge(String alertId, long announcement, String who);

    /** Quietens every sounding alert for 30 s. */
    Outcome silence(String who);

    /** The crew confirms that no ice loads the hull: quiet channels are zeroed again, within a limit (2.1.3). */
    Outcome rebalance(String who);

    Passage passage();
}
