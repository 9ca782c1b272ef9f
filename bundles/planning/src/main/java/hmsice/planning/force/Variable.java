package hmsice.planning.force;

import hmsice.api.Text;
import hmsice.planning.input.Input;
import hmsice.planning.input.Inputs;
import hmsice.statistics.laws.Law;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.random.RandomGenerator;

/** An input of the Monte Carlo run: a number, or {@code LAW:MEAN:COV}. */
record Variable(double mean, DoubleSupplier draws) {
    private static final double LEAST_COV = 1e-4;
    private static final double GREATEST_COV = 2;
    private static final Text FORM = new Text(
            "write a number, or normal, lognormal or weibull with mean and coefficient of variation, such as weibull:2.8:0.25",
            "请写一个数，或写 normal、lognormal、weibull 及均值和变异系数，例如 weibull:2.8:0.25");

    static Variable read(Inputs inputs, Input input, RandomGenerator random) {
        String[] parts = inputs.text(input).split(":", -1);
        if (parts.length == 1) {
            return fixed(inputs.number(input));
        }
        Law law = Arrays.stream(Law.values())
                .filter(each -> parts.length == 3 && each.key().equalsIgnoreCase(parts[0].strip()))
                .findFirst()
                .orElseThrow(() -> inputs.refusal(input, FORM));
        double mean = inputs.number(input, parts[1], input.min(), input.max());
        double cov = inputs.number(input, parts[2], 0, GREATEST_COV);
        if (cov < LEAST_COV) {
            return fixed(mean);
        }
        if (law == Law.NORMAL && law.of(mean, cov, random).cumulativeProbability(0) > ForceReport.MOST_OUTSIDE) {
            throw inputs.refusal(
                    input,
                    new Text(
                            "over 5% of this normal law is negative; use a coefficient of variation up to 0.6, or lognormal or weibull",
                            "该正态分布有 5% 以上为负值；变异系数应不大于 0.6，或改用 lognormal、weibull"));
        }
        DoubleSupplier any = law.of(mean, cov, random)::sample;
        return new Variable(mean, () -> positive(any));
    }

    double draw() {
        return draws.getAsDouble();
    }

    Variable map(DoubleUnaryOperator function) {
        return new Variable(function.applyAsDouble(mean), () -> function.applyAsDouble(draw()));
    }

    private static Variable fixed(double value) {
        return new Variable(value, () -> value);
    }

    private static double positive(DoubleSupplier any) {
        double value = any.getAsDouble();
        while (value <= 0) {
            value = any.getAsDouble();
        }
        return value;
    }
}
