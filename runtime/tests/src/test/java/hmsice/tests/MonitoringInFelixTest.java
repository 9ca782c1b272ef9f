package hmsice.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import hmsice.api.bus.Topics;
import hmsice.api.driver.Driver;
import hmsice.api.journal.Journal;
import hmsice.api.monitor.Alert;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.Alerts;
import hmsice.api.monitor.Monitor;
import hmsice.tests.support.HandDriver;
import hmsice.tests.support.InFelix;
import hmsice.tests.support.Product;
import hmsice.tests.support.TestShip;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.function.Predicate;
import org.junit.Test;

/** Strain from a driver to alerts and the record, through the real broker, base and H2. */
public class MonitoringInFelixTest extends InFelix {
    private volatile double loadUe;

    private Monitor monitoring(Path home) throws IOException {
        TestShip.write(home, "instruments:\n  - {id: daq, driver: hand}\n");
        context.registerService(Driver.class, new HandDriver(() -> loadUe), null);
        run(home);
        return service(Monitor.class);
    }

    private void zero(Monitor monitor) {
        assertThat(monitor.startPassage("officer").done()).isTrue();
        await().atMost(Product.PATIENCE).until(() -> monitor.passage().zeroedAt() != null);
    }

    private static Alert awaitAlert(List<Alert> changes, Predicate<Alert> wanted) {
        await().atMost(Product.PATIENCE).until(() -> changes.stream().anyMatch(wanted));
        return changes.stream().filter(wanted).findFirst().orElseThrow();
    }

    @Test
    public void anOverloadReachesTheBusAndTheJournalWithWhoAcknowledgedIt() throws Exception {
        Monitor monitor = monitoring(temporary.getRoot().toPath());
        List<Alert> changes = collect(Topics.ALERT_CHANGED);
        zero(monitor);
        loadUe = 1200;
        Alert alarm = awaitAlert(changes, alert -> alert.kind() == AlertKind.ALARM);
        assertThat(alarm.points()).containsExactly("A");
        assertThat(monitor.acknowledge(alarm.id(), alarm.announcement(), "officer")
                        .done())
                .isTrue();

        Journal journal = service(Journal.class);
        await().atMost(Product.PATIENCE)
                .untilAsserted(() -> assertThat(journal.read("", Instant.MIN, Instant.MAX, 1000))
                        .extracting(entry -> entry.kind() + " by " + entry.who())
                        .containsSubsequence(
                                "passage-started by officer",
                                "zeroed by system",
                                "alert by system",
                                "acknowledged by officer"));
    }

    @Test
    public void aDiskThatTakesNothingIsReportedAndHoldsBackNoAlarm() throws Exception {
        Path home = temporary.getRoot().toPath();
        Files.createFile(home.resolve("data"));
        Files.createFile(home.resolve("state"));
        Monitor monitor = monitoring(home);
        List<Alerts> states = collect(Topics.ALERTS);
        zero(monitor);
        loadUe = 1200;
        await().atMost(Product.PATIENCE)
                .untilAsserted(() -> assertThat(states.get(states.size() - 1).alerts())
                        .extracting(Alert::id)
                        .contains("stress/bow-port", "store/failing", "memory/unsaved"));
    }

    @Test
    public void aDamagedPassageFileIsSetAsideAndReported() throws Exception {
        Path state = Files.createDirectory(temporary.getRoot().toPath().resolve("state"));
        Files.writeString(state.resolve("monitor.json"), "{\"format\":1,\"data\":{\"passage\":{\"runn");
        Monitor monitor = monitoring(state.getParent());
        List<Alerts> states = collect(Topics.ALERTS);
        await().until(() -> !states.isEmpty());
        assertThat(states.get(0).alerts()).extracting(Alert::id).contains("memory/lost");
        assertThat(state).isDirectoryContaining("glob:**monitor.json.damaged-*");
        zero(monitor);
    }
}
