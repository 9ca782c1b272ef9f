package hmsice.survey.report;

import hmsice.api.Json;
import hmsice.api.Text;
import hmsice.api.ship.Ship;
import hmsice.survey.Formats;
import hmsice.survey.functiontest.TestResult;
import hmsice.survey.log.Book;
import hmsice.survey.log.LogEntry;
import hmsice.survey.log.Note;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** The items of 1.6.1, each with the record's evidence and a box for the surveyor. */
record InitialSurvey(Ship ship, LogTables tables, Paper paper) {
    private static final Text NO_EVIDENCE =
            new Text("The system holds no evidence of this. It is left for the surveyor.", "系统中没有相关证据，由验船师确认。");

    void write() throws IOException {
        paper.heading("Initial survey (1.6.1)", "初次检验（1.6.1）");
        paper.subheading(new Text("(1) Plans and documents reviewed", "（1）图纸资料已经审查"));
        paper.text(new Text(
                        "The system prints the sensor arrangement of its %d points and the operating manual. Compare them with the approved copies; approval is left for the surveyor.",
                        "系统可打印其 %d 个测点的传感器布置图和使用手册。请与批准件核对；审批情况由验船师确认。")
                .with(ship.points().size()));
        paper.blank(SurveyReport.VERDICT);
        paper.subheading(new Text("(2) The Polar Water Operational Manual covers the system", "（2）极地水域操作手册已包含本系统"));
        paper.text(NO_EVIDENCE);
        paper.blank(SurveyReport.VERDICT);
        paper.subheading(new Text("(3) Certificates of the system and its hardware", "（3）系统及硬件的证书"));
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
        paper.blank(SurveyReport.VERDICT);
        paper.subheading(new Text("(4) Tests and calibration after installation", "（4）安装后的试验与校准"));
        tables.entries(Book.TEST);
        Optional<Note> test = tables.lastTest();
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
        paper.blank(SurveyReport.VERDICT);
    }

    private String logged(String subject, String item) {
        return tables.log().stream()
                .map(LogEntry::note)
                .filter(note -> note.subject().equals(subject))
                .map(note -> note.data().path("inventory").path(item).asText())
                .filter(value -> !value.isEmpty())
                .reduce(Formats.UNKNOWN, (earlier, later) -> later);
    }
}
