package hmsice.api.voyage;

import java.util.Locale;

/** What the ship's own equipment can tell. Directions are in degrees clockwise from true north, unless said. */
public enum Measure {
    /** Degrees, north positive. It always comes with {@link #LON}, from the same sentence. */
    LAT(-90, 90),
    /** Degrees, east positive. */
    LON(-180, 180),
    SOG_KN(0, 100),
    COG_DEG(0, 360),
    /** Through the water, along the ship; negative astern. */
    STW_KN(-100, 100),
    HEADING_DEG(0, 360),
    HEADING_MAGNETIC_DEG(0, 360),
    /** Positive to starboard. */
    RATE_OF_TURN_DEG_MIN(-3600, 3600),
    /** Known only when the sounder's place is. Zero or less means aground. */
    DEPTH_UNDER_KEEL_M(-40, 12_000),
    DEPTH_BELOW_TRANSDUCER_M(0, 12_000),
    DEPTH_BELOW_SURFACE_M(0, 12_000),
    WIND_SPEED_KN(0, 250),
    /** Where the true wind blows from. */
    WIND_DIRECTION_DEG(0, 360),
    /** Where the true wind blows from, clockwise from the bow. */
    WIND_ANGLE_DEG(0, 360),
    APPARENT_WIND_SPEED_KN(0, 250),
    /** Clockwise from the bow. */
    APPARENT_WIND_ANGLE_DEG(0, 360),
    AIR_TEMPERATURE_C(-90, 70),
    WATER_TEMPERATURE_C(-5, 50),
    /** Positive with the starboard side down. */
    ROLL_DEG(-90, 90),
    /** Positive with the bow up. */
    PITCH_DEG(-90, 90),
    /** With the sensor's own sign: makers differ. */
    HEAVE_M(-50, 50),
    /** Amidships, or the mean of fore and aft. */
    DRAUGHT_M(0, 40),
    DRAUGHT_FORE_M(0, 40),
    DRAUGHT_AFT_M(0, 40),
    /** Along the ship, positive ahead; from the change of speed where no sensor gives it. */
    SURGE_ACCELERATION_M_S2(-100, 100),
    SWAY_ACCELERATION_M_S2(-100, 100),
    HEAVE_ACCELERATION_M_S2(-100, 100);

    private final double min;
    private final double max;
    private final String key = name().toLowerCase(Locale.ROOT);

    Measure(double min, double max) {
        this.min = min;
        this.max = max;
    }

    /** Its name in JSON, such as {@code sog_kn}. */
    public String key() {
        return key;
    }

    public boolean isPossible(double value) {
        return value >= min && value <= max;
    }
}
