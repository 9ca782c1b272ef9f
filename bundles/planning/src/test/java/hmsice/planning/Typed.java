package hmsice.planning;

import hmsice.api.Text;
import hmsice.api.ice.Ice;
import hmsice.planning.input.Inputs;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;

/** Runs calculations with no ship, from "key=value" words. */
final class Typed {
    /** The ship of Fan and others, 2019. */
    static final String HULL = "length=118 breadth=21.5 draught=7.5 stem-angle=21 waterline-angle=33 ";

    private Typed() {}

    static Inputs inputs(Calculation<?> calculation, Basis basis, Ice present, String words) {
        Map<String, String> entered = Arrays.stream(words.strip().split(" ", -1))
                .map(word -> word.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1], (first, last) -> last));
        return calculation.gather(
                basis,
                present,
                input -> entered.getOrDefault(input.key(), ""),
                input -> Text.untranslated(input.key()));
    }

    static <R> R run(Calculation<R> calculation, Basis basis, String words) {
        return calculation.method().apply(inputs(calculation, basis, Ice.UNKNOWN, words), basis);
    }

    static <R> R run(Calculation<R> calculation, String words) {
        return run(calculation, Basis.NO_SHIP, words);
    }
}
