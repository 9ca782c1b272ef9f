package hmsice.api.ship;

import hmsice.api.Text;
import java.util.List;
import java.util.Map;

/**
 * A point's safe stress (1.3.4) and where it comes from.
 *
 * @param clause {@code 1.3.4} for the designer's own value, else the table it was derived by
 * @param inputs the formula's symbols and their values, in reading order
 * @param notes what a reader must know beside the result
 */
public record Threshold(double mpa, String clause, String formula, Map<String, Double> inputs, List<Text> notes) {
    public static Threshold byDesigner(double mpa) {
        return new Threshold(mpa, "1.3.4", "threshold_mpa", Map.of("threshold_mpa", mpa), List.of());
    }
}
