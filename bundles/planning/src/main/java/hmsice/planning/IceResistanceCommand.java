package hmsice.planning;

import hmsice.api.cli.CliCommand;
import hmsice.api.cli.Output;
import hmsice.planning.resistance.ModelRun;
import hmsice.planning.resistance.ResistanceReport;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code hms-ice ice-resistance}. */
@Component(scope = ServiceScope.PROTOTYPE)
@Command(
        name = "ice-resistance",
        sortOptions = false,
        description = "Work out ice resistance and attainable speed, from model tests or by Lindqvist.",
        footer = "%nThe method is lindqvist or model-tests. A curve is written as 0:2500,5:2200,15:1200.")
public final class IceResistanceCommand extends CalculationCommand<ResistanceReport> implements CliCommand {
    @Option(
            names = "--tests",
            paramLabel = "FILE",
            description = "Model tests: CSV with part, speed_m_s, thickness_m, concentration_tenths and resistance_n.")
    private @Nullable Path tests;

    public IceResistanceCommand() {
        super(Calculation.RESISTANCE);
    }

    @Override
    Basis basis() throws IOException {
        return tests == null ? super.basis() : super.basis().withRuns(ModelRun.read(tests));
    }

    @Override
    void print(ResistanceReport report) {
        table(
                "Model tests at the ship's scale",
                "part | speed kn | thickness m | tenths | resistance kN",
                report.scaledTests(),
                each -> row(
                        each.part().key(), 2, each.speedKn(), each.thicknessM(), each.tenths(), each.resistanceKn()));
        table(
                "Resistance",
                "speed kn | breaking kN | broken ice kN | open water kN | total kN | thrust kN",
                report.atSpeed() == null ? report.bySpeed() : List.of(report.atSpeed()),
                each -> row(
                        Output.number(each.speedKn(), 2),
                        0,
                        each.breakingKn(),
                        each.brokenIceKn(),
                        each.openWaterKn(),
                        each.totalKn(),
                        each.thrustKn()));
        table(
                "Attainable speed in knots: " + Output.number(report.attainableKn(), 1) + " in this ice",
                report.concentrations().stream()
                        .map(tenths -> tenths + "/10")
                        .collect(Collectors.joining(" | ", "thickness m | ", "")),
                report.speedByThickness(),
                each -> row(Output.number(each.thicknessM(), 2), 1, each.attainableKn()));
        notes(report.notes());
    }
}
