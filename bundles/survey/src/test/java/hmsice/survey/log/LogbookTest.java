package hmsice.survey.log;

import static hmsice.survey.Voyage.T0;
import static hmsice.survey.Voyage.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hmsice.api.Text;
import hmsice.api.archive.Archive;
import hmsice.api.monitor.Alert;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.AlertState;
import hmsice.api.ship.Gauge;
import hmsice.api.ship.Ship;
import hmsice.survey.Voyage;
import hmsice.survey.history.Span;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.InstantSource;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LogbookTest {
    private static final Ship SHIP = Voyage.ship("Test", Voyage.point("A", Gauge.UNIAXIAL, 206));

    @TempDir
    Path home;

    private Logbook logbook() {
        return new Logbook(home, InstantSource.fixed(T0));
    }

    private Path file() {
        return home.resolve("logbook/log.jsonl");
    }

    private LogEntry add(String book, String subject, String text, String due, Long refersTo) throws IOException {
        return logbook()
                .append(new TypedNote(book, subject, text, null, due, refersTo, false)
                        .checked("王工", SHIP, logbook().entries(), T0));
    }

    private void addFive(String word) throws IOException {
        for (int i = 1; i <= 5; i++) {
            add("maintenance", "", word + " " + i + "\n\"第二行\"\u2028", null, null);
        }
    }

    private void edit(Consumer<List<String>> change) throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(file()));
        change.accept(lines);
        Files.write(file(), lines);
    }

    private List<String> problems(Anchor... given) throws IOException {
        return Verification.of(logbook(), List.of(), List.of(given)).problems().stream()
                .map(Text::en)
                .toList();
    }

    @Test
    void anUntouchedLogIsIntactEvenWithOtherLineEndings() throws IOException {
        addFive("checked");
        Files.writeString(file(), Files.readString(file()).replace("\n", "\r\n").stripTrailing());
        add("spares", "", "one more", null, null);
        assertThat(problems()).isEmpty();
        assertThat(logbook().entries()).hasSize(6);
    }

    @Test
    void alteredRemovedAndSwappedEntriesAreNamed() throws IOException {
        addFive("checked");
        byte[] whole = Files.readAllBytes(file());
        edit(lines -> lines.set(1, lines.get(1).replace("checked", "ignored")));
        assertThat(problems()).containsExactly("Entry 2 has been altered.");
        Files.write(file(), whole);
        edit(lines -> lines.subList(0, 2).clear());
        assertThat(problems()).containsExactly("Entries 1 to 2 are missing.");
        Files.write(file(), whole);
        edit(lines -> Collections.swap(lines, 1, 2));
        assertThat(problems()).contains("Entry 2 is repeated or out of order.");
        Files.delete(file());
        assertThat(problems()).containsExactly("Entries 1 to 5 are missing.");
    }

    @Test
    void aChangeOfAnyByteIsFound() throws IOException {
        add("repair", "A", "new gauge", null, null);
        byte[] whole = Files.readAllBytes(file());
        for (int i = 0; i < whole.length; i++) {
            byte[] changed = whole.clone();
            changed[i] ^= 1;
            Files.write(file(), changed);
            assertThat(problems()).as("byte %d", i).isNotEmpty();
        }
    }

    @Test
    void aRemovedLastEntryStaysMissingWhenTheLogGoesOn() throws IOException {
        addFive("checked");
        edit(lines -> lines.remove(4));
        assertThat(problems()).containsExactly("Entry 5 is missing.");
        assertThat(add("spares", "", "next", null, null).number()).isEqualTo(6);
        assertThat(problems()).containsExactly("Entry 5 is missing.");
    }

    @Test
    void aLostHeadIsReportedAndThenStaysOnRecord() throws IOException {
        addFive("checked");
        Files.delete(home.resolve("logbook/head.json"));
        assertThat(problems()).singleElement().asString().contains("head is missing");
        add("spares", "", "next", null, null);
        assertThat(logbook().entries().get(5).note().text().en()).contains("after number 5 may have been removed");
    }

    @Test
    void onlyAnAnchorShowsALogThatWasWrittenAfresh() throws IOException {
        addFive("checked");
        Anchor printed = Anchor.typed(
                Verification.of(logbook(), List.of(), List.of()).anchor().substring(0, 18));
        assertThat(problems(printed)).isEmpty();
        Files.move(home.resolve("logbook"), home.resolve("old"));
        addFive("forged");

        assertThat(problems()).isEmpty();
        assertThat(problems(printed)).singleElement().asString().contains("Entry 5 differs from the anchor given");
        assertThat(Verification.of(logbook(), List.of(printed), List.of()).intact())
                .isFalse();
    }

    @Test
    void aPowerCutInTheMiddleOfAnEntryBreaksNothing() throws IOException {
        addFive("checked");
        byte[] headAtFive = Files.readAllBytes(home.resolve("logbook/head.json"));
        add("spares", "", "written, but not its head", null, null);
        Files.write(home.resolve("logbook/head.json"), headAtFive);
        Files.writeString(file(), "{\"hash\":\"12", StandardOpenOption.APPEND);
        assertThat(problems()).isEmpty();

        assertThat(add("spares", "", "next", null, null).number()).isEqualTo(7);
        assertThat(problems()).isEmpty();
        assertThat(home.resolve("logbook")).isDirectoryContaining("glob:**unfinished-*");
    }

    @Test
    void faultsAndRepairsCallForASurveyUntilOneIsHeld() throws IOException {
        add("maintenance", "", "dusted", null, null);
        add("fault", "A", "no reading", null, null);
        add("fault", "A", "cable chafed", null, 2L);
        add("Repair", "A", "new cable", null, 2L);
        assertThat(LogEntry.awaitingSurvey(logbook().entries()))
                .extracting(LogEntry::number)
                .containsExactly(2L, 4L);
        add("survey", "", "occasional survey", null, null);
        assertThat(LogEntry.awaitingSurvey(logbook().entries())).isEmpty();
        assertThatThrownBy(() -> add("repair", "", "x", null, 99L)).hasMessageContaining("no entry 99");
        assertThatThrownBy(() -> add("test", "", "passed", null, null)).hasMessageContaining("book");
    }

    @Test
    void calibrationFallsDueInAYearWithAMonthsReminder() throws IOException {
        assertThat(CalibrationDue.schedule(SHIP, List.of(), T0))
                .extracting(CalibrationDue::state)
                .containsExactly(CalibrationDue.State.NONE_LOGGED);
        assertThatThrownBy(() -> add("calibration", "dag", "x", null, null)).hasMessageContaining("'daq'");
        assertThat(add("calibration", "DAQ", "certificate 17", null, null)
                        .note()
                        .due())
                .isEqualTo(LocalDate.of(2027, 1, 1));
        List<LogEntry> entries = logbook().entries();
        Function<String, Optional<String>> reminder =
                day -> CalibrationDue.reminder(CalibrationDue.schedule(SHIP, entries, Span.time(day)), 1)
                        .map(condition -> condition.title().en());

        assertThat(reminder.apply("2026-12-01")).isEmpty();
        assertThat(reminder.apply("2026-12-02")).contains("Calibration due soon");
        assertThat(reminder.apply("2027-01-02")).contains("Calibration overdue");
    }

    @Test
    void aChangedThresholdIsNamedAndCallsForASurveyButAChangedCommentDoesNot() throws IOException {
        Files.writeString(home.resolve("ship.yaml"), "one");
        logbook().append(Inventory.ofShip(SHIP, home).change(List.of(), T0).orElseThrow());
        assertThat(Inventory.ofShip(SHIP, home).change(logbook().entries(), T0)).isEmpty();

        Note raised = Inventory.ofShip(Voyage.ship("Test", Voyage.point("A", Gauge.UNIAXIAL, 250)), home)
                .change(logbook().entries(), T0)
                .orElseThrow();
        assertThat(raised.text().en()).contains("threshold A: 206 MPa → 250 MPa");
        assertThat(raised.occasionalSurvey()).isTrue();
        Files.writeString(home.resolve("ship.yaml"), "two");
        assertThat(Inventory.ofShip(SHIP, home)
                        .change(logbook().entries(), T0)
                        .orElseThrow()
                        .occasionalSurvey())
                .isFalse();
    }

    @Test
    void theJournalsFaultsCalibrationsAndChangesAreLoggedOnceEach() throws IOException {
        Voyage voyage = new Voyage().note(0, Archive.SYSTEM_STARTED, Map.of());
        for (AlertState state :
                List.of(AlertState.ACTIVE, AlertState.RECTIFIED, AlertState.ACTIVE, AlertState.NORMAL)) {
            Text text = Text.untranslated("dead");
            voyage.note(
                    1,
                    Archive.ALERT,
                    new Alert(
                            "sensor/bow-port",
                            AlertKind.SENSOR_FAULT,
                            AlertKind.Priority.WARNING,
                            state,
                            1,
                            at(1),
                            at(2),
                            text,
                            null,
                            List.of("A"),
                            Double.NaN,
                            text,
                            List.of(),
                            "mate"));
        }
        voyage.note(
                        3,
                        "calibration",
                        Map.of(
                                "channel",
                                "A",
                                "method",
                                "shunt",
                                "expected_ue",
                                500,
                                "before_ue",
                                480,
                                "after_ue",
                                500))
                .note(4, "feature-update", Map.of("id", "x", "version", "2", "message", Text.untranslated("updated")))
                .note(5, "feature-refused", Map.of())
                .note(6, Archive.SYSTEM_STARTED, Map.of())
                .note(7, Archive.SYSTEM_STOPPED, Map.of())
                .note(8, Archive.SYSTEM_STARTED, Map.of());
        for (Archive.Numbered entry : voyage.after(0, 99)) {
            for (Note note :
                    new JournalNotes(voyage, entry).note(logbook()).stream().toList()) {
                logbook().append(note);
            }
        }
        assertThat(logbook().entries())
                .extracting(entry -> entry.note().book().key() + " "
                        + entry.note().subject() + " " + entry.note().occasionalSurvey())
                .containsExactly(
                        "fault A true", "fault A false", "calibration A false", "change x 2 true", "fault  true");
    }
}
