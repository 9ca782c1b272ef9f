package hmsice.cli;

import hmsice.api.Spelling;
import hmsice.api.Text;
import hmsice.api.plugin.Notation;
import hmsice.api.ship.Ship;
import java.util.List;

/** Whether the ship meets a notation. What is left to a designer's {@code analysis} fails nothing. */
record NotationReport(String notation, boolean met, List<Finding> findings, List<Finding> analysis) {
    private static final Text NO_PLUGIN = new Text(
            "No plug-in for this notation is present, so it cannot be checked or run. Install it, or mend the name%s.",
            "没有该附加标志的插件，无法检查或运行。请安装插件或更正名称%s。");
    private static final Text SUGGESTION = new Text(": did you mean '%s'", "：是否应为“%s”");

    record Finding(String clause, String text, String textZh) {
        Finding(String clause, Text text) {
            this(clause, text.en(), text.zh());
        }
    }

    static NotationReport of(String listed, List<Notation> present, Ship ship) {
        return present.stream()
                .filter(notation -> squeezed(notation.name()).equalsIgnoreCase(squeezed(listed)))
                .findFirst()
                .map(notation -> checked(notation, ship))
                .orElseGet(() -> absent(listed, present));
    }

    private static NotationReport checked(Notation notation, Ship ship) {
        List<Finding> findings = shown(notation.checkLayout(ship));
        return new NotationReport(notation.name(), findings.isEmpty(), findings, shown(notation.analysisNeeded(ship)));
    }

    private static List<Finding> shown(List<Notation.Finding> findings) {
        return findings.stream()
                .map(finding -> new Finding(finding.clause(), finding.text()))
                .toList();
    }

    private static NotationReport absent(String listed, List<Notation> present) {
        Text hint = Spelling.nearest(
                        listed, present.stream().map(Notation::name).toList())
                .map(SUGGESTION::with)
                .orElse(Text.untranslated(""));
        return new NotationReport(listed, false, List.of(new Finding("1.4.3", NO_PLUGIN.with(hint))), List.of());
    }

    private static String squeezed(String name) {
        return name.replaceAll("[\\s_-]", "");
    }
}
