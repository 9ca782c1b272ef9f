package hmsice.api.samples;

import org.osgi.annotation.versioning.ConsumerType;

/** Offered as a service by a reader of samples that a fast replay has to wait for. Live instruments wait for nobody. */
@ConsumerType
public interface Pace {
    /** Whether so much is waiting that more would be lost. Asked for every scan, so it must not block. */
    boolean behind();
}
