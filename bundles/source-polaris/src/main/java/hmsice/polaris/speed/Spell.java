package hmsice.polaris.speed;

import hmsice.api.ice.Ice;
import hmsice.api.ice.Stage;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Ten seconds under way in one kind of ice, with every part of the hull watched.
 *
 * @param ice from {@link #kindOf}
 * @param peak the index of the greatest impact anywhere on the hull; 0 if there was none
 */
public record Spell(String ice, double speedKn, double peak) {
    public static final int SECONDS = 10;

    /** Like ice has the same thickest stage, WMO class of concentration and features. Empty where those are unknown. */
    public static Optional<String> kindOf(Ice ice) {
        int tenths = ice.total().high();
        String pack = tenths >= 9 ? "very-close" : tenths >= 7 ? "close" : tenths >= 4 ? "open" : "very-open";
        String features = ice.features().stream()
                .map(feature -> " " + feature.key())
                .sorted()
                .collect(Collectors.joining());
        return ice.thickest().filter(stage -> stage != Stage.UNKNOWN).map(stage -> stage.key() + " " + pack + features);
    }
}
