package hmsice.api.monitor;

import hmsice.api.Keyword;

/** What an alert is about, which fixes its priority. */
public enum AlertKind implements Keyword {
    ALARM(Priority.ALARM),
    WARNING(Priority.WARNING),
    SAFETY_HINT(Priority.WARNING),
    INSPECTION(Priority.WARNING),
    SENSOR_FAULT(Priority.WARNING),
    SYSTEM_FAULT(Priority.WARNING),
    NOTICE(Priority.CAUTION);

    /** Priorities of IMO MSC.302(87), lowest first. A caution is silent and needs no acknowledgement. */
    public enum Priority implements Keyword {
        CAUTION,
        WARNING,
        ALARM
    }

    private final Priority priority;

    AlertKind(Priority priority) {
        this.priority = priority;
    }

    public Priority priority() {
        return priority;
    }
}
