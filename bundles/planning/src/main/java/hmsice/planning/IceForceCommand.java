package hmsice.planning;

import hmsice.api.BadInputException;
import hmsice.api.cli.CliCommand;
import hmsice.api.cli.Output;
import hmsice.planning.force.ForceReport;
import hmsice.planning.force.Spread;
import hmsice.planning.input.Inputs;
import java.util.List;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;

/** {@code hms-ice ice-force}. */
@Component(scope = ServiceScope.PROTOTYPE)
@Command(
        name = "ice-force",
        description = "Work out the distribution of the ice force by Monte Carlo.",
        subcommands = {IceForceCommand.Crushing.class, IceForceCommand.Bending.class})
public final class IceForceCommand implements CliCommand {
    private static final String LAWS = "%nWidth, thickness, degree-days, strength and angle are each a number, or"
            + " normal, lognormal or weibull with mean and coefficient of variation: weibull:2.8:0.252.";

    @Override
    public Integer call() {
        throw new BadInputException(
                "Say how the ice fails: ice-force crushing, or ice-force bending. Each has --help.");
    }

    @Command(
            name = "crushing",
            sortOptions = false,
            description = "Ice crushing against the side (ISO 19906).",
            footer = LAWS)
    public static final class Crushing extends Mode {
        public Crushing() {
            super(Calculation.CRUSHING);
        }
    }

    @Command(
            name = "bending",
            sortOptions = false,
            description = "Ice bending on the bow's slope (Q/HSn 3000).",
            footer = LAWS)
    public static final class Bending extends Mode {
        public Bending() {
            super(Calculation.BENDING);
        }
    }

    abstract static class Mode extends CalculationCommand<ForceReport> {
        Mode(Calculation<ForceReport> calculation) {
            super(calculation);
        }

        @Override
        void print(ForceReport report) {
            print("Horizontal", report.horizontal());
            print("Vertical", report.vertical());
            notes(report.notes());
        }

        private void print(String name, Spread force) {
            output.line("");
            output.line(name + " force: mean " + Output.number(force.meanKn(), 1) + " kN, deviation "
                    + Output.number(force.sdKn(), 1) + " kN"
                    + (force.bestFit() == null ? "" : ", best fit " + force.bestFit()));
            table(
                    "Fits",
                    "law | r² on its paper | maximum likelihood, kN",
                    force.fits(),
                    fit -> List.of(
                            fit.law(),
                            Output.number(fit.straightness(), 4),
                            fit.parameters().entrySet().stream()
                                    .map(each -> each.getKey() + " " + Output.number(each.getValue(), 3))
                                    .collect(Collectors.joining(", "))));
            table(
                    "Exceedance",
                    "probability | force kN",
                    force.exceeded(),
                    each -> row(Inputs.plain(each.probability()), 1, each.forceKn()));
        }
    }
}
