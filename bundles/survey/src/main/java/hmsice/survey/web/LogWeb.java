package hmsice.survey.web;

import hmsice.api.Text;
import hmsice.api.archive.Archive;
import hmsice.api.platform.Home;
import hmsice.api.ship.Ship;
import hmsice.api.web.Panel;
import hmsice.api.web.Reply;
import hmsice.api.web.Role;
import hmsice.api.web.Route;
import hmsice.api.web.WebModule;
import hmsice.survey.log.Book;
import hmsice.survey.log.CalibrationDue;
import hmsice.survey.log.LogEntry;
import hmsice.survey.log.LogKeeper;
import hmsice.survey.log.Logbook;
import hmsice.survey.log.Note;
import hmsice.survey.log.TypedNote;
import hmsice.survey.log.Verification;
import java.io.IOException;
import java.time.InstantSource;
import java.util.Comparator;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The logs in the browser. Anyone may read them; a technician adds to them. */
@Component
public final class LogWeb implements WebModule {
    private static final int PAGE = 100;

    /** The note has no data, which can be large. */
    record Row(long number, Note note) {}

    /** Entries are newest first; {@code more} says that there are older ones. */
    record View(
            List<Row> entries,
            boolean more,
            List<Long> awaitingSurvey,
            List<CalibrationDue> calibration,
            List<String> subjects) {}

    private final Ship ship;
    private final Archive archive;
    private final InstantSource clock;
    private final Logbook logbook;

    @Activate
    public LogWeb(
            @Reference Home home,
            @Reference Archive archive,
            @Reference InstantSource clock,
            @Reference LogKeeper keeper) {
        this.ship = home.ship();
        this.archive = archive;
        this.clock = clock;
        this.logbook = keeper.logbook();
    }

    @Override
    public List<Panel> panels() {
        return List.of(new Panel("logs", Panel.Slot.PAGE, new Text("Logs", "日志"), Role.BRIDGE, "web/logs.js")
                .in(Panel.Group.RECORD));
    }

    @Override
    public List<Route> routes() {
        return List.of(
                Route.get("/api/log", Role.BRIDGE, request -> Reply.json(view(new Query(request)))),
                Route.get(
                        "/api/log/verify",
                        Role.BRIDGE,
                        request -> Reply.json(Verification.of(logbook, Verification.journalled(archive), List.of()))),
                Route.post(
                        "/api/log",
                        Role.TECHNICIAN,
                        request -> Reply.json(logbook.append(request.json(TypedNote.class)
                                .checked(request.who(), ship, logbook.entries(), clock.instant())))));
    }

    private View view(Query query) throws IOException {
        Book book = query.optional("book") == null ? null : query.keyword("book", Book.class, "");
        double before = query.number("before", Double.POSITIVE_INFINITY);
        List<LogEntry> all = logbook.entries();
        List<Row> rows = all.stream()
                .filter(entry ->
                        entry.number() < before && (book == null || entry.note().book() == book))
                .sorted(Comparator.comparingLong(LogEntry::number).reversed())
                .limit(PAGE + 1)
                .map(entry -> new Row(entry.number(), entry.note().withoutData()))
                .toList();
        return new View(
                rows.subList(0, Math.min(PAGE, rows.size())),
                rows.size() > PAGE,
                LogEntry.awaitingSurvey(all).stream().map(LogEntry::number).toList(),
                CalibrationDue.schedule(ship, all, clock.instant()),
                CalibrationDue.subjects(ship));
    }
}
