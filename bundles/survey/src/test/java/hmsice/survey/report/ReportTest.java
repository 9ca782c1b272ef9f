package hmsice.survey.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hmsice.api.Text;
import hmsice.api.archive.Archive;
import hmsice.api.ship.Gauge;
import hmsice.api.ship.Ship;
import hmsice.api.voyage.TrackPoint;
import hmsice.survey.Language;
import hmsice.survey.Voyage;
import hmsice.survey.log.Book;
import hmsice.survey.log.Logbook;
import hmsice.survey.log.Note;
import hmsice.survey.log.TypedNote;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    private static final String MARKUP = "<b>R&D</style>";
    private static final Ship SHIP =
            Voyage.ship(MARKUP, Voyage.point(MARKUP, Gauge.UNIAXIAL, 206), Voyage.point("dead", Gauge.SHEAR, 99));

    @TempDir
    Path home;

    private String write(Document document, Language language) throws IOException {
        Voyage voyage = new Voyage()
                .passage(SHIP, 120)
                .minute(0, MARKUP, 205.9, 0.9995)
                .note(70, Archive.STALL, Map.of("cause", "blocked", "to", Voyage.T0.plusSeconds(75)))
                .note(-1, Archive.SYSTEM_STARTED, Map.of("simulated", true));
        return new String(
                document.write(
                        voyage.history(), new Logbook(home, InstantSource.system()), SHIP, "last", null, language),
                UTF_8);
    }

    @Test
    void everyReportIsSelfContainedSaysWhatIsSimulatedAndKeepsNamesAsText() throws IOException {
        for (Document document : List.of(Document.PASSAGE, Document.SURVEY, Document.ARRANGEMENT)) {
            assertThat(write(document, Language.EN))
                    .contains("&lt;b&gt;R&amp;D", "SIMULATED")
                    .doesNotContain(MARKUP, "src=", "href=", "url(", "<script", "NaN", "null")
                    .doesNotContainPattern("\\p{IsHan}");
            assertThat(write(document, Language.ZH)).contains("模拟数据").doesNotContainPattern("Text\\[|\\bthe\\b");
        }
    }

    @Test
    void thePassageReportNeverRoundsUpToAnAlarmNorCallsADeadPointNormal() throws IOException {
        // One of two points was known, for one of two minutes.
        assertThat(write(Document.PASSAGE, Language.EN))
                .contains("0.99 at", "25.0% of the time", "<b>unknown</b>", "not monitored throughout: 2")
                .contains("no current results for 5.0 s (blocked)")
                .doesNotContain(">normal<");
    }

    @Test
    void theSurveyReportLeavesAllTenVerdictsToTheSurveyorAndShowsABrokenLog() throws IOException {
        new Logbook(home, InstantSource.system())
                .append(Note.of(Voyage.T0, Book.FAULT, "mate", "", Text.untranslated("wet"), true, Map.of()));
        String report = write(Document.SURVEY, Language.EN);
        assertThat(report.split("☐ satisfactory", -1)).hasSize(4 + 6 + 1);
        assertThat(report).contains("is intact", "No cause entered", "apply for one: 1.");

        Files.delete(home.resolve("logbook/log.jsonl"));
        assertThat(write(Document.SURVEY, Language.EN)).contains("NOT INTACT. Entry 1 is missing.");
    }

    @Test
    void theSurveyReportLosesNoFaultAndNoCorrectionOfItsCause() throws IOException {
        enter("fault", "old leak", "2001-01-01", null);
        enter("fault", "cause: gland", null, 1L);
        enter("fault", "no, the cable", null, 2L);
        enter("maintenance", "cover painted", null, null);
        enter("fault", "gauge painted over", null, 4L);
        assertThat(write(Document.SURVEY, Language.EN))
                .contains("old leak", "[2] cause: gland [3] no, the cable", "gauge painted over (on entry 4)")
                .contains("apply for one: 1, 5.");
    }

    @Test
    void aRepairEnteredAfterTheSurveyCallsForAnotherWhateverItsDate() throws IOException {
        enter("repair", "seen by the surveyor", "2001-01-01", null);
        enter("survey", "annual", null, null);
        enter("repair", "forgotten until now", "2001-01-02", null);
        assertThat(write(Document.SURVEY, Language.EN)).contains("apply for one: 3.");
    }

    private void enter(String book, String text, @Nullable String time, @Nullable Long refersTo) throws IOException {
        Logbook logbook = new Logbook(home, InstantSource.system());
        logbook.append(new TypedNote(book, "", text, time, null, refersTo, false)
                .checked("mate", SHIP, logbook.entries(), Voyage.T0));
    }

    @Test
    void theManualHasItsSixPartsInBothLanguages() throws IOException {
        for (Language language : Language.values()) {
            assertThat(write(Document.MANUAL, language).split("<h2>", -1)).hasSize(6 + 1);
        }
    }

    @Test
    void aTrackAcrossTheDateLineIsDrawnToScale() {
        TrackPoint west = new TrackPoint(60, 179.9, 0, 0, 0, 0, 0, 0, 0);
        // At 60°, a minute of longitude is half a mile.
        assertThat(TrackPlot.project(west, new TrackPoint(60, -179.9, 0, 0, 0, 0, 0, 0, 0))
                        .east())
                .isCloseTo(6, within(0.02));
    }
}
