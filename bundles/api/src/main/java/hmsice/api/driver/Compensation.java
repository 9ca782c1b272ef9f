package hmsice.api.driver;

import hmsice.api.Spelling;
import hmsice.api.samples.Channel;
import hmsice.api.samples.Quantity;
import hmsice.api.ship.Settings;
import java.util.ArrayList;
import java.util.List;

/**
 * Takes temperature out of strain channels (2.6.4). A channel's {@code compensation} names another of the same
 * instrument: an unloaded gauge, whose response is subtracted, or a temperature sensor.
 */
public final class Compensation {
    private static final String KEY = "compensation";
    private static final double USUAL_REFERENCE_C = 20;

    /**
     * A channel and the settings it was read from.
     *
     * @param gaugeFactor relative change of resistance or wavelength per unit strain; unused for a temperature
     */
    public record Input(Channel channel, double gaugeFactor, Settings settings) {}

    private record Term(int channel, int source, double factor, double reference) {}

    private final List<Term> terms = new ArrayList<>();

    /** Notes any mistake in the inputs' own settings. */
    public Compensation(List<Input> inputs) {
        List<String> names =
                inputs.stream().map(input -> input.channel().name()).toList();
        for (int i = 0; i < inputs.size(); i++) {
            Input input = inputs.get(i);
            Settings settings = input.settings();
            if (input.channel().quantity() != Quantity.MICROSTRAIN || !settings.has(KEY)) {
                continue;
            }
            String name = settings.text(KEY);
            int source = names.indexOf(name);
            if (source < 0) {
                settings.problem(KEY, "this instrument has no channel '" + name + "'; " + Spelling.hint(name, names));
            } else if (inputs.get(source).channel().quantity() == Quantity.CELSIUS) {
                double uePerC = settings.number("thermal_ue_per_c", -200, 200);
                terms.add(new Term(i, source, uePerC, settings.number("reference_c", -80, 150, USUAL_REFERENCE_C)));
            } else if (inputs.get(source).settings().has(KEY)) {
                settings.problem(KEY, "'" + name + "' is itself compensated; name an unloaded gauge or a temperature");
            } else {
                terms.add(new Term(i, source, inputs.get(source).gaugeFactor() / input.gaugeFactor(), 0));
            }
        }
    }

    /** The channels that others are compensated by, in an instrument's list of {@code channels}. */
    public static List<String> sources(Settings instrument) {
        return instrument.fresh().sections("channels").stream()
                .filter(channel -> channel.has(KEY))
                .map(channel -> channel.text(KEY))
                .distinct()
                .toList();
    }

    /** Corrects a scan in place. Without its compensating reading a strain is unknown, unless it is saturated. */
    public void apply(double[] values) {
        for (Term term : terms) {
            double source = values[term.source()];
            if (Double.isFinite(values[term.channel()])) {
                values[term.channel()] -=
                        Double.isFinite(source) ? term.factor() * (source - term.reference()) : Double.NaN;
            }
        }
    }
}
