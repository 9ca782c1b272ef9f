package hmsice.formats.recording;

import hmsice.api.BadInputException;
import java.util.Set;

/**
 * What a file may leave unsaid.
 *
 * @param unit of channels that have none
 * @param temperatureChannels are in °C if they have no unit, whatever {@code unit} says
 * @param gratingK turns wavelengths into strain: ε = Δλ / (k·λ0)
 * @param rateHz for a file with neither times nor a rate; otherwise NaN
 */
public record ScanOptions(StrainUnit unit, Set<String> temperatureChannels, double gratingK, double rateHz) {
    /** Of bare silica fibre. A sensor's certificate gives its own. */
    public static final double DEFAULT_GRATING_K = 0.78;

    public static final double LOWEST_GRATING_K = 0.05;
    public static final double HIGHEST_GRATING_K = 5;
    public static final double LOWEST_RATE_HZ = 1e-6;
    public static final double HIGHEST_RATE_HZ = 1e6;

    public ScanOptions {
        if (!(gratingK >= LOWEST_GRATING_K && gratingK <= HIGHEST_GRATING_K)) {
            throw new BadInputException("a grating's k of " + gratingK + " is out of range; it is about 0.78");
        }
        if (rateHz < LOWEST_RATE_HZ || rateHz > HIGHEST_RATE_HZ) {
            throw new BadInputException("a rate of " + rateHz + " Hz is out of range; use above 0 and up to 1 MHz");
        }
        temperatureChannels = Set.copyOf(temperatureChannels);
    }
}
