package hmsice.ext.iceload.solve;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the load behind each sample of an array's strains (4.5). For one thread at a time. */
public final class Identifier {
    public static final double USUAL_NOISE_UE = 3;

    private static final double KN_PER_MN = 1000;
    private static final int REMEMBERED_INVERSES = 64;

    /** With this share of the cells uncertain, too few gauges are left. */
    private static final double TOO_UNCERTAIN = 0.2;

    /** A cell is in contact above this share of the highest pressure, if that is also clear of the noise. */
    private static final double CONTACT_SHARE = 0.2;

    private static final double CLEAR_OF_NOISE_SD = 5;

    private final Influence influence;
    private final double noiseUe;
    private final Map<BitSet, Inverse> inverses = new HashMap<>();

    public Identifier(Influence influence, double noiseUe) {
        this.influence = influence;
        this.noiseUe = noiseUe;
    }

    /** The strains are in the order of the matrix's gauges, NaN for a dead one. */
    public Load identify(double[] strainsUe) {
        Inverse inverse = inverseFor(strainsUe);
        List<Cell> cells = influence.cells();
        double[] pressuresMpa = new double[cells.size()];
        double[] forcesKn = new double[cells.size()];
        double forceKn = 0;
        double highestMpa = 0;
        for (int cell = 0; cell < pressuresMpa.length; cell++) {
            pressuresMpa[cell] = inverse.pressureMpa(cell, strainsUe);
            forcesKn[cell] = pressuresMpa[cell] * cells.get(cell).areaM2() * KN_PER_MN;
            forceKn += forcesKn[cell];
            highestMpa = Math.max(highestMpa, pressuresMpa[cell]);
        }
        double contactAreaM2 = 0;
        for (int cell = 0; cell < pressuresMpa.length; cell++) {
            double noiseMpa = noiseUe * inverse.noiseMpaPerUe(cell);
            if (pressuresMpa[cell] > Math.max(CONTACT_SHARE * highestMpa, CLEAR_OF_NOISE_SD * noiseMpa)) {
                contactAreaM2 += cells.get(cell).areaM2();
            }
        }
        double[] lineLoads = influence.frames().lineLoadsKnPerM(forcesKn);
        boolean edge = contactAreaM2 > 0
                && (Strips.reachesEdge(lineLoads)
                        || Strips.reachesEdge(influence.rows().lineLoadsKnPerM(forcesKn)));
        return new Load(
                status(inverse),
                pressuresMpa,
                lineLoads,
                forceKn,
                contactAreaM2,
                edge,
                inverse.deadGauges(),
                inverse.uncertainCells());
    }

    private Load.Status status(Inverse inverse) {
        if (inverse.uncertainCells().size() >= TOO_UNCERTAIN * influence.cells().size()) {
            return Load.Status.TOO_FEW_GAUGES;
        }
        return inverse.deadGauges().isEmpty() ? Load.Status.OK : Load.Status.DEGRADED;
    }

    private Inverse inverseFor(double[] strainsUe) {
        BitSet dead = new BitSet(strainsUe.length);
        for (int gauge = 0; gauge < strainsUe.length; gauge++) {
            dead.set(gauge, !Double.isFinite(strainsUe[gauge]));
        }
        if (inverses.size() > REMEMBERED_INVERSES) {
            inverses.clear();
        }
        return inverses.computeIfAbsent(dead, unused -> new Inverse(influence, dead));
    }
}
