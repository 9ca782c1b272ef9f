package hmsice.planning;

import com.fasterxml.jackson.databind.node.ObjectNode;
import hmsice.api.BadInputException;
import hmsice.api.Json;
import hmsice.api.Text;
import hmsice.api.cli.Output;
import hmsice.api.ice.Ice;
import hmsice.formats.ship.ShipFile;
import hmsice.planning.input.Input;
import hmsice.planning.input.Inputs;
import hmsice.planning.input.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command with an option for each input of its calculation. */
abstract class CalculationCommand<R> implements Callable<Integer> {
    private final Calculation<R> calculation;
    private final Map<Input, OptionSpec> options = new EnumMap<>(Input.class);

    @Option(
            names = "--ship",
            paramLabel = "FILE",
            description = "ship.yaml, or the home that holds it, for what is not given here.")
    private @Nullable Path shipFile;

    @Mixin
    Output output;

    CalculationCommand(Calculation<R> calculation) {
        this.calculation = calculation;
    }

    @Spec
    void addOptions(CommandSpec command) {
        for (Input input : calculation.inputs()) {
            String range = Double.isNaN(input.min())
                    ? ""
                    : ", " + Inputs.plain(input.min()) + " to " + Inputs.plain(input.max());
            OptionSpec option = OptionSpec.builder(flag(input))
                    .type(String.class)
                    .paramLabel("VALUE")
                    .description((input.label().en() + range + " " + input.unit()).strip() + ".")
                    .build();
            options.put(input, option);
            command.addOption(option);
        }
    }

    abstract void print(R result);

    Basis basis() throws IOException {
        return shipFile == null
                ? Basis.NO_SHIP
                : Basis.of(ShipFile.read(Files.isDirectory(shipFile) ? shipFile.resolve(ShipFile.NAME) : shipFile));
    }

    @Override
    public Integer call() throws IOException {
        Basis basis = basis();
        Inputs inputs = calculation.gather(basis, Ice.UNKNOWN, this::entered, input -> Text.untranslated(flag(input)));
        R result;
        try {
            result = calculation.method().apply(inputs, basis);
        } catch (Refusal e) {
            throw new BadInputException(e.reason().en(), e);
        }
        calculation.inputs().stream()
                .filter(input -> inputs.entered(input) && !inputs.used(input))
                .forEach(input -> output.warn(flag(input) + " has no part in this result"));
        List<Inputs.Shown> used =
                inputs.show(calculation.inputs().stream().filter(inputs::used).toList());
        output.print(((ObjectNode) Json.tree(result)).set("inputs", Json.tree(used)), () -> {
            output.table(
                    List.of("input", "value", "unit", "from"),
                    used.stream()
                            .map(each -> List.of(
                                    each.key(),
                                    each.value(),
                                    each.unit(),
                                    each.source().key()))
                            .toList());
            print(result);
        });
        return 0;
    }

    /** The header's cells are joined by " | ". */
    <T> void table(String title, String header, List<T> items, Function<T, List<String>> row) {
        if (!items.isEmpty()) {
            output.line("");
            output.line(title);
            output.table(List.of(header.split(" \\| ")), items.stream().map(row).toList());
        }
    }

    void notes(List<Text> notes) {
        output.line("");
        notes.forEach(note -> output.line(note.en()));
    }

    static List<String> row(String name, int decimals, double... values) {
        return Stream.concat(Stream.of(name), Arrays.stream(values).mapToObj(value -> Output.number(value, decimals)))
                .toList();
    }

    private String entered(Input input) {
        String text = Objects.requireNonNull(options.get(input)).getValue();
        return text == null ? "" : text;
    }

    private static String flag(Input input) {
        return "--" + input.key();
    }
}
