package hmsice.campaign;

import hmsice.api.cli.Output;
import java.util.List;
import java.util.stream.Stream;

/** What came of a trial. It has passed if there are no failures. */
record Verdict(String trial, Tally tally, List<String> notes, List<String> failures) {
    static void print(List<Verdict> outcomes, Output output) {
        output.table(
                List.of(
                        "trial",
                        "overloads",
                        "alarmed",
                        "in gaps",
                        "missed",
                        "blind moments",
                        "median s",
                        "worst s",
                        "result"),
                outcomes.stream().map(Verdict::row).toList());
        for (Verdict outcome : outcomes) {
            outcome.notes.forEach(note -> output.line(outcome.trial + ": " + note));
            outcome.failures.forEach(failure -> output.line(outcome.trial + " FAILED: " + failure));
        }
    }

    private List<String> row() {
        return Stream.of(
                        trial,
                        tally.overloads(),
                        tally.alarmed(),
                        tally.inGaps(),
                        tally.missed(),
                        tally.blindMoments(),
                        Output.number(tally.medianDelayS(), 2),
                        Output.number(tally.worstDelayS(), 2),
                        !failures.isEmpty() ? "failed" : tally.overloads() == 0 ? "skipped" : "passed")
                .map(String::valueOf)
                .toList();
    }
}
