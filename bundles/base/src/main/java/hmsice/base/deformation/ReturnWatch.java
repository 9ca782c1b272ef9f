package hmsice.base.deformation;

import hmsice.api.monitor.Level;
import hmsice.api.ship.Point;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Watches one point for a stress that does not come back after a large impact. It judges the mean of each second. */
final class ReturnWatch {
    private static final int SETTLING_S = 20;

    /** To be an impact, and not slow pressure, the index must have risen this much within the settling time. */
    private static final double LEAST_RISE = 0.3;

    private static final double LEAST_OFFSET = 0.05;
    private static final double RETURNED_OFFSET = 0.03;
    private static final double STEADY_WITHIN = 0.02;

    /** With more than this share of the peak remaining, the load is simply still on. */
    private static final double UNLOADED_SHARE = 0.8;

    /** Ranks among the recent seconds, quietest first: further impacts may fill most of them. */
    private static final int QUIET_RANK = 2;

    private static final int USUAL_RANK = 6;

    private final Point point;
    private final Deque<Double> meansMpa = new ArrayDeque<>();
    private @Nullable Offset offset;
    private int sinceImpactS;
    private double sumMpa;
    private double peakMpa;
    private int scans;

    ReturnWatch(Point point, @Nullable Offset saved) {
        this.point = point;
        this.offset = saved;
    }

    Point point() {
        return point;
    }

    @Nullable
    Offset offset() {
        return offset;
    }

    void accept(float[] stressMpa, double rateHz) {
        for (float stress : stressMpa) {
            if (Float.isFinite(stress)) {
                sumMpa += stress;
                peakMpa = Math.max(peakMpa, Math.abs(stress));
                if (++scans >= rateHz) {
                    endSecond(sumMpa / scans, index(peakMpa));
                    sumMpa = 0;
                    peakMpa = 0;
                    scans = 0;
                }
            }
        }
    }

    private void endSecond(double meanMpa, double peakIndex) {
        sinceImpactS = Math.min(SETTLING_S, sinceImpactS + 1);
        if (peakIndex >= Level.WARNING_INDEX) {
            noteImpact(peakIndex);
        }
        meansMpa.addLast(meanMpa);
        if (meansMpa.size() > SETTLING_S) {
            meansMpa.removeFirst();
        }
        if (offset != null && meansMpa.size() == SETTLING_S) {
            offset = judged(offset);
        }
    }

    private void noteImpact(double peakIndex) {
        sinceImpactS = 0;
        if (offset != null) {
            offset = new Offset(
                    point.name(), offset.restMpa(), Math.max(offset.peakIndex(), peakIndex), offset.remainingMpa());
            return;
        }
        double restMpa = meansMpa.isEmpty() ? 0 : nearest(0, QUIET_RANK);
        if (peakIndex - index(restMpa) >= LEAST_RISE) {
            offset = new Offset(point.name(), restMpa, peakIndex, Double.NaN);
        }
    }

    private @Nullable Offset judged(Offset before) {
        double settledMpa = nearest(before.restMpa(), QUIET_RANK);
        double remainingMpa = settledMpa - before.restMpa();
        // Less stress than before, on the same side of zero, is pressure that has let go.
        boolean relieved = index(settledMpa) < LEAST_OFFSET
                || (settledMpa * before.restMpa() > 0 && index(settledMpa) < index(before.restMpa()));
        if (relieved || index(remainingMpa) < (before.found() ? RETURNED_OFFSET : LEAST_OFFSET)) {
            return sinceImpactS < SETTLING_S ? before : null;
        }
        boolean steady = index(nearest(before.restMpa(), USUAL_RANK) - settledMpa) < STEADY_WITHIN;
        return steady && index(settledMpa) < UNLOADED_SHARE * before.peakIndex()
                ? new Offset(point.name(), before.restMpa(), before.peakIndex(), Math.rint(remainingMpa))
                : before;
    }

    /** Of the recent seconds, the one at a rank by distance from a stress. */
    private double nearest(double toMpa, int rank) {
        List<Double> sorted = meansMpa.stream()
                .sorted(Comparator.comparingDouble(mean -> Math.abs(mean - toMpa)))
                .toList();
        return sorted.get(rank * sorted.size() / SETTLING_S);
    }

    private double index(double stressMpa) {
        return Math.abs(stressMpa) / point.threshold().mpa();
    }
}
