package hmsice.planning.resistance;

import hmsice.api.Text;
import hmsice.planning.input.Input;
import hmsice.planning.input.Inputs;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Resistance and attainable speed.
 *
 * @param atSpeed at the speed asked for, if any
 * @param attainableKn in the ice asked for; NaN without a thrust curve
 * @param speedByThickness empty without a thrust curve
 * @param scaledTests empty by Lindqvist's method
 */
public record ResistanceReport(
        Performance.Method method,
        Performance.@Nullable Forces atSpeed,
        double attainableKn,
        List<Performance.Forces> bySpeed,
        List<Integer> concentrations,
        List<Speeds> speedByThickness,
        List<ModelTests.Scaled> scaledTests,
        List<Text> notes) {
    public static final List<Input> INPUTS = List.of(
            Input.LEVEL_THICKNESS,
            Input.CONCENTRATION,
            Input.SPEED,
            Input.METHOD,
            Input.LENGTH,
            Input.BREADTH,
            Input.DRAUGHT,
            Input.STEM_ANGLE,
            Input.WATERLINE_ANGLE,
            Input.FRICTION,
            Input.FLEXURAL_STRENGTH,
            Input.ICE_MODULUS,
            Input.ICE_DENSITY,
            Input.SCALE,
            Input.MODULUS_RATIO,
            Input.THRUST,
            Input.OPEN_WATER);

    private static final List<Integer> CONCENTRATIONS = List.of(10, 8, 6, 4);
    private static final int STEPS = 20;
    private static final double PLOTTED_M = 3;
    private static final double PLOTTED_KN = 20;
    private static final Text LEVEL_ICE = new Text(
            "For level ice without ridges, snow or pressure. Below 10/10, breaking is taken in proportion to the concentration.",
            "适用于无冰脊、积雪和挤压的平整冰。密集度低于 10/10 时，破冰阻力按密集度折减。");
    private static final Text NO_THRUST = new Text("Attainable speed needs a thrust curve.", "可达航速需要推力曲线。");
    private static final Text NO_OPEN_WATER = new Text(
            "There is no open-water curve: that part is left out, and any thrust counts as net thrust.",
            "没有敞水阻力曲线：未计该部分，推力按净推力处理。");
    private static final Text CURVES_END =
            new Text("The ship's curves end at %.1f kn; no higher speed is shown.", "船舶曲线止于 %.1f 节，不显示更高航速。");
    private static final Text TESTED = new Text(
            "The tests cover %s m, %s kn and %s tenths, and the fit misses none by more than %.1f%%. Attainable speeds beyond those speeds and concentrations are extrapolated.",
            "试验覆盖 %s m、%s 节、%s 成，拟合偏差不超过 %.1f%%。超出该速度与密集度范围的可达航速为外推值。");
    private static final Text OUTSIDE = new Text("outside what the tests and curves cover; use %s", "超出试验与曲线的范围；应为 %s");

    /** A speed for each of the report's concentrations. */
    public record Speeds(double thicknessM, double[] attainableKn) {}

    public static ResistanceReport of(Inputs inputs, List<ModelRun> runs) {
        Performance ship = new Performance(inputs, runs);
        Range thicknesses = ship.ice().thicknessM();
        Range speeds = ship.ice().speedKn().shared(new Range(0, ship.topSpeedKn()));
        if (!inputs.has(Input.CONCENTRATION)) {
            inputs.set(Input.CONCENTRATION, ship.ice().tenths().to(), Inputs.Source.USUAL);
        }
        if (!inputs.has(Input.LEVEL_THICKNESS) && ship.ice() instanceof ModelTests) {
            inputs.set(Input.LEVEL_THICKNESS, thicknesses.to(), Inputs.Source.USUAL);
        }
        double thicknessM = within(inputs, Input.LEVEL_THICKNESS, thicknesses);
        double tenths = within(inputs, Input.CONCENTRATION, ship.ice().tenths());
        boolean thrust = inputs.has(Input.THRUST);

        List<Text> notes = new ArrayList<>(List.of(LEVEL_ICE, thrust ? CURVES_END.with(ship.topSpeedKn()) : NO_THRUST));
        if (!inputs.has(Input.OPEN_WATER)) {
            notes.add(NO_OPEN_WATER);
        }
        List<ModelTests.Scaled> scaled = List.of();
        if (ship.ice() instanceof ModelTests tests) {
            scaled = tests.runs();
            notes.add(TESTED.with(
                    thicknesses.label(), tests.speedKn().label(), tests.tenths().label(), 100 * tests.worstMiss()));
        }
        Range plotted = scaled.isEmpty() ? new Range(0, Math.max(PLOTTED_M, thicknessM)) : thicknesses;
        return new ResistanceReport(
                inputs.keyword(Input.METHOD, Performance.Method.class),
                inputs.has(Input.SPEED) ? ship.at(thicknessM, tenths, within(inputs, Input.SPEED, speeds)) : null,
                ship.attainableKn(thicknessM, tenths),
                steps(speeds.shared(new Range(0, PLOTTED_KN)))
                        .mapToObj(speedKn -> ship.at(thicknessM, tenths, speedKn))
                        .toList(),
                CONCENTRATIONS,
                thrust ? steps(plotted).mapToObj(each -> speeds(ship, each)).toList() : List.of(),
                scaled,
                notes);
    }

    private static Speeds speeds(Performance ship, double thicknessM) {
        return new Speeds(
                thicknessM,
                CONCENTRATIONS.stream()
                        .mapToDouble(tenths -> ship.attainableKn(thicknessM, tenths))
                        .toArray());
    }

    private static double within(Inputs inputs, Input input, Range range) {
        double value = inputs.number(input);
        if (!range.holds(value)) {
            throw inputs.refusal(input, OUTSIDE.with(range.label()));
        }
        return value;
    }

    private static DoubleStream steps(Range range) {
        return IntStream.rangeClosed(0, STEPS)
                .mapToDouble(step -> Math.min(range.to(), range.from() + (range.to() - range.from()) * step / STEPS));
    }
}
