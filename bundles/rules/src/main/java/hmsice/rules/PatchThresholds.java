package hmsice.rules;

import hmsice.api.Text;
import hmsice.api.ship.Gauge;
import hmsice.api.ship.Member;
import hmsice.api.ship.Region;
import hmsice.rules.design.DesignLoads;
import hmsice.rules.design.Patch;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Table 2.7.4 for a point whose load height b is left to the design load patch of IACS UR I2. */
public final class PatchThresholds {
    private static final Text BOW = new Text(
            "b is the height of the IACS UR I2 load patch at the bow, from the ship file's hull section.",
            "b 取 IACS UR I2 首部载荷板高度，由船舶文件 hull 一节算得。");
    private static final Text ELSEWHERE = new Text(
            "b is the height of the IACS UR I2 load patch outside the bow, from the ship file's displacement. That"
                    + " formula was checked against one second-hand source only: confirm it, or give load_height_m.",
            "b 取 IACS UR I2 非首部载荷板高度，由船舶文件中的排水量算得。该公式仅经一份二手资料核对：请予确认，或直接给出 load_height_m。");
    private static final Text SHOULDER = new Text(
            "A shoulder may lie under either load patch, so the one that gives the lower threshold is taken.",
            "肩部可能适用两种载荷板中的任一种，取阈值较低者。");

    private PatchThresholds() {}

    /** As {@link Thresholds#derive}; a load height that is given always wins. */
    public static Derivation derive(
            DesignLoads loads, Region region, Member member, Gauge gauge, Map<Scantling, Double> given) {
        Derivation plain = Thresholds.derive(loads.iceClass(), member, gauge, given);
        if (!(plain instanceof Derivation.Lacking lacking && lacking.missing().contains(Scantling.LOAD_HEIGHT_M))) {
            return plain;
        }
        BiFunction<@Nullable Patch, Text, Derivation> under = (patch, source) -> {
            if (patch == null) {
                return plain;
            }
            Map<Scantling, Double> filled = new HashMap<>(given);
            filled.put(Scantling.LOAD_HEIGHT_M, patch.heightM());
            return noted(Thresholds.derive(loads.iceClass(), member, gauge, filled), source);
        };
        Derivation bow = under.apply(loads.bow(), BOW);
        Derivation elsewhere = under.apply(loads.elsewhere(), ELSEWHERE);
        return switch (region) {
            case BOW -> bow;
            case SHOULDER -> noted(lower(bow, elsewhere), SHOULDER);
            case MIDSHIP, QUARTER, STERN -> elsewhere;
        };
    }

    private static Derivation lower(Derivation one, Derivation other) {
        if (one instanceof Derivation.Derived first && other instanceof Derivation.Derived second) {
            return first.threshold().mpa() <= second.threshold().mpa() ? one : other;
        }
        return one instanceof Derivation.Derived ? other : one;
    }

    private static Derivation noted(Derivation derivation, Text note) {
        return derivation instanceof Derivation.Derived derived
                ? new Derivation.Derived(Thresholds.noted(derived.threshold(), note))
                : derivation;
    }
}
