package hmsice.ext.iceload.solve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/**
 * Pressures from the strains of one set of working gauges: [K] of 4.5.2. With all of them it is plain least squares.
 * Pressures are not forced to be positive, since that inflates the force.
 */
final class Inverse {
    /** A mode that dead gauges have made weaker than this share of the whole array's weakest is damped. */
    private static final double DAMPED_BELOW = 0.2;

    /** A cell is uncertain when less than this share of a load on it would be found there. */
    private static final double LEAST_RESOLUTION = 0.75;

    private final double[][] mpaPerUe;
    private final double[] noiseMpaPerUe;
    private final List<String> uncertainCells = new ArrayList<>();
    private final List<String> deadGauges;

    Inverse(Influence influence, BitSet dead) {
        int gauges = influence.gauges().size();
        int cells = influence.cells().size();
        deadGauges = dead.stream().mapToObj(influence.gauges()::get).toList();
        Modes modes = Modes.of(new DMatrixRMaj(IntStream.range(0, gauges)
                .mapToObj(gauge -> dead.get(gauge) ? new double[cells] : influence.row(gauge))
                .toArray(double[][]::new)));
        double floor = DAMPED_BELOW * influence.weakestUePerMpa();
        mpaPerUe = new double[cells][gauges];
        noiseMpaPerUe = new double[cells];
        for (int cell = 0; cell < cells; cell++) {
            double resolution = 0;
            for (int mode = 0; mode < cells; mode++) {
                double gain = modes.gains()[mode];
                double share = modes.pressures().get(cell, mode);
                double weight = share * gain / Math.pow(Math.max(gain, floor), 2);
                resolution += weight * gain * share;
                noiseMpaPerUe[cell] = Math.hypot(noiseMpaPerUe[cell], weight);
                for (int gauge = 0; gauge < gauges; gauge++) {
                    mpaPerUe[cell][gauge] += weight * modes.strains().get(gauge, mode);
                }
            }
            if (resolution < LEAST_RESOLUTION) {
                uncertainCells.add(influence.cells().get(cell).name());
            }
        }
    }

    double pressureMpa(int cell, double[] strainsUe) {
        double[] weights = mpaPerUe[cell];
        double sum = 0;
        for (int gauge = 0; gauge < weights.length; gauge++) {
            sum += Double.isFinite(strainsUe[gauge]) ? weights[gauge] * strainsUe[gauge] : 0;
        }
        return sum;
    }

    double noiseMpaPerUe(int cell) {
        return noiseMpaPerUe[cell];
    }

    List<String> uncertainCells() {
        return uncertainCells;
    }

    List<String> deadGauges() {
        return deadGauges;
    }
}
