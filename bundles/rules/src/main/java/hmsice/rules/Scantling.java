package hmsice.rules;

import java.util.Locale;

/** What the designer gives for deriving a threshold, with the range outside which a value must be a slip. */
public enum Scantling {
    YIELD_MPA("ReH", 100, 1_500),
    SPACING_M("s", 0.05, 5),
    SPAN_M("l", 0.1, 30),
    OMEGA_DEG("Ω", 0, 90),
    LOAD_HEIGHT_M("b", 0.01, 10),
    A1("A1", 0.01, 2),
    A4("A4", 0.01, 2),
    M0("m0", 4, 8),
    SIGMA_A_MPA("σa", 1, 1_500),
    TAU_A_MPA("τa", 1, 1_000),
    MS_KNM("Ms", -1e8, 1e8),
    WC_CM3("Wc", 1e3, 1e9);

    private final String symbol;
    private final double min;
    private final double max;

    Scantling(String symbol, double min, double max) {
        this.symbol = symbol;
        this.min = min;
        this.max = max;
    }

    /** Its column in points.csv. */
    public String column() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String symbol() {
        return symbol;
    }

    public double min() {
        return min;
    }

    public double max() {
        return max;
    }
}
