package hmsice.ext.iceload.solve;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/** A singular value decomposition, strongest mode first: each pattern of pressures gives a pattern of strains. */
record Modes(DMatrixRMaj strains, double[] gains, DMatrixRMaj pressures) {
    static Modes of(DMatrixRMaj matrix) {
        var svd = DecompositionFactory_DDRM.svd(matrix.numRows, matrix.numCols, true, true, true);
        if (!svd.decompose(matrix.copy())) {
            throw new IllegalStateException("the decomposition of an influence matrix did not converge");
        }
        DMatrixRMaj strains = svd.getU(null, false);
        DMatrixRMaj pressures = svd.getV(null, false);
        double[] gains = Arrays.copyOf(svd.getSingularValues(), svd.numberOfSingularValues());
        SingularOps_DDRM.descendingOrder(strains, false, gains, gains.length, pressures, false);
        return new Modes(strains, gains, pressures);
    }
}
