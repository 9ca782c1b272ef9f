package hmsice.api;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Suggests what a mistyped name was meant to be. */
public final class Spelling {
    private static final int LONGEST_COMPARED = 64;
    private static final int MOST_LISTED = 50;

    private Spelling() {}

    /** "did you mean 'x'?" when one is close, else the list of choices. */
    public static String hint(String typed, Collection<String> choices) {
        return nearest(typed, choices)
                .map(choice -> "did you mean '" + choice + "'?")
                .orElseGet(() -> choices.isEmpty()
                        ? "remove it"
                        : "use one of "
                                + choices.stream()
                                        .limit(MOST_LISTED)
                                        .collect(Collectors.joining(
                                                ", ", "", choices.size() > MOST_LISTED ? ", …" : "")));
    }

    public static Optional<String> nearest(String typed, Collection<String> choices) {
        String word =
                typed.substring(0, Math.min(typed.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
        ToIntFunction<String> distance = choice -> editDistance(word, choice.toLowerCase(Locale.ROOT));
        return choices.stream()
                .filter(choice -> choice.length() <= 2 * LONGEST_COMPARED)
                .filter(choice -> distance.applyAsInt(choice) <= Math.max(2, choice.length() / 2))
                .min(Comparator.comparingInt(distance));
    }

    private static int editDistance(String from, String to) {
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 1; i <= from.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= to.length(); j++) {
                int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[to.length()];
    }
}
