package hmsice.planning.resistance;

import hmsice.api.Keyword;
import hmsice.api.ice.Tenths;
import hmsice.planning.input.Input;
import hmsice.planning.input.Inputs;
import java.util.List;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;

/** A ship's resistance in ice and, with its thrust, the speed it can keep. */
public final class Performance {
    private static final int SEARCH_STEPS = 60;

    public enum Method implements Keyword {
        LINDQVIST,
        MODEL_TESTS
    }

    /** At one speed. Without an open-water curve that part is 0 and the thrust counts as net thrust. */
    public record Forces(
            double speedKn,
            double breakingKn,
            double brokenIceKn,
            double openWaterKn,
            double totalKn,
            double thrustKn) {}

    private final IceResistance ice;
    private final Curve openWater;
    private final @Nullable Curve thrust;

    public Performance(Inputs inputs, List<ModelRun> runs) {
        ice = inputs.keyword(Input.METHOD, Method.class) == Method.LINDQVIST
                ? IceResistance.ByLindqvist.read(inputs)
                : new ModelTests(inputs, runs);
        openWater = inputs.has(Input.OPEN_WATER) ? Curve.read(inputs, Input.OPEN_WATER) : Curve.NONE;
        thrust = inputs.has(Input.THRUST) ? Curve.read(inputs, Input.THRUST) : null;
    }

    IceResistance ice() {
        return ice;
    }

    /** Where the curves of thrust and open water end. */
    double topSpeedKn() {
        return Math.min(openWater.topSpeedKn(), thrust == null ? Input.SPEED.max() : thrust.topSpeedKn());
    }

    /** The sheet is broken over the share of the track that it covers. */
    Forces at(double thicknessM, double tenths, double speedKn) {
        double breakingKn = ice.breakingKn(thicknessM, speedKn) * tenths / Tenths.ALL;
        double brokenIceKn = ice.brokenIceKn(thicknessM, tenths, speedKn);
        double openWaterKn = openWater.at(speedKn);
        return new Forces(
                speedKn,
                breakingKn,
                brokenIceKn,
                openWaterKn,
                breakingKn + brokenIceKn + openWaterKn,
                thrust == null ? Double.NaN : thrust.at(speedKn));
    }

    /** The first speed from rest at which resistance meets thrust, up to {@link #topSpeedKn}; NaN without thrust. */
    double attainableKn(double thicknessM, double tenths) {
        if (thrust == null) {
            return Double.NaN;
        }
        UnivariateFunction spare = speedKn -> {
            Forces forces = at(thicknessM, tenths, speedKn);
            return forces.thrustKn() - forces.totalKn();
        };
        double reachedKn = 0;
        for (int step = 0; step <= SEARCH_STEPS; step++) {
            double speedKn = topSpeedKn() * ((double) step / SEARCH_STEPS);
            if (spare.value(speedKn) <= 0) {
                return step == 0 ? 0 : new BrentSolver().solve(100, spare, reachedKn, speedKn);
            }
            reachedKn = speedKn;
        }
        return reachedKn;
    }
}
