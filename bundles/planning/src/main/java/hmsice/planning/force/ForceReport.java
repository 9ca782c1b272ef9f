package hmsice.planning.force;

import hmsice.api.Text;
import hmsice.planning.input.Input;
import hmsice.planning.input.Inputs;
import hmsice.rules.ice.IceForces;
import java.util.List;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;

/** The ice force by Monte Carlo, with independent inputs. The same seed gives the same result. */
public record ForceReport(Spread horizontal, Spread vertical, double meanThicknessM, List<Text> notes) {
    public static final List<Input> CRUSHING = List.of(
            Input.WIDTH, Input.THICKNESS, Input.DEGREE_DAYS, Input.CRUSHING_STRENGTH, Input.SAMPLES, Input.SEED);
    public static final List<Input> BENDING = List.of(
            Input.WIDTH,
            Input.THICKNESS,
            Input.DEGREE_DAYS,
            Input.BENDING_STRENGTH,
            Input.SLOPE,
            Input.SAMPLES,
            Input.SEED);

    /** The share of draws that may fall outside a formula's range before the run is refused. */
    static final double MOST_OUTSIDE = 0.05;

    private static final Text ASPECT = new Text("a contact wider than the ice is thick (w/h > 1)", "接触宽度大于冰厚（w/h > 1）");
    private static final Text SLOPE = new Text("a slope under 75°", "斜面倾角小于 75°");
    private static final Text OUTSIDE =
            new Text("the formula is for %s, and %.3f%% of the draws are not", "公式适用于%s，而 %.3f%% 的样本不满足");
    private static final Text KEPT = new Text("Note that %s; they are kept.", "注意：%s；这些样本仍予保留。");
    private static final Text CAPPED = new Text("Note that %s; they are taken at 75°.", "注意：%s；这些样本按 75° 计。");

    /** Against an upright side, which takes no vertical force. */
    public static ForceReport crushing(Inputs inputs) {
        RandomGenerator random = new MersenneTwister(inputs.whole(Input.SEED));
        Variable width = Variable.read(inputs, Input.WIDTH, random);
        Variable thickness = thickness(inputs, random);
        Variable strength = Variable.read(inputs, Input.CRUSHING_STRENGTH, random);
        double[] forcesKn = new double[(int) inputs.whole(Input.SAMPLES)];
        double thicknessSumM = 0;
        int outside = 0;
        for (int i = 0; i < forcesKn.length; i++) {
            double widthM = width.draw();
            double thicknessM = thickness.draw();
            outside += widthM > IceForces.LEAST_ASPECT * thicknessM ? 0 : 1;
            thicknessSumM += thicknessM;
            forcesKn[i] = IceForces.crushingKn(widthM, thicknessM, strength.draw());
        }
        List<Text> notes = judge(inputs, Input.WIDTH, ASPECT, (double) outside / forcesKn.length, KEPT);
        return new ForceReport(Spread.of(forcesKn), Spread.fixed(0), thicknessSumM / forcesKn.length, notes);
    }

    public static ForceReport bending(Inputs inputs) {
        RandomGenerator random = new MersenneTwister(inputs.whole(Input.SEED));
        Variable width = Variable.read(inputs, Input.WIDTH, random);
        Variable thickness = thickness(inputs, random);
        Variable strength = Variable.read(inputs, Input.BENDING_STRENGTH, random);
        Variable slope = Variable.read(inputs, Input.SLOPE, random);
        int samples = (int) inputs.whole(Input.SAMPLES);
        double[] verticalKn = new double[samples];
        double[] horizontalKn = new double[samples];
        double thicknessSumM = 0;
        int outside = 0;
        for (int i = 0; i < samples; i++) {
            double thicknessM = thickness.draw();
            double slopeDeg = slope.draw();
            outside += slopeDeg < IceForces.STEEPEST_DEG ? 0 : 1;
            thicknessSumM += thicknessM;
            verticalKn[i] = IceForces.bendingVerticalKn(width.draw(), thicknessM, strength.draw());
            // The tangent has no bound, so one draw near 90° would swamp the mean.
            horizontalKn[i] = IceForces.bendingHorizontalKn(verticalKn[i], Math.min(slopeDeg, IceForces.STEEPEST_DEG));
        }
        List<Text> notes = judge(inputs, Input.SLOPE, SLOPE, (double) outside / samples, CAPPED);
        return new ForceReport(Spread.of(horizontalKn), Spread.of(verticalKn), thicknessSumM / samples, notes);
    }

    private static Variable thickness(Inputs inputs, RandomGenerator random) {
        if (!inputs.has(Input.DEGREE_DAYS)) {
            return Variable.read(inputs, Input.THICKNESS, random);
        }
        if (inputs.entered(Input.THICKNESS)) {
            throw inputs.refusal(Input.DEGREE_DAYS, new Text("give these or the thickness, not both", "冻冰度日与冰厚只能给出其一"));
        }
        return Variable.read(inputs, Input.DEGREE_DAYS, random).map(IceForces::grownM);
    }

    private static List<Text> judge(Inputs inputs, Input input, Text range, double shareOutside, Text note) {
        Text finding = OUTSIDE.with(range, 100 * shareOutside);
        if (shareOutside > MOST_OUTSIDE) {
            throw inputs.refusal(input, finding);
        }
        return shareOutside > 0 ? List.of(note.with(finding)) : List.of();
    }
}
