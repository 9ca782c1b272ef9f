package hmsice.planning.resistance;

import hmsice.api.Text;
import hmsice.planning.input.Input;
import hmsice.planning.input.Inputs;
import java.util.Collection;
import java.util.TreeMap;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;

/** A force in kN against speed in knots, straight between its points. */
public record Curve(UnivariateFunction line, double topSpeedKn) {
    public static final double GREATEST_KN = 100_000;
    static final Curve NONE = new Curve(speedKn -> 0, Input.SPEED.max());

    /** Open-water resistance is 0 at rest, so that point may be left out; thrust at rest must be given. */
    static Curve read(Inputs inputs, Input input) {
        TreeMap<Double, Double> points = new TreeMap<>();
        for (String[] parts : inputs.groups(input, "5:2200")) {
            // Rounded, because the slope between two speeds that all but coincide would be infinite.
            double typedKn = Math.abs(inputs.number(input, parts[0], Input.SPEED.min(), Input.SPEED.max()));
            double speedKn = Math.rint(typedKn * 1e9) / 1e9;
            if (points.put(speedKn, inputs.number(input, parts[1], 0, GREATEST_KN)) != null) {
                throw inputs.refusal(input, new Text("a speed is given twice", "航速重复"));
            }
        }
        if (input == Input.OPEN_WATER) {
            points.putIfAbsent(0.0, 0.0);
        }
        if (points.size() < 2 || points.firstKey() > 0) {
            throw inputs.refusal(input, new Text("give two speeds or more, the first being 0", "至少给出两个航速，且从 0 开始"));
        }
        return new Curve(
                new LinearInterpolator().interpolate(array(points.keySet()), array(points.values())), points.lastKey());
    }

    /** NaN past its last point. */
    double at(double speedKn) {
        return speedKn > topSpeedKn ? Double.NaN : line.value(speedKn);
    }

    private static double[] array(Collection<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
