package hmsice.fuzz;

import java.util.Arrays;

/** What Jazzer calls. An input's first byte picks the target. */
public final class Guided {
    private static Trial trial;

    private Guided() {}

    public static void fuzzerInitialize(String[] arguments) {
        trial = new Trial(arguments[0]);
    }

    public static void fuzzerTestOneInput(byte[] input) {
        if (input.length > 0) {
            trial.run(input[0], Arrays.copyOfRange(input, 1, input.length));
        }
    }

    public static void fuzzerTearDown() {
        trial.report();
    }
}
