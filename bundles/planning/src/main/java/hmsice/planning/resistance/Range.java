package hmsice.planning.resistance;

import hmsice.api.Text;

/** From the least to the greatest, both included. */
public record Range(double from, double to) {
    /** Lets a limit be typed as it is printed. */
    private static final double ROUNDING = 0.005;

    boolean holds(double value) {
        return value >= from - ROUNDING && value <= to + ROUNDING;
    }

    Range shared(Range other) {
        return new Range(Math.max(from, other.from), Math.min(to, other.to));
    }

    Text label() {
        return new Text("%.2f to %.2f", "%.2f 至 %.2f").with(from, to);
    }
}
