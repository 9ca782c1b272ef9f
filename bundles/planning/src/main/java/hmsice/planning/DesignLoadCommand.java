package hmsice.planning;

import hmsice.api.cli.CliCommand;
import hmsice.api.cli.Output;
import hmsice.planning.design.DesignReport;
import hmsice.planning.design.GirderLoads;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;

/** {@code hms-ice design-load}. */
@Component(scope = ServiceScope.PROTOTYPE)
@Command(
        name = "design-load",
        sortOptions = false,
        description = "Work out design ice loads, net plating and hull-girder loads by IACS UR I2.",
        footer =
                "%nExample: hms-ice design-load --class PC3 --length 120 --displacement 14000 --bow 4:40:55,12:36:50,21:33:45,30:30:40")
public final class DesignLoadCommand extends CalculationCommand<DesignReport> implements CliCommand {
    public DesignLoadCommand() {
        super(Calculation.DESIGN_LOAD);
    }

    @Override
    void print(DesignReport report) {
        table(
                "Design loads",
                "area | factor | force MN | line load MN/m | pressure MPa | patch width m | patch height m",
                report.areas(),
                each -> row(
                        each.area().key(),
                        2,
                        each.factor(),
                        each.forceMn(),
                        each.lineLoadMnPerM(),
                        each.pressureMpa(),
                        each.widthM(),
                        each.heightM()));
        table(
                "Net plating; a dash where no strengthening is asked for",
                "area | transverse mm | longitudinal mm",
                report.plating(),
                each -> row(each.area().key(), 1, each.transverseMm(), each.longitudinalMm()));
        table(
                "Net plating of " + report.platingArea().key(),
                "spacing m | transverse mm | longitudinal mm",
                report.platingBySpacing(),
                each -> row(Output.number(each.spacingM(), 2), 1, each.transverseMm(), each.longitudinalMm()));
        GirderLoads girder = report.girder();
        if (girder != null) {
            table(
                    "Hull girder, under a bow force of " + Output.number(girder.bowForceMn(), 2) + " MN",
                    "from aft m | ice moment MN·m | wave moment MN·m | ice shear + MN | ice shear − MN | wave shear MN",
                    girder.sections(),
                    each -> row(
                            Output.number(each.fromAftM(), 1),
                            2,
                            each.momentMnm(),
                            each.waveMomentMnm(),
                            each.positiveShearMn(),
                            each.negativeShearMn(),
                            each.waveShearMn()));
        }
        notes(report.notes());
    }
}
