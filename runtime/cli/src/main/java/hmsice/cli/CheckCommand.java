package hmsice.cli;

import hmsice.api.BadInputException;
import hmsice.api.Text;
import hmsice.api.cli.CliCommand;
import hmsice.api.cli.Output;
import hmsice.api.driver.Driver;
import hmsice.api.plugin.Notation;
import hmsice.api.ship.Gauge;
import hmsice.api.ship.IceClass;
import hmsice.api.ship.Member;
import hmsice.api.ship.Point;
import hmsice.api.ship.SectionCheck;
import hmsice.api.ship.Settings;
import hmsice.api.ship.Ship;
import hmsice.api.ship.Threshold;
import hmsice.formats.ship.ShipDraft;
import hmsice.formats.ship.ShipFile;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hms-ice check}. */
@Component(scope = ServiceScope.PROTOTYPE)
@Command(
        name = "check",
        description = "Check a ship file, and show each point's threshold and whether its notations are met.",
        footer = "%nExits 1 if a notation is not met, and 2 if the ship file has mistakes.")
public final class CheckCommand implements CliCommand {
    private static final MathContext SHOWN_DIGITS = new MathContext(5);

    private final BundleContext context;

    @Option(
            names = "--ship",
            required = true,
            paramLabel = "FILE",
            description = "ship.yaml, or the home that holds it.")
    private Path file;

    @Option(names = "--offline", description = "Do not try the broker that the ship file names.")
    private boolean offline;

    @Option(names = "--node", paramLabel = "NAME", description = "Try the broker as this node, not as the main system.")
    private @Nullable String node;

    @Mixin
    private Output output;

    record Report(
            String name,
            IceClass iceClass,
            List<PointReport> points,
            List<NotationReport> notations,
            List<String> warnings) {}

    record PointReport(
            String point,
            Member member,
            Gauge gauge,
            double thresholdMpa,
            String clause,
            String formula,
            Map<String, Double> inputs,
            List<Text> notes) {
        static PointReport of(Point point) {
            Threshold threshold = point.threshold();
            return new PointReport(
                    point.name(),
                    point.member(),
                    point.gauge(),
                    threshold.mpa(),
                    threshold.clause(),
                    threshold.formula(),
                    threshold.inputs(),
                    threshold.notes());
        }
    }

    @Activate
    public CheckCommand(BundleContext context) {
        this.context = context;
    }

    @Override
    public boolean usesPlugins() {
        return true;
    }

    @Override
    public Integer call() throws IOException {
        ShipDraft draft = ShipFile.draft(Files.isDirectory(file) ? file.resolve(ShipFile.NAME) : file);
        Ship ship = draft.ship();
        Wiring wiring = new Wiring(draft, Services.all(context, Driver.class));
        Set<String> problems = new LinkedHashSet<>(draft.problems());
        problems.addAll(wiring.problems());
        List<SectionCheck> checks = Services.all(context, SectionCheck.class);
        checks.forEach(check -> problems.addAll(problemsOf(check, draft)));
        Stream.of("features", "sources").forEach(section -> problems.addAll(unclaimedKeys(ship, section, checks)));
        List<String> warnings = Stream.concat(draft.warnings().stream(), wiring.warnings().stream())
                .toList();
        warnings.forEach(output::warn);
        if (!problems.isEmpty()) {
            throw new BadInputException(List.copyOf(problems));
        }
        String asNode = node == null ? null : NodeCommand.named(ship, node, "--node");
        if (!offline) {
            checks.forEach(check -> check.tryConnecting(ship, asNode));
        }
        List<Notation> present = Services.all(context, Notation.class);
        Report report = new Report(
                ship.name(),
                ship.iceClass(),
                ship.points().stream().map(PointReport::of).toList(),
                Stream.concat(ship.notations().stream(), Stream.of(Notation.BASE))
                        .distinct()
                        .map(name -> NotationReport.of(name, present, ship))
                        .toList(),
                warnings);
        output.print(report, () -> print(report));
        return report.notations().stream().allMatch(NotationReport::met) ? 0 : 1;
    }

    private static List<String> unclaimedKeys(Ship ship, String name, List<SectionCheck> checks) {
        Settings section = ship.section(name);
        checks.stream()
                .flatMap(check -> check.keys().stream())
                .filter(key -> key.startsWith(name + "."))
                .forEach(key -> section.has(key.substring(name.length() + 1)));
        return section.problems();
    }

    private static List<String> problemsOf(SectionCheck check, ShipDraft draft) {
        try {
            check.verify(draft.ship());
            return List.of();
        } catch (BadInputException e) {
            return e.problems();
        } catch (RuntimeException e) {
            // A check may trip over the stand-in for a value that is already listed as wrong.
            if (draft.problems().isEmpty()) {
                throw e;
            }
            return List.of();
        }
    }

    private void print(Report report) {
        List<Text> notes = report.points().stream()
                .flatMap(point -> point.notes().stream())
                .distinct()
                .toList();
        output.line(report.name() + ", ice class " + report.iceClass().label());
        output.line("");
        output.table(
                List.of("point", "member", "gauge", "threshold MPa", "clause", "notes", "formula and inputs"),
                report.points().stream()
                        .map(point -> List.of(
                                point.point(),
                                point.member().key(),
                                point.gauge().key(),
                                Output.number(point.thresholdMpa(), 1),
                                point.clause(),
                                point.notes().stream()
                                        .map(note -> "[" + (notes.indexOf(note) + 1) + "]")
                                        .collect(Collectors.joining()),
                                working(point)))
                        .toList());
        for (int i = 0; i < notes.size(); i++) {
            output.line("");
            output.line("[" + (i + 1) + "] " + notes.get(i).en());
        }
        for (NotationReport notation : report.notations()) {
            output.line("");
            output.line("Notation " + notation.notation() + (notation.met() ? ": met" : ": NOT MET"));
            notation.findings().forEach(finding -> output.line("  " + finding.clause() + ": " + finding.text()));
            notation.analysis()
                    .forEach(item ->
                            output.line("  " + item.clause() + ", for the designer's analysis: " + item.text()));
        }
    }

    private static String working(PointReport point) {
        if (point.inputs().containsKey("threshold_mpa")) {
            return "given by the designer";
        }
        return point.inputs().entrySet().stream()
                .map(input -> input.getKey() + " = "
                        + BigDecimal.valueOf(input.getValue())
                                .round(SHOWN_DIGITS)
                                .stripTrailingZeros()
                                .toPlainString())
                .collect(Collectors.joining(", ", point.formula() + "  with ", ""));
    }
}
