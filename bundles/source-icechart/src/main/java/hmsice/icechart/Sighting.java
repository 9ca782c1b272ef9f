package hmsice.icechart;

import hmsice.api.BadInputException;
import hmsice.api.ice.Ice;
import hmsice.api.ice.IceFeature;
import hmsice.api.ice.Stage;
import hmsice.api.ice.Tenths;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The ice as the crew enters it.
 *
 * @param partials none for ice-free water
 * @param thicknessM of the thickest level ice, if they know it
 * @param minutes how long it overrides the chart; the ship's setting if absent
 */
record Sighting(
        @Nullable List<Part> partials,
        @Nullable List<IceFeature> features,
        @Nullable Double thicknessM,
        @Nullable Integer minutes) {
    private static final double THICKEST_M = 10;

    record Part(@Nullable Stage stage, double tenths) {}

    Ice ice() {
        if (partials == null) {
            throw new BadInputException(
                    "partials is missing; list each stage and its tenths, or none for ice-free water");
        }
        List<Ice.Partial> seen = partials.stream().map(Sighting::partial).toList();
        int total = seen.stream().mapToInt(partial -> partial.tenths().high()).sum();
        if (total > Tenths.ALL) {
            throw new BadInputException("The ice adds up to " + total + " tenths; the most is 10.");
        }
        List<IceFeature> marks = features == null
                ? List.of()
                : features.stream().filter(Objects::nonNull).distinct().sorted().toList();
        Ice.Cover cover = total == 0 ? Ice.Cover.ICE_FREE : Ice.Cover.ICE;
        double thickness = thicknessM == null || total == 0 ? Double.NaN : thicknessM;
        Ice ice = new Ice(cover, Tenths.exactly(total), seen, null, marks, thickness, Map.of());
        ice.thickest().ifPresent(stage -> requireFits(stage, thickness));
        return ice;
    }

    Duration life(Duration usual) {
        if (minutes != null && (minutes < 1 || minutes > IceSettings.LONGEST_OBSERVATION_MINUTES)) {
            throw new BadInputException("minutes must be from 1 to " + IceSettings.LONGEST_OBSERVATION_MINUTES);
        }
        return minutes == null ? usual : Duration.ofMinutes(minutes);
    }

    private static Ice.Partial partial(@Nullable Part part) {
        Stage stage = part == null ? null : part.stage();
        if (part == null
                || stage == null
                || part.tenths() != Math.rint(part.tenths())
                || part.tenths() < 1
                || part.tenths() > Tenths.ALL) {
            throw new BadInputException("Each of partials needs a stage, and a whole number of tenths from 1 to 10.");
        }
        return new Ice.Partial(stage, Tenths.exactly((int) part.tenths()));
    }

    /** A slip here would lower the risk index's caution, so the figure must suit the stage. */
    private static void requireFits(Stage stage, double thicknessM) {
        boolean open = stage.isOld() || stage == Stage.THICK_FIRST_YEAR || stage == Stage.UNKNOWN;
        if (thicknessM <= 0 || thicknessM < stage.thinnestM() || thicknessM > (open ? THICKEST_M : stage.thickestM())) {
            throw new BadInputException("A thickness of " + thicknessM + " m does not suit "
                    + stage.label().en() + "; change one of them.");
        }
    }
}
