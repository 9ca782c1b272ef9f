package hmsice.base.forecast;

import static java.nio.charset.StandardCharsets.UTF_8;

import hmsice.api.StateFile;
import hmsice.fuzz.Examples;
import hmsice.fuzz.Fixtures;
import hmsice.fuzz.Parts;
import hmsice.fuzz.Scratch;
import hmsice.fuzz.Target;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import picocli.CommandLine;

/** The table of peaks that {@code forecast} reads, and the files that the live forecast keeps. */
public final class ForecastTargets {
    private ForecastTargets() {}

    public static List<Target> all() {
        return List.of(
                new Target("peaks", Target.texts(peaks()), ForecastTargets::command),
                new Target(
                        "forecast-state",
                        IOException.class,
                        scratch -> List.of(Parts.join(
                                Examples.stateFile(History.Minute.class), Examples.stateFile(Scorecard.Memory.class))),
                        ForecastTargets::state));
    }

    private static String peaks() {
        return IntStream.range(0, 40)
                .mapToObj(i -> "P1," + 30 * i + ",0." + (10 + i * 37 % 60) + "\n")
                .collect(Collectors.joining("", "point,t_s,index\n", ""));
    }

    private static void command(byte[] input, Scratch scratch) throws IOException {
        ForecastCommand command = CommandLine.populateCommand(
                new ForecastCommand(), scratch.write("peaks", input).toString());
        PrintStream out = System.out;
        System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
        try {
            command.call();
        } finally {
            System.setOut(out);
        }
    }

    private static void state(byte[] input, Scratch scratch) throws IOException {
        byte[][] parts = Parts.split(input, 2);
        Forecaster forecaster = new Forecaster(Fixtures.ship(scratch));
        History history = forecaster.history();
        new StateFile<>(scratch.write("minute", parts[0]), 1, History.Minute.class)
                .read()
                .ifPresent(history::restore);
        history.watched(new int[] {0}, 10);
        new Scorecard(new StateFile<>(scratch.write("record", parts[1]), 1, Scorecard.Memory.class)
                        .read()
                        .orElseThrow())
                .update(forecaster, Fixtures.NOW);
    }
}
