package hmsice.ext.iceload.setup;

import hmsice.ext.iceload.solve.Load;
import java.util.function.ToDoubleFunction;

/** The measures of a load that have a capacity and statistics. */
public enum Measure {
    FORCE("force_kn", "kN", 25, load -> load.forceKn()),
    LINE_LOAD("line_load_kn_per_m", "kN/m", 25, Load::peakLineLoadKnPerM),
    PRESSURE("pressure_mpa", "MPa", 0.1, Load::peakPressureMpa);

    private final String key;
    private final String unit;
    private final double leastPeak;

    @SuppressWarnings("ImmutableEnumChecker")
    private final ToDoubleFunction<Load> value;

    Measure(String key, String unit, double leastPeak, ToDoubleFunction<Load> value) {
        this.key = key;
        this.unit = unit;
        this.leastPeak = leastPeak;
        this.value = value;
    }

    /** Its name in the ship file, in JSON and in exports. */
    public String key() {
        return key;
    }

    public String unit() {
        return unit;
    }

    /** The rise that counts as an impact, at the usual noise. */
    public double leastPeak() {
        return leastPeak;
    }

    public double of(Load load) {
        return value.applyAsDouble(load);
    }
}
