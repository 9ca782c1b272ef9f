package hmsice.api.ice;

import hmsice.api.Keyword;
import hmsice.api.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The ice of one place. Only {@link Cover#ICE_FREE} means that there is none.
 *
 * @param total {@link Tenths#ANY} where it is not known
 * @param partials by stage; their ranges overlap where the source does not say how the total is shared
 * @param trace thicker ice that covers under a tenth
 * @param seenThicknessM the crew's figure for the thickest level ice; NaN without one
 * @param sigrid a chart's own fields, as written
 */
public record Ice(
        Cover cover,
        Tenths total,
        List<Partial> partials,
        @Nullable Stage trace,
        List<IceFeature> features,
        double seenThicknessM,
        Map<String, String> sigrid) {
    public static final Ice UNKNOWN = bare(Cover.UNKNOWN, Map.of());
    public static final Ice OUTSIDE = bare(Cover.OUTSIDE, Map.of());

    public enum Cover implements Keyword {
        ICE,
        ICE_FREE,
        /** Land or an ice shelf. */
        LAND,
        /** No polygon of the chart covers the place. */
        OUTSIDE,
        UNKNOWN
    }

    public record Partial(Stage stage, Tenths tenths) {
        public Partial {
            Objects.requireNonNull(stage, "stage");
            Objects.requireNonNull(tenths, "tenths");
        }
    }

    public Ice {
        Objects.requireNonNull(cover, "cover");
        Objects.requireNonNull(total, "total");
        Objects.requireNonNull(sigrid, "sigrid");
        partials.forEach(Objects::requireNonNull);
        features.forEach(Objects::requireNonNull);
    }

    /** A place with no ice to describe. */
    public static Ice bare(Cover cover, Map<String, String> sigrid) {
        Tenths total = cover == Cover.ICE_FREE ? Tenths.NONE : Tenths.ANY;
        return new Ice(cover, total, List.of(), null, List.of(), Double.NaN, sigrid);
    }

    /** One stage alone. */
    public static Ice of(Stage stage, int tenths, IceFeature... features) {
        Tenths total = Tenths.exactly(tenths);
        List<Partial> partials = List.of(new Partial(stage, total));
        return new Ice(Cover.ICE, total, partials, null, List.of(features), Double.NaN, Map.of());
    }

    /** Whether the concentration is known. The stage may still not be. */
    public boolean known() {
        return cover == Cover.ICE || cover == Cover.ICE_FREE;
    }

    public boolean has(IceFeature feature) {
        return features.contains(feature);
    }

    /** The thickest stage of sea ice, leaving out any trace; {@link Stage#UNKNOWN} if a part has none. */
    public Optional<Stage> thickest() {
        return partials.stream()
                .map(Partial::stage)
                .filter(stage -> stage != Stage.GLACIER)
                .max(Comparator.naturalOrder());
    }

    /** The crew's figure, else the top of the thickest stage's range; 0 when ice free, NaN when not known. */
    public double thicknessM() {
        if (cover == Cover.ICE_FREE) {
            return 0;
        }
        return Double.isNaN(seenThicknessM) ? thickest().map(Stage::thickestM).orElse(Double.NaN) : seenThicknessM;
    }

    /** Such as "7/10 medium first-year". */
    public Text headline() {
        return switch (cover) {
            case ICE ->
                new Text("%s %s", "%s %s")
                        .with(total.label(), thickest().orElse(Stage.GLACIER).label());
            case ICE_FREE -> new Text("ice free", "无冰");
            case LAND -> new Text("land or ice shelf", "陆地或冰架");
            case OUTSIDE -> new Text("outside the chart", "冰图范围之外");
            case UNKNOWN -> new Text("unknown", "未知");
        };
    }

    /** The headline with thickness, trace and features. */
    public Text summary() {
        List<Text> parts = new ArrayList<>(List.of(headline()));
        if (!Double.isNaN(seenThicknessM)) {
            parts.add(new Text("%.2f m", "%.2f m").with(seenThicknessM));
        } else if (thicknessM() > 0) {
            Stage stage = thickest().orElseThrow();
            boolean open = stage.isOld() || stage == Stage.THICK_FIRST_YEAR;
            Text range = open ? new Text("over %s m", "大于 %s m") : Text.untranslated("%s–%s m");
            parts.add(range.with(stage.thinnestM(), stage.thickestM()));
        }
        if (trace != null) {
            parts.add(new Text("trace of %s", "少量%s").with(trace.label()));
        }
        features.stream()
                .filter(feature -> feature != IceFeature.GLACIAL
                        || cover != Cover.ICE
                        || thickest().isPresent())
                .forEach(feature -> parts.add(feature.label()));
        return parts.stream()
                .reduce((a, b) -> new Text("%s, %s", "%s，%s").with(a, b))
                .orElseThrow();
    }
}
