package hmsice.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hmsice.api.ship.Gauge;
import hmsice.api.ship.Steel;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class StressesTest {
    private static final Steel STEEL = Steel.DEFAULT;

    @Test
    void uniaxialAndShearIgnoreTheReadingsTheyLack() {
        assertThat(Stresses.stressMpa(Gauge.UNIAXIAL, STEEL, -192.7, Double.NaN, Double.NaN))
                .isCloseTo(-39.696, within(1e-3));
        assertThat(Stresses.stressMpa(Gauge.SHEAR, STEEL, -500, 500, Double.NaN))
                .isCloseTo(79.231, within(1e-3));
    }

    @Test
    void anUnknownReadingGivesAnUnknownStress() {
        for (Gauge gauge : Gauge.values()) {
            for (int dead = 0; dead < gauge.channels(); dead++) {
                double[] readings = {100, 200, 300};
                readings[dead] = Double.NaN;
                assertThat(Stresses.stressMpa(gauge, STEEL, readings[0], readings[1], readings[2]))
                        .isNaN();
            }
        }
    }

    /** Goes the other way: from principal stresses, by Hooke's law, to what each gauge would read. */
    @Property(seed = "1", tries = 300)
    void everyRosetteFindsTheGreaterPrincipalStressAtAnyAngle(
            @ForAll @IntRange(min = -400, max = 400) int first,
            @ForAll @IntRange(min = -400, max = 400) int other,
            @ForAll @IntRange(max = 180) int turnedDeg) {
        double second = other + 0.5;
        DoubleUnaryOperator readingUe = gaugeDeg -> {
            double along = Math.pow(Math.cos(Math.toRadians(gaugeDeg - turnedDeg)), 2);
            return ((first - 0.3 * second) * along + (second - 0.3 * first) * (1 - along)) / 0.206;
        };
        Map.of(Gauge.ROSETTE_45, 45, Gauge.ROSETTE_60, 60, Gauge.ROSETTE_120, 120)
                .forEach((gauge, stepDeg) -> assertThat(Stresses.stressMpa(
                                gauge,
                                STEEL,
                                readingUe.applyAsDouble(0),
                                readingUe.applyAsDouble(stepDeg),
                                readingUe.applyAsDouble(2 * stepDeg)))
                        .isCloseTo(Math.abs(first) > Math.abs(second) ? first : second, within(1e-6)));
    }
}
