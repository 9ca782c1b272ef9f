package hmsice.campaign;

import hmsice.api.cli.Output;
import java.util.ArrayList;
import java.util.List;

/** What a trial has to say, as it goes. */
final class Findings {
    private final List<String> notes = new ArrayList<>();
    private final List<String> failures = new ArrayList<>();

    void note(String text) {
        notes.add(text);
    }

    void require(boolean met, String failure) {
        if (!met) {
            failures.add(failure);
        }
    }

    Verdict outcome(String trial, Tally tally) {
        return new Verdict(trial, tally, List.copyOf(notes), List.copyOf(failures));
    }

    /** NaN if there are no values. */
    static double quantile(List<Double> values, double share) {
        return values.stream()
                .sorted()
                .skip(Math.max(0, Math.round(share * (values.size() - 1))))
                .findFirst()
                .orElse(Double.NaN);
    }

    static String medianAndWorst(List<Double> seconds) {
        return "median %s s, worst %s s, of %d"
                .formatted(
                        Output.number(quantile(seconds, 0.5), 2),
                        Output.number(quantile(seconds, 1), 2),
                        seconds.size());
    }
}
