package hmsice.cli;

import hmsice.api.BadInputException;
import hmsice.api.cli.CliCommand;
import hmsice.api.cli.Output;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.Comparator;
import java.util.function.BooleanSupplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The launcher's way in: gathers the commands that bundles offer, and runs one. */
@Component(service = ToIntFunction.class, property = "hmsice.entry=true")
public final class CommandLineEntry implements ToIntFunction<String[]>, BooleanSupplier {
    private static final int BAD_INPUT = 2;
    private static final int INTERNAL_ERROR = 70;

    private final BundleContext context;
    private volatile @Nullable Thread serving;

    @Activate
    public CommandLineEntry(BundleContext context) {
        this.context = context;
    }

    @Override
    public int applyAsInt(String[] arguments) {
        try {
            CommandLine root = commandLine();
            CliCommand named = named(root, arguments);
            if (named == null || named.usesPlugins()) {
                Distribution.start(context, "plugins");
                root = commandLine();
                named = named(root, arguments);
            }
            if (named != null && named.serves()) {
                serving = Thread.currentThread();
            }
            return root.execute(arguments.length == 0 ? new String[] {"--help"} : arguments);
        } catch (IOException e) {
            return report(e);
        }
    }

    /** Asks a serving command to stop, and says whether there is one to wait for. */
    @Override
    public boolean getAsBoolean() {
        Thread thread = serving;
        if (thread != null) {
            thread.interrupt();
        }
        return thread != null;
    }

    private static @Nullable CliCommand named(CommandLine root, String[] arguments) {
        CommandLine command =
                arguments.length == 0 ? null : root.getSubcommands().get(arguments[0]);
        return command == null ? null : command.<CliCommand>getCommand();
    }

    private CommandLine commandLine() {
        CommandSpec spec = CommandSpec.create()
                .name("hms-ice")
                .version("HMS-ICE " + context.getBundle().getVersion())
                .mixinStandardHelpOptions(true);
        spec.usageMessage().description("Hull monitoring and decision support for ships in ice.");
        CommandLine root = new CommandLine(spec);
        Services.all(context, CliCommand.class).stream()
                .map(CommandLine::new)
                .sorted(Comparator.comparing(CommandLine::getCommandName))
                .forEach(command -> root.addSubcommand(withHelp(command)));
        return root.setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure));
    }

    private static CommandLine withHelp(CommandLine command) {
        command.getCommandSpec()
                .addOption(OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .description("Show this help.")
                        .build());
        command.getSubcommands().values().stream().distinct().forEach(CommandLineEntry::withHelp);
        return command;
    }

    private static int report(Exception failure) {
        Throwable cause = failure instanceof UncheckedIOException unchecked ? unchecked.getCause() : failure;
        if (cause instanceof BadInputException badInput) {
            badInput.problems().forEach(problem -> System.err.println("hms-ice: " + Output.printable(problem)));
            return BAD_INPUT;
        }
        if (cause instanceof IOException io) {
            System.err.println("hms-ice: " + Output.printable(describe(io)));
            return BAD_INPUT;
        }
        System.err.println("hms-ice: internal error; please report it with these lines.");
        failure.printStackTrace(System.err);
        return INTERNAL_ERROR;
    }

    private static String describe(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return failure.getMessage() + ": no such file or folder; check the path";
        }
        if (failure instanceof AccessDeniedException) {
            return failure.getMessage() + ": permission denied; run as its owner, or change its permissions";
        }
        if (failure instanceof FileAlreadyExistsException) {
            return failure.getMessage() + ": a file of that name is in the way; choose another path";
        }
        return String.valueOf(failure.getMessage());
    }
}
