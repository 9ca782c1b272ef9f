package hmsice.survey.report;

import hmsice.api.Json;
import hmsice.api.Text;
import hmsice.api.archive.Archive;
import hmsice.api.archive.StressSummary;
import hmsice.api.journal.JournalEntry;
import hmsice.api.monitor.AlertKind;
import hmsice.api.ship.Ship;
import hmsice.survey.Formats;
import hmsice.survey.Language;
import hmsice.survey.functiontest.TestResult;
import hmsice.survey.history.Entries;
import hmsice.survey.history.History;
import hmsice.survey.history.PastAlert;
import hmsice.survey.history.Span;
import hmsice.survey.history.StoredPassage;
import hmsice.survey.history.Stretch;
import hmsice.survey.log.Book;
import hmsice.survey.log.CalibrationDue;
import hmsice.survey.log.LogEntry;
import hmsice.survey.log.Logbook;
import hmsice.survey.log.Note;
import hmsice.survey.log.Verification;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Answers each item of 1.6.1 and 1.6.2 with what the record shows. Every verdict is left to the surveyor. */
public final class SurveyReport {
    /** An annual survey may be three months late. */
    public static final Duration USUAL_PERIOD = Duration.ofDays(457);

    private static final int MOST_ROWS = 150;
    private static final Text VERDICT =
            new Text("Surveyor:    ☐ satisfactory    ☐ not satisfactory    Remarks:", "验船师：    ☐ 合格    ☐ 不合格    备注：");
    private static final Text NO_EVIDENCE =
            new Text("The system holds no evidence of this. It is left for the surveyor.", "系统中没有相关证据，由验船师确认。");

    private final History history;
    private final Ship ship;
    private final Span period;
    private final List<LogEntry> log;
    private final Paper paper;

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
                history,
                ship,
                Span.typed(since, null, new Span(now.minus(USUAL_PERIOD), now)),
                logbook.entries(),
                Paper.report(language, new Text("Survey report", "检验报告"), ship, simulated(history.archive()), now));
        report.summary(verification);
        report.initialSurvey();
        report.periodicSurvey();
        // Signatures never stand alone on a page.
        report.paper.beginBlock();
        report.occasionalSurvey();
        report.paper.heading("Signatures", "签字");
        report.paper.blank(new Text("Surveyor, place and date:", "验船师、地点和日期："));
        report.paper.blank(new Text("Master or chief engineer:", "船长或轮机长："));
        report.paper.endBlock();
        return report.paper.bytes();
    }

    private SurveyReport(History history, Ship ship, Span period, List<LogEntry> log, Paper paper) {
        this.history = history;
        this.ship = ship;
        this.period = period;
        this.log = log;
        this.paper = paper;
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
                        lastTest()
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

    private Optional<Note> lastTest() {
        return log.stream()
                .map(LogEntry::note)
                .filter(note -> note.book() == Book.TEST)
                .reduce((earlier, later) -> later);
    }

    private void item(String en, String zh) {
        paper.subheading(new Text(en, zh));
    }

    private void initialSurvey() throws IOException {
        paper.heading("Initial survey (1.6.1)", "初次检验（1.6.1）");
        item("(1) Plans and documents reviewed", "（1）图纸资料已经审查");
        paper.text(new Text(
                        "The system prints the sensor arrangement of its %d points and the operating manual. Compare them with the approved copies; approval is left for the surveyor.",
                        "系统可打印其 %d 个测点的传感器布置图和使用手册。请与批准件核对；审批情况由验船师确认。")
                .with(ship.points().size()));
        paper.blank(VERDICT);
        item("(2) The Polar Water Operational Manual covers the system", "（2）极地水域操作手册已包含本系统");
        paper.text(NO_EVIDENCE);
        paper.blank(VERDICT);
        item("(3) Certificates of the system and its hardware", "（3）系统及硬件的证书");
        paper.text(new Text(
                "The system holds no certificates; they are left for the surveyor. These instruments are configured.",
                "系统中不保存证书，由验船师确认。已配置的仪器如下。"));
        paper.table(
                new Text("Instrument|Driver|Model|Serial number", "仪器|驱动|型号|序列号"),
                ship.instruments().stream()
                        .map(each -> List.of(
                                each.id(),
                                each.driver(),
                                logged(each.id(), "model"),
                                logged(each.id(), "serial_number")))
                        .toList());
        paper.blank(VERDICT);
        item("(4) Tests and calibration after installation", "（4）安装后的试验与校准");
        entries(Book.TEST);
        Optional<Note> test = lastTest();
        if (test.isPresent()) {
            paper.text(new Text("Steps of the last function test:", "最近一次功能测试的各步骤："));
            paper.table(
                    new Text("Step|Expected|Found|Result", "步骤|预期|实测|结果"),
                    Json.read(test.get().data(), TestResult.class).checks().stream()
                            .map(check -> List.of(
                                    check.step(),
                                    check.expected(),
                                    check.found(),
                                    check.passed()
                                            ? new Text("passed", "通过")
                                            : new Paper.Strong(new Text("FAILED", "未通过"))))
                            .toList());
        }
        paper.small(new Text(
                "The test signal enters after the instruments. Gauges and amplifiers are proved by calibration: see 1.6.2 (5).",
                "测试信号在仪器之后注入。传感器和放大器由校准验证，见 1.6.2（5）。"));
        paper.blank(VERDICT);
    }

    private String logged(String subject, String item) {
        return log.stream()
                .map(LogEntry::note)
                .filter(note -> note.subject().equals(subject))
                .map(note -> note.data().path("inventory").path(item).asText())
                .filter(value -> !value.isEmpty())
                .reduce(Formats.UNKNOWN, (earlier, later) -> later);
    }

    private void periodicSurvey() throws IOException {
        paper.heading("Annual, intermediate or special survey (1.6.2)", "年度、中间或特别检验（1.6.2）");
        item("(1) Maintenance", "（1）维护记录");
        entries(Book.MAINTENANCE);
        paper.blank(VERDICT);
        item("(2) General operation", "（2）总体运行情况");
        operation();
        paper.blank(VERDICT);
        item("(3) Faults and their causes", "（3）故障及原因分析");
        faults();
        paper.blank(VERDICT);
        item("(4) Repairs and spares", "（4）修理与备件更换");
        entries(Book.REPAIR, Book.SPARES);
        paper.blank(VERDICT);
        item("(5) Calibration to plan", "（5）按计划校准");
        paper.table(
                new Text("Instrument or channel|Last calibrated (UTC)|Next due|State", "仪器或通道|上次校准（UTC）|下次到期|状态"),
                CalibrationDue.schedule(ship, log, period.to()).stream()
                        .map(each -> List.of(
                                each.subject(),
                                Formats.time(each.last()),
                                Objects.toString(each.due(), Formats.UNKNOWN),
                                each.state() == CalibrationDue.State.IN_DATE
                                        ? each.state().label()
                                        : new Paper.Strong(each.state().label())))
                        .toList());
        paper.text(new Text("Calibrations in the period:", "本期间的校准："));
        entries(Book.CALIBRATION);
        paper.blank(VERDICT);
        item("(6) Data checked in a typical condition, if the surveyor wishes", "（6）典型工况数据验证（如验船师认为必要）");
        Archive.Usage usage = history.archive().usage();
        paper.text(new Text(
                        "Left for the surveyor. Any passage above can be replayed, analysed again or exported while its samples last (oldest now: %s). The minute around each warning and alarm is kept for years.",
                        "由验船师确认。在采样数据保存期内（现存最早：%s），上述任一航次均可回放、重新分析或导出。每次预警和报警前后共一分钟的数据长期保存。")
                .with(Formats.time(usage.samplesFrom())));
        if (!usage.setAside().isEmpty()) {
            paper.notice(new Text("Damaged files were set aside: %s", "以下损坏文件已另存：%s")
                    .with(Formats.some(usage.setAside(), 5)));
        }
        paper.blank(VERDICT);
    }

    private void operation() throws IOException {
        List<List<?>> rows = new ArrayList<>();
        for (StoredPassage passage : history.passages()) {
            if (passage.span().within(period).isPresent()) {
                Collection<StressSummary> stress =
                        passage.stress(history.archive()).values();
                List<PastAlert> alerts = PastAlert.in(history.archive(), passage.span());
                int points = Math.max(
                        stress.size(),
                        Stretch.points(Stretch.of(history.archive(), passage)).size());
                rows.add(List.of(
                        passage.number(),
                        passage.startedAt(),
                        Formats.duration(passage.span().seconds()),
                        Terms.monitored(stress, points, passage.span()),
                        Formats.index(stress.stream()
                                .mapToDouble(StressSummary::peakIndex)
                                .max()
                                .orElse(Double.NaN)),
                        PastAlert.count(alerts, AlertKind.ALARM),
                        PastAlert.count(alerts, AlertKind.WARNING),
                        PastAlert.count(alerts, AlertKind.SENSOR_FAULT, AlertKind.SYSTEM_FAULT)));
            }
        }
        paper.table(
                new Text(
                        "Passage|Started (UTC)|Duration|Monitored|Greatest index|Alarms|Warnings|Faults",
                        "航次|开始（UTC）|历时|覆盖率|最大指数|报警|预警|故障"),
                rows);
        paper.text(new Text("Changes of software, thresholds, instruments and accounts:", "软件、阈值、仪器和账户的变更："));
        entries(Book.CHANGE);
    }

    private void faults() {
        List<LogEntry> faults = inPeriod(Book.FAULT)
                .filter(entry -> entry.note().refersTo() == null)
                .toList();
        newest(
                new Text("No.|Time (UTC)|Fault|Cause and repair", "序号|时间（UTC）|故障|原因与修理"),
                faults.stream()
                        .map(fault -> {
                            List<LogEntry> followUps = log.stream()
                                    .filter(entry -> Objects.equals(entry.note().refersTo(), fault.number()))
                                    .toList();
                            List<Text> texts = new ArrayList<>();
                            followUps.forEach(entry -> texts.add(new Text("[%d] %s", "[%d] %s")
                                    .with(entry.number(), entry.note().text())));
                            boolean explained = followUps.stream()
                                    .anyMatch(entry -> !entry.note().who().equals(JournalEntry.SYSTEM));
                            if (!explained) {
                                texts.add(new Text("No cause entered.", "尚未填写原因。"));
                            }
                            return List.of(
                                    fault.number(),
                                    fault.note().time(),
                                    said(fault.note()),
                                    Formats.joined(texts, " "));
                        })
                        .toList());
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
                                .with(Formats.some(numbers, MOST_ROWS)));
        paper.text(new Text("Surveys held:", "已进行的检验："));
        entries(Book.SURVEY);
    }

    private Stream<LogEntry> inPeriod(Book... books) {
        return log.stream()
                .filter(entry -> List.of(books).contains(entry.note().book())
                        && !entry.note().time().isBefore(period.from()));
    }

    private void entries(Book... books) {
        newest(
                new Text("No.|Time (UTC)|By|Entry", "序号|时间（UTC）|记录人|内容"),
                inPeriod(books)
                        .map(entry -> List.of(
                                entry.number(),
                                entry.note().time(),
                                entry.note().who().equals(JournalEntry.SYSTEM)
                                        ? new Text("system", "系统")
                                        : entry.note().who(),
                                said(entry.note())))
                        .toList());
    }

    private static Text said(Note note) {
        return note.subject().isEmpty()
                ? note.text()
                : new Text("%s · %s", "%s · %s").with(note.subject(), note.text());
    }

    private void newest(Text header, List<? extends List<?>> rows) {
        paper.table(header, rows.subList(Math.max(0, rows.size() - MOST_ROWS), rows.size()));
        if (rows.size() > MOST_ROWS) {
            paper.notice(new Text(
                            "%d earlier ones are not printed; the log's CSV export has them all.",
                            "另有 %d 条较早的条目未打印，完整内容见日志的 CSV 导出。")
                    .with(rows.size() - MOST_ROWS));
        }
    }
}
