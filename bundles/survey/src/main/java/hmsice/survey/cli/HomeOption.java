package hmsice.survey.cli;

import java.nio.file.Path;
import picocli.CommandLine.Option;

/** A picocli mixin: the home whose record is meant. */
final class HomeOption {
    @Option(
            names = "--home",
            required = true,
            paramLabel = "DIR",
            description = "The ship's home. The system may be running or stopped.")
    Path folder;
}
