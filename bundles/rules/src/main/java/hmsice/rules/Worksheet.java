package hmsice.rules;

import hmsice.api.Text;
import hmsice.api.ship.Threshold;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Records the inputs that a formula reads, so that what is shown is what was used. A missing one reads as NaN. */
final class Worksheet {
    private final String clause;
    private final Map<Scantling, Double> given;
    private final Map<String, Double> inputs = new LinkedHashMap<>();
    private final Set<Scantling> missing = new LinkedHashSet<>();
    private final List<Text> notes = new ArrayList<>();

    Worksheet(String clause, Map<Scantling, Double> given) {
        this.clause = clause;
        this.given = given;
    }

    double read(Scantling scantling) {
        Double value = given.get(scantling);
        if (value == null) {
            missing.add(scantling);
            return Double.NaN;
        }
        return show(scantling.symbol(), value);
    }

    boolean has(Scantling scantling) {
        return given.containsKey(scantling);
    }

    double show(String symbol, double value) {
        inputs.put(symbol, value);
        return value;
    }

    void note(Text note) {
        notes.add(note);
    }

    Derivation result(String formula, double mpa) {
        if (!missing.isEmpty()) {
            return new Derivation.Lacking(clause, List.copyOf(missing));
        }
        if (!(mpa > 0 && Double.isFinite(mpa))) {
            return undefined("gives no positive stress by " + formula + " with " + inputs);
        }
        return new Derivation.Derived(
                new Threshold(mpa, clause, formula, Collections.unmodifiableMap(inputs), List.copyOf(notes)));
    }

    Derivation undefined(String why) {
        return new Derivation.Undefined("table " + clause + " " + why);
    }
}
