package hmsice.rules.design;

import java.util.Locale;

/** A figure of the ship file's {@code hull} section, with the range that the formulas are used in. */
public enum Particular {
    DISPLACEMENT_T(10, 700_000),
    BREADTH_M(2, 80),
    STEM_ANGLE_DEG(5, 80),
    WATERLINE_ANGLE_DEG(5, 85),
    WATERPLANE_AREA_M2(10, 40_000),
    BOW_LENGTH_M(1, 200),
    BOW_SHAPE_EXPONENT(0, 1);

    private final double min;
    private final double max;

    Particular(double min, double max) {
        this.min = min;
        this.max = max;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public double min() {
        return min;
    }

    public double max() {
        return max;
    }
}
