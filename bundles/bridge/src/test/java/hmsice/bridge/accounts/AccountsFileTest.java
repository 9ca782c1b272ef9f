package hmsice.bridge.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hmsice.api.journal.JournalEntry;
import hmsice.api.web.Role;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AccountsFileTest {
    private static final Instant NOW = Instant.parse("2027-01-31T12:00:00Z");

    @TempDir
    Path home;

    private AccountsFile file() {
        return new AccountsFile(home, InstantSource.fixed(NOW));
    }

    @Test
    void theHashIsPbkdf2AsRfc7914GivesIt() {
        PasswordHash published = new PasswordHash(
                "PBKDF2WithHmacSHA256", 1, "salt", "55ac046e56e3089fec1691c22544b605f94185216dde0465e68b9d57c20dacbc");
        assertThat(published.matches("passwd")).isTrue();
        assertThat(published.matches("ｐａｓｓｗｄ")).as("typed full-width").isTrue();
        assertThat(published.matches("Passwd")).isFalse();
        assertThat(published.matches("")).isFalse();
    }

    @Test
    void initGivesEachRoleAPasswordThatIsShownOnceAndNeverStored() throws IOException {
        List<String> notes = new FirstAccounts().prepare(home, false);
        List<String> passwords = notes.subList(1, 4).stream()
                .map(line -> line.substring(line.lastIndexOf(' ') + 1))
                .toList();
        Path stored = home.resolve("state/accounts.json");

        assertThat(passwords).doesNotHaveDuplicates().allMatch(password -> password.length() == 19);
        assertThat(file().read().accounts()).extracting(Roster.Account::role).containsExactly(Role.values());
        PasswordHash owners = AccountsFile.existing(file().read(), " Owner ").password();
        assertThat(owners.matches(passwords.get(2))).isTrue();
        assertThat(owners.iterations()).isGreaterThanOrEqualTo(600_000);
        assertThat(Files.readString(stored)).doesNotContain(passwords);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(stored)))
                .isEqualTo("rw-------");
        assertThat(new FirstAccounts().prepare(home, false)).isEmpty();
        assertThatThrownBy(() -> file().remove("owner", "test")).hasMessageContaining("last owner");
        assertThatThrownBy(() -> file().remove("onwer", "test")).hasMessageContaining("did you mean 'owner'?");
    }

    @Test
    void aPairingKeepsNoTokenAndEveryChangeWaitsForTheJournal() throws IOException {
        String token = file().pair("左舷 wing", "mate");
        assertThat(Files.readString(home.resolve("state/accounts.json"))).doesNotContain(token);
        file().revoke(file().read().displays().get(0).id(), "chief");

        List<JournalEntry> changes = file().read().unjournalled();
        assertThat(changes)
                .extracting(entry -> entry.kind() + " " + entry.who() + " " + entry.time())
                .containsExactly("display-paired mate " + NOW, "display-revoked chief " + NOW);
        file().journalled(changes.subList(0, 1));
        assertThat(file().read().unjournalled()).containsExactly(changes.get(1));
        assertThat(file().read().displays()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "two words", "display:Bridge", "System", "<b>", "a/b"})
    void namesThatCouldPassForSomethingElseInTheJournalAreRefused(String name) {
        assertThatThrownBy(() -> file().add(name, Role.BRIDGE, "long enough", "test"))
                .hasMessageContaining("account's name");
    }

    @Test
    void aShortPasswordIsRefused() {
        assertThatThrownBy(() -> file().add("mate", Role.BRIDGE, "123456789", "test"))
                .hasMessageContaining("10 to 256");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{\"format\":1,\"da", "{\"format\":1,\"data\":{}}"})
    void aDamagedFileIsNamedAndLeftAlone(String content) throws IOException {
        Path stored =
                Files.writeString(Files.createDirectories(home.resolve("state")).resolve("accounts.json"), content);
        assertThatThrownBy(() -> file().pair("Bridge", "mate")).hasMessageContainingAll("accounts.json", "damaged");
        assertThat(stored).hasContent(content);
    }

    @Test
    void theSpareOfADamagedFileHasItsLatestChange() throws IOException {
        file().pair("Port wing", "mate");
        file().revoke(file().read().displays().get(0).id(), "mate");
        file().pair("Bridge", "mate");
        Files.write(home.resolve("state/accounts.json"), new byte[100]);
        assertThat(file().read().displays()).extracting(each -> each.name()).containsExactly("Bridge");
        file().pair("Chart room", "mate");
        assertThat(file().read().displays()).hasSize(2);
        assertThat(home.resolve("state")).isDirectoryContaining("glob:**accounts.json.damaged-*");
    }
}
