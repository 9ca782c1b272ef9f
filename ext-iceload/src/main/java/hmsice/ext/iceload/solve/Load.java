package hmsice.ext.iceload.solve;

import hmsice.api.Keyword;
import java.util.List;

/**
 * The ice load on an array at one moment.
 *
 * @param pressuresMpa by cell
 * @param lineLoadsKnPerM by frame, per metre of the ship's length
 * @param edge whether the load may reach past the array
 * @param uncertainCells the gauges that are left would find only part of a load on these
 */
public record Load(
        Status status,
        double[] pressuresMpa,
        double[] lineLoadsKnPerM,
        double forceKn,
        double contactAreaM2,
        boolean edge,
        List<String> deadGauges,
        List<String> uncertainCells) {
    public enum Status implements Keyword {
        OK,
        /** Some gauges are dead; the others carry on. */
        DEGRADED,
        /** The figures are only the part of the load that is still seen. */
        TOO_FEW_GAUGES
    }

    public boolean known() {
        return status != Status.TOO_FEW_GAUGES;
    }

    public double peakPressureMpa() {
        return greatest(pressuresMpa);
    }

    public double peakLineLoadKnPerM() {
        return greatest(lineLoadsKnPerM);
    }

    /** By magnitude, so that gauges wired the wrong way round cannot hide a load. */
    private static double greatest(double[] values) {
        double greatest = 0;
        for (double value : values) {
            greatest = Math.max(greatest, Math.abs(value));
        }
        return greatest;
    }
}
