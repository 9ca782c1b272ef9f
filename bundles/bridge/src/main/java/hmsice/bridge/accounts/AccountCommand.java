package hmsice.bridge.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;

import hmsice.api.BadInputException;
import hmsice.api.cli.CliCommand;
import hmsice.api.cli.Output;
import hmsice.api.web.Role;
import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hms-ice account}. It needs the right to write the home, not a password, so it also resets a lost one. */
@Component(scope = ServiceScope.PROTOTYPE)
@Command(name = "account", description = "Manage accounts and paired displays, whether or not the home is running.")
public final class AccountCommand implements CliCommand {
    /** The options of every subcommand. */
    static final class InHome {
        @Option(names = "--home", required = true, paramLabel = "DIR", description = "A folder prepared by init.")
        private Path folder;

        @Mixin
        private Output output;

        AccountsFile file() {
            if (Files.notExists(folder.resolve("ship.yaml"))) {
                throw new BadInputException("%s is not a home. Prepare it with: hms-ice init %1$s".formatted(folder));
            }
            return new AccountsFile(folder, InstantSource.system());
        }
    }

    /** Where a new password comes from. It is never an argument, which other users of the machine could read. */
    static final class NewPassword {
        @Option(
                names = "--password-stdin",
                description = "Read the password from standard input. Without this it is"
                        + " asked for, or with no terminal a random one is made and shown.")
        private boolean fromInput;

        private @Nullable String generated;

        String read() throws IOException {
            if (fromInput) {
                return Objects.requireNonNullElse(
                        new BufferedReader(new InputStreamReader(System.in, UTF_8)).readLine(), "");
            }
            String typed = ask("New password (empty for a random one): ");
            if (typed.isEmpty()) {
                generated = Secrets.password();
                return generated;
            }
            if (!typed.equals(ask("Again: "))) {
                throw new BadInputException("The two passwords differ; nothing was changed.");
            }
            return typed;
        }

        @SuppressWarnings("SystemConsoleNull") // Where a console is not a terminal, its input ends and gives null too.
        private static String ask(String prompt) {
            Console terminal = System.console();
            char[] typed = terminal == null ? null : terminal.readPassword("%s", prompt);
            return typed == null ? "" : new String(typed);
        }

        void report(String account, Output output) {
            String shown = generated;
            output.print(
                    shown == null ? Map.of("account", account) : Map.of("account", account, "password", shown),
                    () -> output.line("The password of " + account
                            + (shown == null ? " is set." : ", shown only once: " + shown)));
        }
    }

    /** For the journal: the user of the operating system. */
    static String who() {
        return "shell:" + System.getProperty("user.name");
    }

    @Override
    public Integer call() {
        throw new BadInputException("account needs one of list, add, password, remove or revoke; see account --help");
    }

    @Command(description = "List the accounts and the paired displays.")
    void list(@Mixin InHome home) throws IOException {
        Roster roster = home.file().read();
        home.output.print(Map.of("accounts", roster.listedAccounts(), "displays", roster.listedDisplays()), () -> {
            home.output.table(
                    List.of("Account", "Role"),
                    roster.accounts().stream()
                            .map(each -> List.of(each.name(), each.role().key()))
                            .toList());
            home.output.line("");
            home.output.table(
                    List.of("Display", "Name", "Paired by", "At"),
                    roster.displays().stream()
                            .map(each -> List.of(
                                    each.id(),
                                    each.name(),
                                    each.pairedBy(),
                                    each.pairedAt().toString()))
                            .toList());
        });
    }

    @Command(description = "Add an account.")
    void add(
            @Parameters(paramLabel = "NAME", description = "The name that the journal will show.") String name,
            @Option(
                            names = "--role",
                            required = true,
                            paramLabel = "ROLE",
                            description = "bridge, technician or owner.")
                    Role role,
            @Mixin NewPassword password,
            @Mixin InHome home)
            throws IOException {
        home.file().add(name, role, password.read(), who());
        password.report(name, home.output);
    }

    @Command(description = "Set or reset a password. It signs the account out; paired displays stay paired.")
    void password(
            @Parameters(paramLabel = "NAME", description = "The account.") String name,
            @Mixin NewPassword password,
            @Mixin InHome home)
            throws IOException {
        AccountsFile file = home.file();
        String account = AccountsFile.existing(file.read(), name).name();
        file.setPassword(account, password.read(), who());
        password.report(account, home.output);
    }

    @Command(description = "Remove an account.")
    void remove(@Parameters(paramLabel = "NAME", description = "The account.") String name, @Mixin InHome home)
            throws IOException {
        home.file().remove(name, who());
        list(home);
    }

    @Command(description = "Take a display's pairing away.")
    void revoke(
            @Parameters(paramLabel = "DISPLAY", description = "Its id, as 'account list' shows it.") String id,
            @Mixin InHome home)
            throws IOException {
        home.file().revoke(id, who());
        list(home);
    }
}
