package hmsice.base.signal;

import hmsice.api.samples.Channel;
import hmsice.api.samples.Quantity;
import hmsice.api.samples.SampleBlock;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Removes isolated jumps of one or two samples from an instrument's blocks (2.6.2), and nothing else. An ice impact is
 * a statistical outlier too, but it builds up: its peak stands no farther from its neighbours than the slope that led
 * to it. Output lags input by three samples (four just after a break), the look-ahead needed to see a jump come back.
 */
public final class SpikeRejection {
    private static final int HISTORY = 2;
    private static final int WIDEST_SPIKE = 2;
    private static final double SHORTEST_IMPACT_S = 0.05;
    private static final double SLOPES_TO_BE_A_SPIKE = 3;
    private static final float SMALLEST_SPIKE_UE = 10;
    private static final float SMALLEST_SPIKE_C = 0.5f;

    private final int widest;
    private final int lookAhead;
    private final float[] smallest;
    private final long[] spikes;
    /** Per channel: two judged samples, then those that wait for their look-ahead. */
    private final float[][] tails;

    private @Nullable SampleBlock last;

    public SpikeRejection(double rateHz, List<Channel> channels) {
        // At a low rate a whole impact fits in two samples, and must not be taken for a spike.
        widest = Math.max(0, Math.min(WIDEST_SPIKE, (int) (rateHz * SHORTEST_IMPACT_S + 1e-6) - 1));
        lookAhead = widest == 0 ? 0 : widest + 1;
        smallest = new float[channels.size()];
        for (int c = 0; c < smallest.length; c++) {
            smallest[c] = channels.get(c).quantity() == Quantity.CELSIUS ? SMALLEST_SPIKE_C : SMALLEST_SPIKE_UE;
        }
        spikes = new long[channels.size()];
        tails = new float[channels.size()][];
        forget();
    }

    public long spikes(int channel) {
        return spikes[channel];
    }

    /** While a block is being passed on: the reading that follows it, or NaN. */
    public float next(int channel) {
        return at(tails[channel], HISTORY);
    }

    /** Passes on whatever can be judged now. */
    public void accept(SampleBlock block, Consumer<SampleBlock> out) {
        if (last != null && !block.follows(last)) {
            flush(out);
        }
        last = block;
        judge(block, block.values(), lookAhead, out);
    }

    /** Passes on what still waits, because nothing follows it. */
    public void flush(Consumer<SampleBlock> out) {
        if (last != null) {
            judge(last, new float[tails.length][0], 0, out);
            forget();
        }
    }

    private void forget() {
        last = null;
        Arrays.fill(tails, new float[] {Float.NaN, Float.NaN});
    }

    private void judge(SampleBlock newest, float[][] added, int keptBack, Consumer<SampleBlock> out) {
        int waiting = tails[0].length - HISTORY + added[0].length;
        int ready = Math.max(0, waiting - keptBack);
        if (keptBack > 0 && ready > 0 && anyResumesAt(HISTORY + ready - 1, added)) {
            ready--;
        }
        float[][] clean = new float[tails.length][];
        for (int c = 0; c < tails.length; c++) {
            float[] x = Arrays.copyOf(tails[c], HISTORY + waiting);
            System.arraycopy(added[c], 0, x, tails[c].length, added[c].length);
            for (int i = HISTORY; i < HISTORY + ready; i++) {
                if (!(Math.abs(x[i] - x[i - 1]) <= smallest[c]) && mendSpike(x, i, smallest[c])) {
                    spikes[c]++;
                }
            }
            clean[c] = Arrays.copyOfRange(x, HISTORY, HISTORY + ready);
            tails[c] = Arrays.copyOfRange(x, ready, x.length);
        }
        if (ready > 0) {
            int first = newest.scans() - waiting;
            out.accept(new SampleBlock(
                    newest.instrument(),
                    newest.stream(),
                    newest.sequence(),
                    newest.firstScan() + first,
                    newest.micros(first),
                    newest.spacingMicros(),
                    newest.rateHz(),
                    newest.channels(),
                    clean));
        }
    }

    /** The first reading after a break has no neighbour before it, and needs one more after it. */
    private boolean anyResumesAt(int i, float[][] added) {
        for (int c = 0; c < tails.length; c++) {
            if (Float.isNaN(joined(tails[c], added[c], i - 1)) && !Float.isNaN(joined(tails[c], added[c], i))) {
                return true;
            }
        }
        return false;
    }

    private static float joined(float[] tail, float[] added, int i) {
        return i < tail.length ? tail[i] : added[i - tail.length];
    }

    private boolean mendSpike(float[] x, int start, float smallestSpike) {
        for (int width = widest; width >= 1; width--) {
            if (mendSpike(x, start, width, smallestSpike)) {
                return true;
            }
        }
        return false;
    }

    private static boolean mendSpike(float[] x, int start, int width, float smallestSpike) {
        float before = x[start - 1];
        float after = at(x, start + width);
        float slope = Math.abs(before - x[start - 2]);
        if (!Float.isFinite(slope)) {
            slope = Math.abs(at(x, start + width + 1) - after);
        }
        // With nothing before them, good readings must not be mended to match a spike that follows.
        float beyond = at(x, start + width + WIDEST_SPIKE);
        if (Float.isNaN(before) && Float.isFinite(beyond)) {
            slope = Math.max(slope, Math.abs(beyond - after));
        }
        // At either end of a run of readings, the one neighbour there is stands for both.
        before = Float.isNaN(before) ? after : before;
        after = Float.isNaN(after) ? before : after;
        slope = Math.max(slope, Math.abs(after - before) / (width + 1));
        double least = Math.max(smallestSpike, SLOPES_TO_BE_A_SPIKE * slope);
        if (!Double.isFinite(least)) {
            return false;
        }
        for (int i = start; i < start + width; i++) {
            float value = at(x, i);
            float standsOut = Math.max(value - Math.max(before, after), Math.min(before, after) - value);
            // A converter that tops out in the middle of a climb has met a real load.
            boolean toppedOut =
                    Float.isInfinite(value) && (slope > smallestSpike || !Float.isFinite(at(x, start + width)));
            if (!(standsOut > least) || toppedOut) {
                return false;
            }
        }
        for (int i = 0; i < width; i++) {
            x[start + i] = before + (after - before) * (i + 1) / (width + 1);
        }
        return true;
    }

    private static float at(float[] x, int i) {
        return i < x.length ? x[i] : Float.NaN;
    }
}
