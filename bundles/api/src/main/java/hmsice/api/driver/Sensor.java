package hmsice.api.driver;

/**
 * What the technician's page knows of a channel's sensor. Numbers that do not apply are NaN.
 *
 * @param rawUnit of the raw values given to {@link Link#scan}
 * @param windowMinNm where a grating is looked for
 * @param shuntResponse the microstrain that the channel reads per unit of ΔR/R in one arm of its bridge
 */
public record Sensor(String rawUnit, double windowMinNm, double windowMaxNm, double armOhm, double shuntResponse) {
    public static Sensor plain(String rawUnit) {
        return new Sensor(rawUnit, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }

    public static Sensor grating(double windowMinNm, double windowMaxNm) {
        return new Sensor("nm", windowMinNm, windowMaxNm, Double.NaN, Double.NaN);
    }

    public static Sensor bridge(String rawUnit, double armOhm, double shuntResponse) {
        return new Sensor(rawUnit, Double.NaN, Double.NaN, armOhm, shuntResponse);
    }

    /** The size of the step that a resistor across one arm should give: ΔR/R = R/(R + shunt). */
    public double shuntMicrostrain(double shuntOhm) {
        return shuntResponse * armOhm / (armOhm + shuntOhm);
    }
}
