package hmsice.bridge.accounts;

import hmsice.api.platform.HomeSetup;
import hmsice.api.web.Role;
import java.io.IOException;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.osgi.service.component.annotations.Component;

/** Gives a new home one account for each role, each with a random password that is shown once. */
@Component
public final class FirstAccounts implements HomeSetup {
    @Override
    public List<String> prepare(Path folder, boolean demo) throws IOException {
        AccountsFile file = new AccountsFile(folder, InstantSource.system());
        file.create();
        if (demo || !file.read().accounts().isEmpty()) {
            return List.of();
        }
        List<String> notes = new ArrayList<>();
        notes.add("Made these accounts. Note their passwords now: they are shown only once.");
        for (Role role : Role.values()) {
            String password = Secrets.password();
            file.add(role.key(), role, password, AccountCommand.who());
            notes.add(String.format(Locale.ROOT, "  %-10s  %s", role.key(), password));
        }
        notes.add("To choose your own: hms-ice account password NAME --home " + folder);
        return notes;
    }
}
