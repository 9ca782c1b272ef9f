package hmsice.tests.features;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import hmsice.api.bus.Topics;
import hmsice.api.journal.Journal;
import hmsice.api.journal.JournalEntry;
import hmsice.api.monitor.Alert;
import hmsice.api.monitor.Alerts;
import hmsice.api.platform.Control;
import hmsice.tests.support.InFelix;
import hmsice.tests.support.Product;
import hmsice.tests.support.TestShip;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.awaitility.core.ThrowingRunnable;
import org.junit.Before;

/** Base of the installer's container tests: a home, and a vendor whom it trusts. */
public abstract class WithVendor extends InFelix {
    Path home;
    Vendor vendor;

    @Before
    public void meetTheVendor() throws Exception {
        // Longer than a socket's address can be.
        home = temporary.newFolder("a home with a long name ".repeat(5).strip()).toPath();
        vendor = new Vendor(temporary.newFolder().toPath(), this::command);
        vendor.beTrustedIn(home);
    }

    /** On a restart inside one Felix, the display can be up before the control socket is. */
    @Override
    protected void run(Path folder) {
        super.run(folder);
        eventually(() -> assertThat(folder.resolve("run/control/socket")).exists());
    }

    void runTestShip() throws IOException {
        TestShip.write(home, "instruments:\n  - {id: daq, driver: test}\n");
        run(home);
    }

    void done(String action, Object subject) {
        assertThat(command("feature", action, subject, "--home", home))
                .as(action + " " + subject)
                .isZero();
    }

    /** The reason is taken from the journal, where every refusal must be. */
    void refused(String action, Object subject, String... reason) throws IOException {
        assertThat(command("feature", action, subject, "--home", home))
                .as(action + " " + subject)
                .isEqualTo(2);
        eventually(() -> assertThat(journal("feature-refused"))
                .last()
                .satisfies(entry ->
                        assertThat(entry.data().at("/message/en").asText()).contains(reason)));
    }

    List<JournalEntry> journal(String kind) throws IOException {
        return service(Journal.class).read(kind, Instant.MIN, Instant.MAX, 10_000);
    }

    /** Such as "1.0.0 active", or "absent". */
    String standing(String id) throws IOException {
        Map<String, String> list = Map.of("action", "list");
        for (JsonNode row : service(Control.class)
                .call(home, "feature", list, JsonNode.class)
                .orElseThrow()
                .at("/overview/features")) {
            if (row.get("id").asText().equals(id)) {
                return row.get("version").asText() + " " + row.get("state").asText();
            }
        }
        return "absent";
    }

    void awaitAlert(String id) {
        List<Alerts> states = collect(Topics.ALERTS);
        eventually(() -> assertThat(states)
                .flatExtracting(Alerts::alerts)
                .extracting(Alert::id)
                .anyMatch(each -> each.endsWith(id)));
    }

    void restart() throws InterruptedException {
        stop();
        run(home);
    }

    static void eventually(ThrowingRunnable assertion) {
        await().dontCatchUncaughtExceptions()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(20))
                .atMost(Product.PATIENCE)
                .untilAsserted(assertion);
    }
}
