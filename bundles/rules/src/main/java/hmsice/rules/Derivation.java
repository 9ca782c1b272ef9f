package hmsice.rules;

import hmsice.api.ship.Threshold;
import java.util.List;

/** What the guide's tables make of a point. */
public sealed interface Derivation {
    record Derived(Threshold threshold) implements Derivation {}

    /** The table's row needs values that were not given. */
    record Lacking(String clause, List<Scantling> missing) implements Derivation {}

    /** The table gives nothing for this point, so the designer must. */
    record Undefined(String reason) implements Derivation {}
}
