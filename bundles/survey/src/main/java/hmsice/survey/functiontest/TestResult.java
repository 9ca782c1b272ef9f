package hmsice.survey.functiontest;

import hmsice.api.Text;
import hmsice.survey.Formats;
import java.util.List;

/** What a function test found, as it is logged. */
public record TestResult(List<Check> checks) {
    public record Check(Text step, Text expected, Text found, boolean passed) {}

    Text verdict() {
        List<Text> failed =
                checks.stream().filter(check -> !check.passed).map(Check::step).toList();
        return failed.isEmpty()
                ? new Text("Passed all %d steps.", "全部 %d 个步骤通过。").with(checks.size())
                : new Text("NOT PASSED: %s.", "未通过：%s。").with(Formats.joined(failed, ", "));
    }
}
