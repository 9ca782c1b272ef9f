package hmsice.drivers.resistive;

import hmsice.api.Keyword;
import hmsice.api.driver.Compensation;
import hmsice.api.driver.Sensor;
import hmsice.api.samples.Channel;
import hmsice.api.samples.Quantity;
import hmsice.api.ship.Settings;
import java.util.function.DoubleUnaryOperator;

/**
 * Turns what an instrument measures on one channel into microstrain or °C.
 *
 * @param limit the signal at which the amplifier clips, either way
 */
record Transducer(Compensation.Input input, Sensor sensor, double limit, DoubleUnaryOperator conversion) {
    private enum Type implements Keyword {
        STRAIN,
        TEMPERATURE
    }

    /** What a strain channel's signal is. */
    enum Signal implements Keyword {
        VOLT,
        MV_PER_V,
        MICROSTRAIN;

        String unit() {
            return switch (this) {
                case VOLT -> "V";
                case MV_PER_V -> "mV/V";
                case MICROSTRAIN -> "µε";
            };
        }
    }

    /** For an input that measures volts. */
    static Transducer ofVolts(Settings settings) {
        return isTemperature(settings)
                ? temperature(
                        settings,
                        "V",
                        settings.number("c_per_v", -1e6, 1e6),
                        settings.number("c_at_0_v", -1000, 1000, 0))
                : strain(settings, Signal.VOLT);
    }

    /** For a register that is already scaled to °C, or to the signal its settings name. */
    static Transducer ofRegister(Settings settings) {
        return isTemperature(settings)
                ? temperature(settings, "°C", 1, 0)
                : strain(settings, settings.keyword("signal", Signal.class));
    }

    Channel channel() {
        return input.channel();
    }

    /** An infinite signal is a converter at the end of its range; the result is infinite in the load's direction. */
    double value(double signal) {
        if (Math.abs(signal) >= limit) {
            return signal * (conversion.applyAsDouble(1e-3) - conversion.applyAsDouble(0)) * Double.POSITIVE_INFINITY;
        }
        return conversion.applyAsDouble(signal);
    }

    private static boolean isTemperature(Settings settings) {
        return settings.keyword("type", Type.STRAIN) == Type.TEMPERATURE;
    }

    private static Transducer temperature(Settings settings, String unit, double slope, double offsetC) {
        Channel channel = new Channel(settings.text("name"), Quantity.CELSIUS);
        return new Transducer(
                new Compensation.Input(channel, Double.NaN, settings),
                Sensor.plain(unit),
                Double.POSITIVE_INFINITY,
                signal -> offsetC + slope * signal);
    }

    private static Transducer strain(Settings settings, Signal kind) {
        Channel channel = new Channel(settings.text("name"), Quantity.MICROSTRAIN);
        boolean converted = kind == Signal.MICROSTRAIN;
        Bridge bridge =
                converted ? settings.keyword("bridge", Bridge.QUARTER) : settings.keyword("bridge", Bridge.class);
        double gaugeFactor =
                converted ? settings.number("gauge_factor", 0.5, 200, 2) : settings.number("gauge_factor", 0.5, 200);
        double gaugeOhm = settings.number("gauge_ohm", 30, 10_000, 350);
        double poisson = settings.number("poisson", 0, 0.5, 0.3);
        double sign = settings.flag("invert", false) ? -1 : 1;
        double balance = settings.number("balance", -1e6, 1e6, 0);
        DoubleUnaryOperator conversion = signal -> sign * (signal - balance);
        if (!converted) {
            double ratioPerSignal = kind == Signal.MV_PER_V
                    ? 1e-3
                    : 1 / (settings.number("gain", 0.01, 100_000) * settings.number("excitation_v", 0.1, 30));
            double scale = 1e6 * bridge.leadFactor(settings.number("lead_ohm", 0, 200, 0), gaugeOhm) / gaugeFactor;
            conversion = conversion.andThen(change -> scale * bridge.relativeChange(change * ratioPerSignal, poisson));
        }
        return new Transducer(
                new Compensation.Input(channel, gaugeFactor, settings),
                Sensor.bridge(kind.unit(), gaugeOhm, 1e6 / (gaugeFactor * bridge.activeArms(poisson))),
                settings.number("clips_at", 1e-6, 1e9, Double.POSITIVE_INFINITY),
                conversion);
    }
}
