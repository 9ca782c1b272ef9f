package hmsice.planning;

import hmsice.api.Text;
import hmsice.api.ice.Ice;
import hmsice.planning.design.DesignReport;
import hmsice.planning.force.ForceReport;
import hmsice.planning.input.Input;
import hmsice.planning.input.Inputs;
import hmsice.planning.input.Inputs.Source;
import hmsice.planning.resistance.ResistanceReport;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** One calculation, as the command line and the page both run it. */
record Calculation<R>(String name, List<Input> inputs, BiFunction<Inputs, Basis, R> method) {
    static final Calculation<DesignReport> DESIGN_LOAD = new Calculation<>(
            "design-load", DesignReport.INPUTS, (inputs, basis) -> DesignReport.of(inputs, basis.wave()));
    static final Calculation<ForceReport> CRUSHING =
            new Calculation<>("crushing", ForceReport.CRUSHING, (inputs, basis) -> ForceReport.crushing(inputs));
    static final Calculation<ForceReport> BENDING =
            new Calculation<>("bending", ForceReport.BENDING, (inputs, basis) -> ForceReport.bending(inputs));
    static final Calculation<ResistanceReport> RESISTANCE = new Calculation<>(
            "ice-resistance", ResistanceReport.INPUTS, (inputs, basis) -> ResistanceReport.of(inputs, basis.runs()));
    static final List<Calculation<?>> ALL = List.of(DESIGN_LOAD, CRUSHING, BENDING, RESISTANCE);

    /** What was entered comes first, then the present ice, the ship file and the usual values. */
    Inputs gather(Basis basis, Ice present, Function<Input, String> entered, Function<Input, Text> naming) {
        Inputs gathered = basis.inputs(naming);
        // The whole bow bends the ice; along the side, the contact is taken as wide as the ship for want of better.
        gathered.set(Input.WIDTH, basis.fromShip().getOrDefault(Input.BREADTH, ""), Source.SHIP_FILE);
        if (present.cover() == Ice.Cover.ICE && present.thicknessM() > 0) {
            gathered.set(Input.THICKNESS, present.thicknessM(), Source.PRESENT_ICE)
                    .set(Input.LEVEL_THICKNESS, present.thicknessM(), Source.PRESENT_ICE)
                    .set(Input.CONCENTRATION, present.total().high(), Source.PRESENT_ICE);
        }
        inputs.forEach(input -> gathered.set(input, entered.apply(input), Source.ENTERED));
        return gathered;
    }
}
