package hmsice.bridge.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;

import hmsice.api.Sha256;
import hmsice.api.Text;
import hmsice.api.Threads;
import hmsice.api.bus.Bus;
import hmsice.api.bus.Topics;
import hmsice.api.journal.Journal;
import hmsice.api.journal.JournalEntry;
import hmsice.api.platform.Home;
import hmsice.api.web.Role;
import hmsice.bridge.Refusal;
import hmsice.bridge.accounts.Roster.Account;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The running home's accounts. It follows the file, and answers from memory so that a failing disk locks nobody out. */
@Component(service = Accounts.class, immediate = true)
public final class Accounts {
    private static final Logger LOG = LoggerFactory.getLogger(Accounts.class);
    public static final Duration LOGIN_LIFE = Duration.ofHours(12);
    private static final Duration FOLLOW_PERIOD = Duration.ofSeconds(1);
    private static final int MOST_LOGINS = 1_000;
    private static final int MOST_WAITING_CHECKS = 8;
    private static final Text WRONG = new Text("Wrong account or password.", "账户或密码错误。");
    private static final Text WAIT = new Text("Too many tries. Wait %d s.", "尝试次数过多，请等待 %d 秒。");

    /** With no account it is a demo visitor's. */
    private record Login(Caller caller, @Nullable Account account, Instant ends) {}

    /** Who gave a password, and whether their account still has that password. */
    public record Proof(Caller caller, BooleanSupplier stands) {}

    /** A change to the file. */
    interface Change {
        void make(AccountsFile file) throws IOException;
    }

    private final AccountsFile file;
    private final InstantSource clock;
    private final Bus bus;
    private final Guesses guesses;
    private final Map<String, Login> logins = new ConcurrentHashMap<>();
    private final Semaphore waitingChecks = new Semaphore(MOST_WAITING_CHECKS);
    private final Object hashing = new Object();
    private final ScheduledExecutorService follower;
    private volatile Roster roster = Roster.empty();
    private boolean unreadable;
    private List<JournalEntry> appended = List.of();
    private CompletableFuture<Void> journalling = CompletableFuture.completedFuture(null);

    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    private volatile @Nullable Journal journal;

    @Activate
    public Accounts(@Reference Home home, @Reference InstantSource clock, @Reference Bus bus) {
        this.file = new AccountsFile(home.folder(), clock);
        this.clock = clock;
        this.bus = bus;
        this.guesses = new Guesses(clock);
        reload();
        if (roster.accounts().isEmpty() && !home.launch().demo()) {
            LOG.warn(
                    "Nobody can sign in to the bridge view. Add an account with: hms-ice account add NAME --role owner --home {}",
                    home.folder());
        }
        follower = Threads.repeat("accounts", FOLLOW_PERIOD, this::follow);
    }

    @Deactivate
    void stop() {
        Threads.stop(follower);
    }

    public String homeId() {
        return roster.homeId();
    }

    /** Who has this password. Checks run one at a time, so that guessing cannot starve monitoring of processor time. */
    public Proof check(String name, String password, String address) {
        Account account = verified(name, password, address);
        return new Proof(callerOf(account), () -> roster.accounts().contains(account));
    }

    /** Returns the token of a new login. */
    public String signIn(String name, String password, String address) {
        Account account = verified(name, password, address);
        return open(callerOf(account), account, address);
    }

    /** Returns the token of a login that needed no password. */
    public String signInVisitor(Role role, String address) {
        return open(new Caller("demo-" + role.key(), role, Caller.Via.LOGIN), null, address);
    }

    public void signOut(String token) {
        Login ended = logins.remove(token);
        if (ended != null) {
            note("signed-out", ended.caller().who(), Map.of());
        }
    }

    /** Returns the display's token. */
    public String pair(String displayName, Caller by) throws IOException {
        String token = file.pair(displayName.strip(), by.who());
        reload();
        return token;
    }

    public Optional<Caller> login(String token) {
        return Optional.ofNullable(logins.get(token)).filter(this::stands).map(Login::caller);
    }

    public Optional<Caller> display(String token) {
        String digest = Sha256.of(token.getBytes(UTF_8));
        return roster.displays().stream()
                .filter(each -> digest.equals(each.tokenSha256()))
                .findFirst()
                .map(each -> new Caller("display:" + each.name(), Role.BRIDGE, Caller.Via.DISPLAY));
    }

    Roster roster() {
        return roster;
    }

    void change(Change change) throws IOException {
        change.make(file);
        reload();
    }

    private static Caller callerOf(Account account) {
        return new Caller(account.name(), account.role(), Caller.Via.LOGIN);
    }

    private Account verified(String name, String password, String address) {
        Optional<Account> account = roster.account(name);

        if (!waitingChecks.tryAcquire()) {
            throw new Refusal(429, WAIT.with(1));
        }
        try {
            synchronized (hashing) {
                Duration wait = guesses.waitFor(address, name);
                if (!wait.isZero()) {
                    throw new Refusal(429, WAIT.with(wait.toSeconds() + 1));
                }
                if (account.map(Account::password).orElse(PasswordHash.NOBODY).matches(password)) {
                    guesses.succeeded(address, name);
                    return account.orElseThrow();
                }
                guesses.failed(address, name);
            }
        } finally {
            waitingChecks.release();
        }
        // An unknown name is left out: it is often a password typed in the wrong box.
        String known = account.map(Account::name).orElse("");
        note("sign-in-failed", JournalEntry.SYSTEM, Map.of("account", known, "address", address));
        throw new Refusal(401, WRONG);
    }

    private String open(Caller caller, @Nullable Account account, String address) {
        logins.values().removeIf(login -> !stands(login));
        if (logins.size() >= MOST_LOGINS) {
            logins.values().remove(Collections.min(logins.values(), Comparator.comparing(Login::ends)));
        }
        String token = Secrets.token();
        logins.put(token, new Login(caller, account, clock.instant().plus(LOGIN_LIFE)));
        note("signed-in", caller.who(), Map.of("address", address));
        return token;
    }

    /** A login ends with its time, and when its account is removed or given a new password. */
    private boolean stands(Login login) {
        return clock.instant().isBefore(login.ends())
                && (login.account() == null || roster.accounts().contains(login.account()));
    }

    private void note(String kind, String who, Object data) {
        bus.publish(Topics.JOURNAL, JournalEntry.of(clock.instant(), kind, who, data));
    }

    private synchronized void reload() {
        try {
            roster = file.read();
            unreadable = false;
        } catch (IOException e) {
            if (!unreadable) {
                LOG.error("Going on with the accounts last read: {}", e.getMessage());
            }
            unreadable = true;
        }
    }

    /** An entry leaves the file only once the journal has it on disk, so a crash may repeat one but loses none. */
    private void follow() {
        reload();
        Journal record = journal;
        if (record == null) {
            return;
        }
        if (!appended.isEmpty() && journalling.isDone()) {
            try {
                if (!journalling.isCompletedExceptionally()) {
                    file.journalled(appended);
                }
                appended = List.of();
            } catch (IOException e) {
                LOG.debug("Could not mark changes of accounts as journalled", e);
            }
        } else if (appended.isEmpty()) {
            appended = roster.unjournalled();
            journalling = CompletableFuture.allOf(
                    appended.stream().map(record::append).toArray(CompletableFuture[]::new));
        }
    }
}
