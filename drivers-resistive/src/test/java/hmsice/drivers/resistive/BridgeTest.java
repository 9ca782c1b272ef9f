package hmsice.drivers.resistive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Each formula against the circuit itself: two voltage dividers of four 120 Ω arms. */
class BridgeTest {
    private static final double GAUGE_FACTOR = 2.05;

    /** Each arm's strain as a multiple of that along the stress. */
    private static double[] arms(Bridge bridge) {
        return switch (bridge) {
            case QUARTER -> new double[] {0, 0, 0, 1};
            case HALF -> new double[] {0, 0, -1, 1};
            case HALF_POISSON -> new double[] {0, 0, -0.3, 1};
            case FULL -> new double[] {-1, 1, -1, 1};
            case FULL_POISSON -> new double[] {-0.3, 1, -0.3, 1};
        };
    }

    private static double mvPerV(Bridge bridge, double[] ohm, double leadOhm) {
        boolean full = bridge == Bridge.FULL || bridge == Bridge.FULL_POISSON;
        double inArm = full ? 0 : leadOhm;
        double bridgeOhm = 1 / (1 / (ohm[0] + ohm[1]) + 1 / (ohm[2] + ohm[3]));
        double excitation = full ? bridgeOhm / (bridgeOhm + 2 * leadOhm) : 1;
        return 1000 * excitation * ((ohm[2] + inArm) / (ohm[2] + ohm[3] + 2 * inArm) - ohm[1] / (ohm[0] + ohm[1]));
    }

    private static Transducer transducer(Bridge bridge, double leadOhm) {
        return Transducer.ofRegister(CannedLink.settings(
                        "",
                        "name=a signal=mv-per-v gauge_ohm=120 balance=0.4 gauge_factor=%s bridge=%s lead_ohm=%s"
                                .formatted(GAUGE_FACTOR, bridge.key(), leadOhm))
                .sections("channels")
                .get(0));
    }

    @Property(seed = "4", tries = 300)
    void recoversTheStrainFromTheCircuitsOutput(
            @ForAll Bridge bridge,
            @ForAll @IntRange(min = -5000, max = 5000) int microstrain,
            @ForAll @IntRange(max = 10) int leadOhm) {
        double[] ohm = Arrays.stream(arms(bridge))
                .map(share -> 120 * (1 + GAUGE_FACTOR * share * microstrain / 1e6))
                .toArray();
        double tolerance = leadOhm == 0 ? 1e-6 : 1e-6 + 1e-3 * Math.abs(microstrain);
        assertThat(transducer(bridge, leadOhm).value(0.4 + mvPerV(bridge, ohm, leadOhm)))
                .isCloseTo(microstrain, within(tolerance));
    }

    @Property(seed = "5")
    void aShuntReadsAsItsSensorPredicts(@ForAll Bridge bridge) {
        Transducer transducer = transducer(bridge, 0);
        double[] shunted = {120, 120, 120, 1 / (1 / 120.0 + 1 / 59_880.0)};
        assertThat(-transducer.value(0.4 + mvPerV(bridge, shunted, 0)))
                .isCloseTo(transducer.sensor().shuntMicrostrain(59_880), withinPercentage(0.15));
    }
}
