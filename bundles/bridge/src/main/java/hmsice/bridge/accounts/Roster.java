package hmsice.bridge.accounts;

import hmsice.api.journal.JournalEntry;
import hmsice.api.web.Role;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The content of the accounts file.
 *
 * @param homeId names this home's cookies, which a browser would otherwise share between all ports of a host
 * @param unjournalled changes that the running system has yet to copy to the journal
 */
record Roster(String homeId, List<Account> accounts, List<PairedDisplay> displays, List<JournalEntry> unjournalled) {
    record Account(String name, Role role, PasswordHash password) {
        Account {
            Objects.requireNonNull(name, "name");
            Objects.requireNonNull(role, "role");
            Objects.requireNonNull(password, "password");
        }

        Listed listed() {
            return new Listed(name, role);
        }
    }

    record PairedDisplay(String id, String name, String pairedBy, Instant pairedAt, String tokenSha256) {
        PairedDisplay {
            Objects.requireNonNull(id, "id");
            Objects.requireNonNull(name, "name");
            Objects.requireNonNull(tokenSha256, "tokenSha256");
        }

        ListedDisplay listed() {
            return new ListedDisplay(id, name, pairedBy, pairedAt);
        }
    }

    /** These two hold no secret, so they may be shown and journalled. */
    record Listed(String name, Role role) {}

    record ListedDisplay(String id, String name, String pairedBy, Instant pairedAt) {}

    Roster {
        Objects.requireNonNull(homeId);
        accounts = List.copyOf(accounts);
        displays = List.copyOf(displays);
        unjournalled = List.copyOf(unjournalled);
    }

    static Roster empty() {
        return new Roster(Secrets.id(), List.of(), List.of(), List.of());
    }

    Optional<Account> account(String name) {
        return accounts.stream()
                .filter(account -> account.name().equalsIgnoreCase(name.strip()))
                .findFirst();
    }

    List<Listed> listedAccounts() {
        return accounts.stream().map(Account::listed).toList();
    }

    List<ListedDisplay> listedDisplays() {
        return displays.stream().map(PairedDisplay::listed).toList();
    }

    Roster withAccounts(Stream<Account> changed, JournalEntry change) {
        return new Roster(homeId, changed.toList(), displays, noting(change));
    }

    Roster withDisplays(Stream<PairedDisplay> changed, JournalEntry change) {
        return new Roster(homeId, accounts, changed.toList(), noting(change));
    }

    Roster journalled(List<JournalEntry> changes) {
        return new Roster(
                homeId,
                accounts,
                displays,
                unjournalled.stream().filter(each -> !changes.contains(each)).toList());
    }

    private List<JournalEntry> noting(JournalEntry change) {
        return Stream.concat(unjournalled.stream(), Stream.of(change)).toList();
    }
}
