package hmsice.planning.resistance;

import hmsice.api.ice.Tenths;
import hmsice.planning.resistance.ModelTests.Scaled;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;

/**
 * One part of the resistance between its tests: R = k·h^p·C^q·(1 + v/v₀)^r, by least squares on the logarithm. Runs
 * in natural ice each have a thickness of their own, so there is no grid to interpolate in.
 */
record PartLaw(double k, double p, double q, double r, double speedScaleKn, double squares) {
    /** Values closer together than this cannot give an exponent. */
    private static final double LEAST_SPREAD = 1.25;
    /** How far tests at one thickness are carried to either side, by the usual exponent. */
    private static final double REACH = 1.1;

    private static final double USUAL_BREAKING_EXPONENT = 1.75;
    private static final double SINGULAR = 1e-9;

    /** The runs are of one part. Empty where they are too few or too alike. */
    static Optional<PartLaw> fit(List<Scaled> runs) {
        if (runs.isEmpty() || !varies(runs, Scaled::speedKn)) {
            return Optional.empty();
        }
        int unknowns = 3 + (varies(runs, Scaled::thicknessM) ? 1 : 0) + (varies(runs, Scaled::tenths) ? 1 : 0);
        if (runs.size() < unknowns) {
            return Optional.empty();
        }
        try {
            double logScale = new BrentOptimizer(1e-8, 1e-8)
                    .optimize(
                            new MaxEval(500),
                            new UnivariateObjectiveFunction(
                                    log -> fit(runs, Math.exp(log)).squares()),
                            GoalType.MINIMIZE,
                            new SearchInterval(Math.log(0.5), Math.log(50)))
                    .getPoint();
            return Optional.of(fit(runs, Math.exp(logScale))).filter(law -> law.p > 0 && law.q > 0);
        } catch (SingularMatrixException e) {
            return Optional.empty();
        }
    }

    double kn(double thicknessM, double tenths, double speedKn) {
        return k * Math.pow(thicknessM, p) * Math.pow(tenths / Tenths.ALL, q) * Math.pow(1 + speedKn / speedScaleKn, r);
    }

    static Range thicknessM(List<Scaled> runs) {
        Range tested = range(runs, Scaled::thicknessM);
        return varies(runs, Scaled::thicknessM) ? tested : new Range(tested.from() / REACH, tested.to() * REACH);
    }

    static Range range(List<Scaled> runs, ToDoubleFunction<Scaled> value) {
        return new Range(
                runs.stream().mapToDouble(value).min().orElseThrow(),
                runs.stream().mapToDouble(value).max().orElseThrow());
    }

    /** What the tests do not vary keeps its usual exponent. */
    private static PartLaw fit(List<Scaled> runs, double speedScaleKn) {
        boolean byThickness = varies(runs, Scaled::thicknessM);
        boolean byTenths = varies(runs, Scaled::tenths);
        double usualP = runs.get(0).part() == ModelRun.Part.BREAKING ? USUAL_BREAKING_EXPONENT : 1;
        double[] logs = new double[runs.size()];
        double[][] factors = new double[runs.size()][];
        for (int i = 0; i < logs.length; i++) {
            Scaled run = runs.get(i);
            double logThickness = Math.log(run.thicknessM());
            double logShare = Math.log(run.tenths() / Tenths.ALL);
            logs[i] = Math.log(run.resistanceKn())
                    - (byThickness ? 0 : usualP * logThickness)
                    - (byTenths ? 0 : logShare);
            DoubleStream.Builder row = DoubleStream.builder().add(Math.log1p(run.speedKn() / speedScaleKn));
            if (byThickness) {
                row.add(logThickness);
            }
            if (byTenths) {
                row.add(logShare);
            }
            factors[i] = row.build().toArray();
        }
        OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression(SINGULAR);
        regression.newSampleData(logs, factors);
        double[] terms = regression.estimateRegressionParameters();
        return new PartLaw(
                Math.exp(terms[0]),
                byThickness ? terms[2] : usualP,
                byTenths ? terms[terms.length - 1] : 1,
                terms[1],
                speedScaleKn,
                regression.calculateResidualSumOfSquares());
    }

    private static boolean varies(List<Scaled> runs, ToDoubleFunction<Scaled> value) {
        Range range = range(runs, value);
        return range.to() > LEAST_SPREAD * range.from();
    }
}
