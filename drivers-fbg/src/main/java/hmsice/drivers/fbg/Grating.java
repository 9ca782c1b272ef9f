package hmsice.drivers.fbg;

import hmsice.api.Keyword;
import hmsice.api.samples.Channel;
import hmsice.api.samples.Quantity;
import hmsice.api.ship.Settings;

/**
 * A grating and its certificate.
 *
 * @param fibre the interrogator's optical channel, from 1
 * @param polynomial the reading as powers of the shift in nm, lowest first
 */
record Grating(
        Channel channel, int fibre, double wavelengthNm, double windowNm, double gaugeFactor, double[] polynomial) {
    private enum Type implements Keyword {
        STRAIN,
        TEMPERATURE
    }

    static Grating read(Settings settings) {
        String name = settings.text("name");
        int fibre = settings.integer("fibre", 1, Peaks.FIBRES);
        double wavelengthNm = settings.number("wavelength_nm", 1400, 1700);
        double windowNm = settings.number("window_nm", 0.05, 40, 2.4);
        if (settings.keyword("type", Type.STRAIN) == Type.TEMPERATURE) {
            double[] celsius = {
                settings.number("reference_c", -80, 150),
                1000 / settings.number("pm_per_c", 1, 200),
                settings.number("c_per_nm2", -1000, 1000, 0),
                settings.number("c_per_nm3", -1000, 1000, 0)
            };
            return new Grating(new Channel(name, Quantity.CELSIUS), fibre, wavelengthNm, windowNm, Double.NaN, celsius);
        }
        // ε = (Δλ/λ0)/k
        double gaugeFactor = settings.number("gauge_factor", 0.1, 5, 0.78);
        double[] microstrain = {0, 1e6 / (wavelengthNm * gaugeFactor)};
        return new Grating(
                new Channel(name, Quantity.MICROSTRAIN), fibre, wavelengthNm, windowNm, gaugeFactor, microstrain);
    }

    double minNm() {
        return wavelengthNm - windowNm;
    }

    double maxNm() {
        return wavelengthNm + windowNm;
    }

    /** Windows that only touch do not overlap. */
    boolean overlaps(Grating other) {
        return fibre == other.fibre && Math.abs(wavelengthNm - other.wavelengthNm) < windowNm + other.windowNm - 1e-9;
    }

    /** Microstrain or °C; an unknown or infinite wavelength passes through. */
    double value(double peakNm) {
        if (!Double.isFinite(peakNm)) {
            return peakNm;
        }
        double value = 0;
        for (int power = polynomial.length - 1; power >= 0; power--) {
            value = value * (peakNm - wavelengthNm) + polynomial[power];
        }
        return value;
    }
}
