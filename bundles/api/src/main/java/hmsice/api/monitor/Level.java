package hmsice.api.monitor;

import hmsice.api.Keyword;

/** Where an index, stress over threshold, stands (2.7.6). */
public enum Level implements Keyword {
    NORMAL,
    WARNING,
    ALARM;

    public static final double WARNING_INDEX = 0.8;
    public static final double ALARM_INDEX = 1.0;

    /** The index must be known: an unknown one has no level. */
    public static Level of(double index) {
        if (Double.isNaN(index)) {
            throw new IllegalArgumentException("an unknown index has no level");
        }
        if (index >= ALARM_INDEX) {
            return ALARM;
        }
        return index >= WARNING_INDEX ? WARNING : NORMAL;
    }
}
