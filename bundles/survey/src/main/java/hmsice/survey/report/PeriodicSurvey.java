package hmsice.survey.report;

import hmsice.api.Text;
import hmsice.api.archive.Archive;
import hmsice.api.archive.StressSummary;
import hmsice.api.monitor.AlertKind;
import hmsice.api.ship.Ship;
import hmsice.survey.Formats;
import hmsice.survey.history.History;
import hmsice.survey.history.PastAlert;
import hmsice.survey.history.Span;
import hmsice.survey.history.StoredPassage;
import hmsice.survey.history.Stretch;
import hmsice.survey.log.Book;
import hmsice.survey.log.CalibrationDue;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;

/** The items of 1.6.2, each with the record's evidence and a box for the surveyor. */
record PeriodicSurvey(History history, Ship ship, Span period, LogTables tables, Paper paper) {
    void write() throws IOException {
        paper.heading("Annual, intermediate or special survey (1.6.2)", "年度、中间或特别检验（1.6.2）");
        paper.subheading(new Text("(1) Maintenance", "（1）维护记录"));
        tables.entries(Book.MAINTENANCE);
        paper.blank(SurveyReport.VERDICT);
        paper.subheading(new Text("(2) General operation", "（2）总体运行情况"));
        operation();
        paper.blank(SurveyReport.VERDICT);
        paper.subheading(new Text("(3) Faults and their causes", "（3）故障及原因分析"));
        tables.faults();
        paper.blank(SurveyReport.VERDICT);
        paper.subheading(new Text("(4) Repairs and spares", "（4）修理与备件更换"));
        tables.entries(Book.REPAIR, Book.SPARES);
        paper.blank(SurveyReport.VERDICT);
        paper.subheading(new Text("(5) Calibration to plan", "（5）按计划校准"));
        paper.table(
                new Text("Instrument or channel|Last calibrated (UTC)|Next due|State", "仪器或通道|上次校准（UTC）|下次到期|状态"),
                CalibrationDue.schedule(ship, tables.log(), period.to()).stream()
                        .map(each -> List.of(
                                each.subject(),
                                Formats.time(each.last()),
                                Objects.toString(each.due(), Formats.UNKNOWN),
                                each.state() == CalibrationDue.State.IN_DATE
                                        ? each.state().label()
                                        : new Paper.Strong(each.state().label())))
                        .toList());
        paper.text(new Text("Calibrations in the period:", "本期间的校准："));
        tables.entries(Book.CALIBRATION);
        paper.blank(SurveyReport.VERDICT);
        paper.subheading(
                new Text("(6) Data checked in a typical condition, if the surveyor wishes", "（6）典型工况数据验证（如验船师认为必要）"));
        Archive.Usage usage = history.archive().usage();
        paper.text(new Text(
                        "Left for the surveyor. Any passage above can be replayed, analysed again or exported while its samples last (oldest now: %s). The minute around each warning and alarm is kept for years.",
                        "由验船师确认。在采样数据保存期内（现存最早：%s），上述任一航次均可回放、重新分析或导出。每次预警和报警前后共一分钟的数据长期保存。")
                .with(Formats.time(usage.samplesFrom())));
        if (!usage.setAside().isEmpty()) {
            paper.notice(new Text("Damaged files were set aside: %s", "以下损坏文件已另存：%s")
                    .with(Formats.some(usage.setAside(), 5)));
        }
        paper.blank(SurveyReport.VERDICT);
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
        tables.entries(Book.CHANGE);
    }
}
