package hmsice.rules.design;

/** The middle of one sub-region of the bow, at the upper ice waterline. */
public record BowStation(double fromStemM, double waterlineAngleDeg, double normalFrameAngleDeg) {
    /** UR I2 divides the bow into this many. */
    public static final int SUB_REGIONS = 4;
    /** Just aft of this share of the length, the shape coefficient turns negative. */
    public static final double AFTMOST_SHARE = 0.5;

    public static final double LEAST_WATERLINE_DEG = 1;
    /** The formulas are for a bow that breaks ice by bending it, not for an upright side. */
    public static final double LEAST_FRAME_DEG = 10;

    public static final double GREATEST_DEG = 90;
}
