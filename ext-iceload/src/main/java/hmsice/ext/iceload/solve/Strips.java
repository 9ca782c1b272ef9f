package hmsice.ext.iceload.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** An array's cells gathered into strips along one axis: its frames, or its rows. */
final class Strips {
    /** A load that goes on past the edge covers the outer strip whole, so that strip is as loaded as any. */
    private static final double EDGE_SHARE = 0.85;

    private final int[] stripOfCell;
    private final double[] widthsM;
    private final double extentM;

    Strips(List<Cell> cells, ToDoubleFunction<Cell> centreM, ToDoubleFunction<Cell> sizeM) {
        stripOfCell = new int[cells.size()];
        List<Double> widths = new ArrayList<>();
        double stripEndM = Double.NEGATIVE_INFINITY;
        List<Cell> inOrder =
                cells.stream().sorted(Comparator.comparingDouble(centreM)).toList();
        for (Cell cell : inOrder) {
            if (centreM.applyAsDouble(cell) > stripEndM - Cell.TOLERANCE_M) {
                widths.add(sizeM.applyAsDouble(cell));
                stripEndM = centreM.applyAsDouble(cell) + sizeM.applyAsDouble(cell) / 2;
            }
            stripOfCell[cells.indexOf(cell)] = widths.size() - 1;
        }
        widthsM = widths.stream().mapToDouble(Double::doubleValue).toArray();
        extentM = stripEndM - centreM.applyAsDouble(inOrder.get(0)) + widthsM[0] / 2;
    }

    int count() {
        return widthsM.length;
    }

    double extentM() {
        return extentM;
    }

    /** Each strip's force over its width. */
    double[] lineLoadsKnPerM(double[] cellForcesKn) {
        double[] loads = new double[widthsM.length];
        for (int cell = 0; cell < cellForcesKn.length; cell++) {
            loads[stripOfCell[cell]] += cellForcesKn[cell] / widthsM[stripOfCell[cell]];
        }
        return loads;
    }

    static boolean reachesEdge(double[] lineLoads) {
        double greatest = 0;
        for (double load : lineLoads) {
            greatest = Math.max(greatest, load);
        }
        return Math.max(lineLoads[0], lineLoads[lineLoads.length - 1]) >= EDGE_SHARE * greatest;
    }
}
