package hmsice.survey.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import hmsice.api.BadInputException;
import hmsice.api.Text;
import hmsice.api.archive.Archive;
import hmsice.api.archive.StressSummary;
import hmsice.api.monitor.Replays;
import hmsice.api.platform.Home;
import hmsice.api.ship.Point;
import hmsice.api.ship.Ship;
import hmsice.api.web.Panel;
import hmsice.api.web.Reply;
import hmsice.api.web.Role;
import hmsice.api.web.Route;
import hmsice.api.web.WebModule;
import hmsice.survey.Formats;
import hmsice.survey.export.Csv;
import hmsice.survey.export.Export;
import hmsice.survey.history.Frame;
import hmsice.survey.history.History;
import hmsice.survey.history.OtherThresholds;
import hmsice.survey.history.PastAlert;
import hmsice.survey.history.Span;
import hmsice.survey.history.StoredPassage;
import hmsice.survey.history.Stretch;
import hmsice.survey.history.Surroundings;
import hmsice.survey.history.Trace;
import hmsice.survey.log.LogKeeper;
import hmsice.survey.log.Logbook;
import hmsice.survey.report.Document;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** History, exports and reports in the browser. */
@Component
public final class RecordWeb implements WebModule {
    private static final int MOST_EXPORT_BYTES = 16 << 20;
    private static final int MOST_AT_ONCE = 2;
    private static final int WAIT_S = 20;
    private static final double LONGEST_REPLAY_S = 120;
    private static final double LONGEST_TRACE_S = 100 * 366 * 86_400.0;
    private static final String HTML = "text/html; charset=utf-8";

    record PassageRow(StoredPassage passage, double peakIndex) {}

    record PassageDetail(
            StoredPassage passage, List<Point> points, Map<String, StressSummary> stress, List<PastAlert> alerts) {}

    record AnalysisOrder(
            @Nullable String passage,
            @Nullable Double scale,
            @Nullable Map<String, Double> thresholdsMpa) {}

    private interface Reading {
        Reply answer(Query query) throws IOException;
    }

    private final Ship ship;
    private final History history;
    private final Logbook logbook;
    private final AnalysisJob job = new AnalysisJob();
    /** Reading the record must not take the memory or the cores that monitoring needs. */
    private final Semaphore turns = new Semaphore(MOST_AT_ONCE, true);

    @Activate
    public RecordWeb(
            @Reference Home home,
            @Reference Archive archive,
            @Reference Replays replays,
            @Reference InstantSource clock,
            @Reference LogKeeper keeper) {
        ship = home.ship();
        history = new History(archive, replays, clock);
        logbook = keeper.logbook();
    }

    @Deactivate
    public void stop() {
        job.cancel();
    }

    @Override
    public List<Panel> panels() {
        return List.of(
                new Panel("history", Panel.Slot.PAGE, new Text("History", "历史"), Role.BRIDGE, "web/history.js")
                        .in(Panel.Group.RECORD),
                new Panel(
                                "documents",
                                Panel.Slot.PAGE,
                                new Text("Reports and manual", "报告与手册"),
                                Role.BRIDGE,
                                "web/documents.js")
                        .in(Panel.Group.RECORD));
    }

    @Override
    public List<Route> routes() {
        return List.of(
                reading("passages", query -> Reply.json(Map.of("passages", passages()))),
                reading("passages/{passage}", query -> Reply.json(detail(history.passage(query.text("passage", ""))))),
                reading(
                        "trace",
                        query -> Reply.json(Trace.of(
                                history, query.text("point", ""), atMost(query.span(history), LONGEST_TRACE_S)))),
                reading(
                        "surroundings",
                        query -> Reply.json(Surroundings.at(history.archive(), Span.time(query.text("at", ""))))),
                reading("replay", this::replay),
                reading("export/{kind}", this::export),
                reading("report/{kind}", this::report),
                Route.get("/api/record/analysis", Role.BRIDGE, request -> Reply.json(job.status())),
                Route.post("/api/record/analysis", Role.BRIDGE, request -> analyse(request.json(AnalysisOrder.class))),
                Route.post("/api/record/analysis/cancel", Role.BRIDGE, request -> {
                    job.cancel();
                    return Reply.json(job.status());
                }));
    }

    private Route reading(String path, Reading reading) {
        return Route.get("/api/record/" + path, Role.BRIDGE, request -> {
            try {
                if (!turns.tryAcquire(WAIT_S, TimeUnit.SECONDS)) {
                    return Reply.refusal(429, new Text("The record is busy. Try again shortly.", "记录正忙，请稍后重试。"));
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new IOException("interrupted while waiting for the record", e);
            }
            try {
                return reading.answer(new Query(request));
            } finally {
                turns.release();
            }
        });
    }

    private List<PassageRow> passages() throws IOException {
        List<PassageRow> rows = new ArrayList<>();
        for (StoredPassage passage : history.passages()) {
            rows.add(new PassageRow(passage, passage.peakIndex(history.archive())));
        }
        return rows;
    }

    private PassageDetail detail(StoredPassage passage) throws IOException {
        Archive archive = history.archive();
        return new PassageDetail(
                passage,
                Stretch.points(Stretch.of(archive, passage)),
                passage.stress(archive),
                PastAlert.in(archive, passage.span()));
    }

    private static Span atMost(Span span, double seconds) {
        if (span.seconds() > seconds) {
            throw new BadInputException(
                    "Ask for at most " + Formats.duration(seconds).en() + " at a time.");
        }
        return span;
    }

    private Reply replay(Query query) throws IOException {
        return Reply.json(Map.of(
                "frames",
                Frame.replay(
                        history,
                        history.passage(query.text("passage", "last")),
                        atMost(query.span(history), LONGEST_REPLAY_S),
                        new OtherThresholds(query.number("scale", 1), Map.of()))));
    }

    private Reply analyse(AnalysisOrder order) throws IOException {
        StoredPassage passage = history.passage(Objects.requireNonNullElse(order.passage(), "last"));
        OtherThresholds thresholds = new OtherThresholds(
                Objects.requireNonNullElse(order.scale(), 1.0),
                Objects.requireNonNullElse(order.thresholdsMpa(), Map.of()));
        thresholds.check(Stretch.points(Stretch.of(history.archive(), passage)));
        return job.start(history, passage, thresholds)
                ? Reply.json(job.status())
                : Reply.refusal(
                        409, new Text("Another analysis is running. Wait for it, or cancel it.", "另一项分析正在进行。请等待或取消。"));
    }

    private Reply export(Query query) throws IOException {
        Export.Kind kind = query.keyword("kind", Export.Kind.class, "");
        Span span = kind == Export.Kind.LOG ? new Span(Instant.MIN, Instant.MAX) : query.span(history);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream() {
            @Override
            public synchronized void write(byte[] more, int from, int length) {
                if (size() + length > MOST_EXPORT_BYTES) {
                    throw new BadInputException(
                            "That is over 16 MB. Export a shorter time or one point, or use 'hms-ice export'.");
                }
                super.write(more, from, length);
            }
        };
        try (Writer out = new OutputStreamWriter(bytes, UTF_8)) {
            new Export(
                            history,
                            logbook,
                            span,
                            query.text("point", ""),
                            new Csv(
                                    out,
                                    query.language(),
                                    query.text("decimal", "").equals("comma"),
                                    rows -> {}))
                    .write(kind);
        }
        String when =
                kind == Export.Kind.LOG ? "" : "-" + Formats.time(span.from()).replaceAll("\\D", "");
        return Reply.download("hms-ice-" + kind.key() + when + ".csv", "text/csv; charset=utf-8", bytes.toByteArray());
    }

    private Reply report(Query query) throws IOException {
        Document kind = query.keyword("kind", Document.class, "");
        return new Reply(
                200,
                HTML,
                kind.write(
                        history,
                        logbook,
                        ship,
                        query.text("passage", "last"),
                        query.optional("since"),
                        query.language()),
                null);
    }
}
