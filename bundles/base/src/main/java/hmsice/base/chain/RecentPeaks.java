package hmsice.base.chain;

import hmsice.api.monitor.Level;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A point's greatest index in each second of the last minute. */
public final class RecentPeaks {
    private static final int RECENT_S = 60;

    public record Peak(long epochSecond, double index) {}

    private final double[] indexBySlot = new double[RECENT_S];
    private final long[] secondBySlot = new long[RECENT_S];

    RecentPeaks() {
        restore(List.of());
    }

    void restore(List<Peak> saved) {
        Arrays.fill(indexBySlot, Double.NaN);
        saved.stream()
                .filter(peak -> Double.isFinite(peak.index()) && peak.index() >= Level.WARNING_INDEX)
                .forEach(peak -> note(peak.epochSecond(), peak.index()));
    }

    void note(long epochSecond, double index) {
        int slot = Math.floorMod(epochSecond, RECENT_S);
        if (secondBySlot[slot] != epochSecond || !(indexBySlot[slot] >= index)) {
            indexBySlot[slot] = index;
            secondBySlot[slot] = epochSecond;
        }
    }

    /** NaN if the last minute had no reading. */
    double greatest(Instant now) {
        double greatest = Double.NaN;
        for (int slot = 0; slot < RECENT_S; slot++) {
            if (now.getEpochSecond() - secondBySlot[slot] < RECENT_S
                    && (Double.isNaN(greatest) || indexBySlot[slot] > greatest)) {
                greatest = indexBySlot[slot];
            }
        }
        return greatest;
    }

    /** What a restart needs so as not to call the minute normal: each peak from a warning up that no later one passes. */
    List<Peak> worthSaving(Instant now) {
        List<Peak> peaks = new ArrayList<>();
        double least = Level.WARNING_INDEX;
        for (int ageS = 0; ageS < RECENT_S; ageS++) {
            long second = now.getEpochSecond() - ageS;
            int slot = Math.floorMod(second, RECENT_S);
            if (secondBySlot[slot] == second && indexBySlot[slot] >= least) {
                peaks.add(new Peak(second, indexBySlot[slot]));
                least = Math.nextUp(indexBySlot[slot]);
            }
        }
        return peaks;
    }
}
