package hmsice.base.live;

import hmsice.api.monitor.Advice;
import hmsice.api.monitor.Alert;
import java.util.List;

/** Within the base: how advice reaches an alert that is already out. */
public interface AlertAdvice {
    List<Alert> standing();

    /** Replaces what was added before. */
    void add(String alertId, List<Advice> advice);
}
