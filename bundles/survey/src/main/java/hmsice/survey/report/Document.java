package hmsice.survey.report;

import hmsice.api.Keyword;
import hmsice.api.ship.Ship;
import hmsice.survey.Language;
import hmsice.survey.history.History;
import hmsice.survey.log.Logbook;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** What the system can print. */
public enum Document implements Keyword {
    PASSAGE,
    SURVEY,
    ARRANGEMENT,
    MANUAL;

    /** Only a passage report uses {@code passage}, and only a survey report {@code since}. */
    public byte[] write(
            History history, Logbook logbook, Ship ship, String passage, @Nullable String since, Language language)
            throws IOException {
        return switch (this) {
            case PASSAGE -> PassageReport.write(history, history.passage(passage), ship, language);
            case SURVEY -> SurveyReport.write(history, logbook, ship, since, language);
            case ARRANGEMENT ->
                ArrangementReport.write(
                        ship,
                        SurveyReport.simulated(history.archive()),
                        history.clock().instant(),
                        language);
            case MANUAL -> Manual.write(language);
        };
    }
}
