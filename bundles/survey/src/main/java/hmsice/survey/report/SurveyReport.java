package hmsice.survey.report;

import hmsice.api.Text;
import hmsice.api.archive.Archive;
import hmsice.api.ship.Ship;
import hmsice.survey.Formats;
import hmsice.survey.Language;
import hmsice.survey.history.Entries;
import hmsice.survey.history.History;
import hmsice.survey.history.Span;
import hmsice.survey.log.Book;
import hmsice.survey.log.CalibrationDue;
import hmsice.survey.log.LogEntry;
import hmsice.survey.log.Logbook;
import hmsice.survey.log.Verification;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Answers each item of 1.6.1 and 1.6.2 with what the record shows. Every verdict is left to the surveyor. */
public final class SurveyReport {
    /** An annual survey may be three months late. */
    public static final Duration USUAL_PERIOD = Duration.ofDays(457);

    static final Text VERDICT =
            new Text("Surveyor:    ☐ satisfactory    ☐ not satisfactory    Remarks:", "验船师：    ☐ 合格    ☐ 不合格    备注：");

    private final Ship ship;
    private final Span period;
    private final List<LogEntry> log;
    private final Paper paper;
    private final LogTables tables;

    /** Whether the system last ran as the demo. */
    public static boolean simulated(Archive archive) throws IOException {
        return Entries.newest(archive, Archive.SYSTEM_STARTED, Instant.MIN, Instant.MAX)
                .map(started -> started.data().path("simulated").asBoolean())
                .orElse(false);
    }

    public static byte[] write(History history, Logbook logbook, Ship ship, @Nullable String since, Language language)
            throws IOException {
        Instant now = history.clock().instant();
        Verification verification = Verification.of(logbook, Verification.journalled(history.archive()), List.of());
        SurveyReport report = new SurveyReport(
                ship,
                Span.typed(since, null, new Span(now.minus(USUAL_PERIOD), now)),
                logbook.entries(),
                Paper.report(language, new Text("Survey report", "检验报告"), ship, simulated(history.archive()), now));
        report.summary(verification);
        new InitialSurvey(ship, report.tables, report.paper).write();
        new PeriodicSurvey(history, ship, report.period, report.tables, report.paper).write();
        // Signatures never stand alone on a page.
        report.paper.beginBlock();
        report.occasionalSurvey();
        report.paper.heading("Signatures", "签字");
        report.paper.blank(new Text("Surveyor, place and date:", "验船师、地点和日期："));
        report.paper.blank(new Text("Master or chief engineer:", "船长或轮机长："));
        report.paper.endBlock();
        return report.paper.bytes();
    }

    private SurveyReport(Ship ship, Span period, List<LogEntry> log, Paper paper) {
        this.ship = ship;
        this.period = period;
        this.log = log;
        this.paper = paper;
        this.tables = new LogTables(log, period, paper);
    }

    private void summary(Verification verification) {
        List<CalibrationDue> schedule = CalibrationDue.schedule(ship, log, period.to());
        ToIntFunction<CalibrationDue.State> count = state ->
                (int) schedule.stream().filter(each -> each.state() == state).count();
        paper.facts(List.of(
                List.of(
                        new Text("Period (UTC)", "期间（UTC）"),
                        Formats.time(period.from()) + " – " + Formats.time(period.to())),
                List.of(
                        new Text("Log", "日志"),
                        new Paper.Strong(
                                verification.intact()
                                        ? new Text("The chain of %d entries is intact.", "共 %d 条，哈希链完整。")
                                                .with(verification.entries())
                                        : new Text("NOT INTACT. %s", "不完整。%s")
                                                .with(Formats.joined(
                                                        verification.problems().stream()
                                                                .limit(10)
                                                                .toList(),
                                                        " ")))),
                List.of(new Text("Anchor", "锚点"), verification.anchor()),
                List.of(
                        new Text("Last function test", "最近一次功能测试"),
                        tables.lastTest()
                                .map(note -> new Text("%s: %s", "%s：%s").with(Formats.time(note.time()), note.text()))
                                .orElse(new Text("none logged", "无记录"))),
                List.of(
                        new Text("Calibration", "校准"),
                        new Text("overdue %d, due soon %d, none logged %d, in date %d", "已逾期 %d，即将到期 %d，无记录 %d，有效 %d")
                                .with(
                                        count.applyAsInt(CalibrationDue.State.OVERDUE),
                                                count.applyAsInt(CalibrationDue.State.DUE_SOON),
                                        count.applyAsInt(CalibrationDue.State.NONE_LOGGED),
                                                count.applyAsInt(CalibrationDue.State.IN_DATE))),
                List.of(
                        new Text("Occasional survey (1.6.3)", "临时检验（1.6.3）"),
                        new Text("Entries that call for one: %d", "需要申请的条目：%d")
                                .with(LogEntry.awaitingSurvey(log).size()))));
        paper.small(new Text(
                "Keep this page. At the next survey, 'hms-ice verify --anchor' with the anchor above shows whether any of today's entries has changed. The chain cannot show that an entry was true, or that everything was entered.",
                "请保存本页。下次检验时，用上述锚点运行“hms-ice verify --anchor”，即可确认现有条目是否被改动。哈希链不能证明条目内容属实，也不能证明没有漏记。"));
    }

    private void occasionalSurvey() {
        paper.heading("Occasional survey (1.6.3)", "临时检验（1.6.3）");
        List<String> numbers = LogEntry.awaitingSurvey(log).stream()
                .map(entry -> Long.toString(entry.number()))
                .toList();
        paper.text(
                numbers.isEmpty()
                        ? new Text("Nothing logged since the last survey calls for one.", "自上次检验以来，没有需要申请临时检验的条目。")
                        : new Text(
                                        "Since the last survey, these entries record a fault, repair, renewal or major change, for which the owner is to apply for one: %s.",
                                        "自上次检验以来，以下条目记录了故障、修理、换新或较大变更，船东应申请临时检验：%s。")
                                .with(Formats.some(numbers, LogTables.MOST_ROWS)));
        paper.text(new Text("Surveys held:", "已进行的检验："));
        tables.entries(Book.SURVEY);
    }
}
