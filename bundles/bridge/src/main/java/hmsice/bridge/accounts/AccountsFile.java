package hmsice.bridge.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JacksonException;
import hmsice.api.BadInputException;
import hmsice.api.Sha256;
import hmsice.api.Spelling;
import hmsice.api.StateFile;
import hmsice.api.journal.JournalEntry;
import hmsice.api.web.Role;
import hmsice.bridge.accounts.Roster.Account;
import hmsice.bridge.accounts.Roster.PairedDisplay;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Changes a home's accounts and paired displays. The command and the running system may both do so at once. */
final class AccountsFile {
    private static final Logger LOG = LoggerFactory.getLogger(AccountsFile.class);
    private static final Pattern ACCOUNT_NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._-]{0,39}");
    private static final Pattern DISPLAY_NAME = Pattern.compile("\\P{C}{1,40}");
    private static final int MOST_ENTRIES = 200;
    /** A file lock keeps other processes out, but not other threads. */
    private static final Object IN_PROCESS = new Object();

    private final StateFile<Roster> file;
    /** Without the accounts no display could show an alarm, so they are kept twice. */
    private final StateFile<Roster> spare;

    private final InstantSource clock;

    AccountsFile(Path home, InstantSource clock) {
        this.file = new StateFile<>(home.resolve("state").resolve("accounts.json"), 1, Roster.class);
        this.spare = new StateFile<>(file.path().resolveSibling("accounts-spare.json"), 1, Roster.class);
        this.clock = clock;
    }

    Roster read() throws IOException {
        try {
            return file.read().orElseGet(Roster::empty);
        } catch (JacksonException e) {
            return readSpare()
                    .orElseThrow(() -> new IOException(
                            file.path() + " is damaged. Restore it from a backup, or move it away and run init"
                                    + " for new passwords; displays must then be paired again.",
                            e));
        }
    }

    private Optional<Roster> readSpare() {
        try {
            return spare.read();
        } catch (IOException damagedToo) {
            return Optional.empty();
        }
    }

    private void write(Roster roster) throws IOException {
        try {
            Optional<Roster> unused = file.read();
        } catch (JacksonException damaged) {
            LOG.error("{} is damaged, and is made again from its spare copy", file.path());
            Files.copy(file.path(), file.path().resolveSibling("accounts.json.damaged-" + clock.millis()));
            file.write(read());
        }
        // A spare that lagged behind could bring back a revoked login.
        Files.deleteIfExists(spare.path());
        file.write(roster);
        try {
            spare.write(roster);
        } catch (IOException e) {
            LOG.warn("The accounts have no spare copy: {}", e.toString());
        }
    }

    /** Makes the file if there is none, which fixes the home's id. */
    void create() throws IOException {
        change(roster -> roster);
    }

    void add(String name, Role role, String password, String who) throws IOException {
        if (!ACCOUNT_NAME.matcher(name).matches() || name.equalsIgnoreCase(JournalEntry.SYSTEM)) {
            throw new BadInputException("An account's name is 1 to 40 letters, digits, dots, hyphens or underscores,"
                    + " and is not '" + JournalEntry.SYSTEM + "'.");
        }
        Account added = new Account(name, role, PasswordHash.of(password));
        change(roster -> {
            if (roster.account(name).isPresent()) {
                throw new BadInputException("There is already an account '" + name + "'; set its password instead.");
            }
            return roster.withAccounts(with(roster.accounts(), added), entry("account-added", who, added.listed()));
        });
    }

    void setPassword(String name, String password, String who) throws IOException {
        PasswordHash hash = PasswordHash.of(password);
        change(roster -> {
            Account old = existing(roster, name);
            Account changed = new Account(old.name(), old.role(), hash);
            return roster.withAccounts(
                    roster.accounts().stream().map(each -> each.equals(old) ? changed : each),
                    entry("password-set", who, old.listed()));
        });
    }

    void remove(String name, String who) throws IOException {
        change(roster -> {
            Account removed = existing(roster, name);
            List<Account> rest = roster.accounts().stream()
                    .filter(each -> !each.equals(removed))
                    .toList();
            if (removed.role() == Role.OWNER && rest.stream().noneMatch(each -> each.role() == Role.OWNER)) {
                throw new BadInputException("'" + removed.name() + "' is the last owner; add another one first.");
            }
            return roster.withAccounts(rest.stream(), entry("account-removed", who, removed.listed()));
        });
    }

    /** Returns the display's token, of which only a digest is kept. */
    String pair(String name, String who) throws IOException {
        if (!DISPLAY_NAME.matcher(name).matches()) {
            throw new BadInputException("A display's name is 1 to 40 characters, such as 'Port wing'.");
        }
        String token = Secrets.token();
        PairedDisplay paired =
                new PairedDisplay(Secrets.id(), name, who, clock.instant(), Sha256.of(token.getBytes(UTF_8)));
        change(roster ->
                roster.withDisplays(with(roster.displays(), paired), entry("display-paired", who, paired.listed())));
        return token;
    }

    void revoke(String id, String who) throws IOException {
        change(roster -> {
            PairedDisplay revoked = roster.displays().stream()
                    .filter(each -> each.id().equalsIgnoreCase(id))
                    .findFirst()
                    .orElseThrow(() ->
                            new BadInputException("No paired display has the id '" + id + "'; see 'account list'."));
            return roster.withDisplays(
                    roster.displays().stream().filter(each -> !each.equals(revoked)),
                    entry("display-revoked", who, revoked.listed()));
        });
    }

    void journalled(List<JournalEntry> entries) throws IOException {
        change(roster -> roster.journalled(entries));
    }

    static Account existing(Roster roster, String name) {
        List<String> names = roster.accounts().stream().map(Account::name).toList();
        return roster.account(name)
                .orElseThrow(() -> new BadInputException("There is no account '" + name + "'; "
                        + (names.isEmpty() ? "add it" : Spelling.hint(name, names))));
    }

    private static <T> Stream<T> with(List<T> entries, T added) {
        if (entries.size() >= MOST_ENTRIES) {
            throw new BadInputException("There are " + MOST_ENTRIES + " already; remove those no longer used.");
        }
        return Stream.concat(entries.stream(), Stream.of(added));
    }

    private JournalEntry entry(String kind, String who, Object data) {
        return JournalEntry.of(clock.instant(), kind, who, data);
    }

    private void change(UnaryOperator<Roster> how) throws IOException {
        Path lock = Files.createDirectories(file.path().resolveSibling("")).resolve("accounts.lock");
        synchronized (IN_PROCESS) {
            try (FileChannel channel = FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                    FileLock unused = channel.lock()) {
                write(how.apply(read()));
            }
        }
    }
}
