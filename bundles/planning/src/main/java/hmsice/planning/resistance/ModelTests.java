package hmsice.planning.resistance;

import hmsice.api.Text;
import hmsice.api.ice.Tenths;
import hmsice.planning.input.Input;
import hmsice.planning.input.Inputs;
import hmsice.rules.ice.ModelScale;
import java.util.List;
import java.util.function.Function;

/** Model tests scaled to the ship by the three-part method. */
public final class ModelTests implements IceResistance {
    private static final Text TOO_FEW = new Text(
            "the %s tests need three runs at different speeds, and one more for each of thickness and concentration if these vary; they must vary apart from the speed, and resistance must rise with them",
            "%s 试验至少需要三次不同速度的试验，冰厚、密集度如有变化则各再加一次；二者须独立于速度变化，且阻力随之增大");
    private static final Text APART = new Text(
            "scaled to the ship, the breaking and broken-ice tests share no thickness or no speed; check the scale and this ratio",
            "换算到实船后，破冰试验与碎冰试验的冰厚或速度范围没有重叠；请核对缩尺比与该比值");

    /** A run at the ship's scale. */
    public record Scaled(ModelRun.Part part, double speedKn, double thicknessM, double tenths, double resistanceKn) {
        static Scaled of(ModelRun run, ModelScale scale) {
            return new Scaled(
                    run.part(),
                    scale.speed(run.speedMs()) / MS_PER_KN,
                    run.part() == ModelRun.Part.BREAKING
                            ? scale.breakingThickness(run.thicknessM())
                            : scale.floeThickness(run.thicknessM()),
                    run.tenths(),
                    scale.force(run.resistanceN()) / 1000);
        }
    }

    private final List<Scaled> runs;
    private final PartLaw breaking;
    private final PartLaw brokenIce;
    private final Range thicknessM;
    private final Range speedKn;

    ModelTests(Inputs inputs, List<ModelRun> model) {
        if (model.isEmpty()) {
            throw inputs.refusal(Input.METHOD, new Text("no table of model tests is given", "未给出模型试验表"));
        }
        ModelScale scale = new ModelScale(inputs.number(Input.SCALE), inputs.number(Input.MODULUS_RATIO));
        runs = model.stream().map(run -> Scaled.of(run, scale)).toList();
        breaking = law(inputs, runs, ModelRun.Part.BREAKING);
        brokenIce = law(inputs, runs, ModelRun.Part.BROKEN_ICE);
        thicknessM = shared(runs, PartLaw::thicknessM);
        speedKn = shared(runs, part -> PartLaw.range(part, Scaled::speedKn));
        if (thicknessM.from() > thicknessM.to() || speedKn.from() > speedKn.to()) {
            throw inputs.refusal(Input.MODULUS_RATIO, APART);
        }
    }

    List<Scaled> runs() {
        return runs;
    }

    @Override
    public Range tenths() {
        return PartLaw.range(of(runs, ModelRun.Part.BROKEN_ICE), Scaled::tenths);
    }

    /** The greatest share by which the fitted laws miss a run. */
    double worstMiss() {
        return runs.stream()
                .mapToDouble(run -> {
                    PartLaw law = run.part() == ModelRun.Part.BREAKING ? breaking : brokenIce;
                    return Math.abs(law.kn(run.thicknessM(), run.tenths(), run.speedKn()) / run.resistanceKn() - 1);
                })
                .max()
                .orElseThrow();
    }

    @Override
    public double breakingKn(double thicknessM, double speedKn) {
        return breaking.kn(thicknessM, Tenths.ALL, speedKn);
    }

    @Override
    public double brokenIceKn(double thicknessM, double tenths, double speedKn) {
        return brokenIce.kn(thicknessM, tenths, speedKn);
    }

    @Override
    public Range thicknessM() {
        return thicknessM;
    }

    @Override
    public Range speedKn() {
        return speedKn;
    }

    private static PartLaw law(Inputs inputs, List<Scaled> runs, ModelRun.Part part) {
        return PartLaw.fit(of(runs, part)).orElseThrow(() -> inputs.refusal(Input.METHOD, TOO_FEW.with(part.key())));
    }

    private static Range shared(List<Scaled> runs, Function<List<Scaled>, Range> range) {
        return range.apply(of(runs, ModelRun.Part.BREAKING)).shared(range.apply(of(runs, ModelRun.Part.BROKEN_ICE)));
    }

    private static List<Scaled> of(List<Scaled> runs, ModelRun.Part part) {
        return runs.stream().filter(run -> run.part() == part).toList();
    }
}
