package hmsice.bridge.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;

import hmsice.fuzz.Examples;
import hmsice.fuzz.Fixtures;
import hmsice.fuzz.Target;
import java.io.IOException;
import java.util.List;

/** The file of accounts and paired displays. */
public final class AccountTargets {
    private AccountTargets() {}

    public static List<Target> all() {
        return List.of(new Target(
                "accounts",
                IOException.class,
                scratch -> List.of(new String(Examples.stateFile(Roster.class), UTF_8)
                        .replace("\"algorithm\":\"P1\"", "\"algorithm\":\"PBKDF2WithHmacSHA256\"")
                        .getBytes(UTF_8)),
                (input, scratch) -> {
                    scratch.write("state/accounts.json", input);
                    Roster roster = new AccountsFile(scratch.folder(), Fixtures.CLOCK).read();
                    // A slow hash is meant to take long, so only cheap ones are tried.
                    roster.account("P1")
                            .map(Roster.Account::password)
                            .filter(hash -> hash.iterations() < 1000)
                            .ifPresent(hash -> Target.require(!hash.matches("a wrong password"), "no way in"));
                }));
    }
}
