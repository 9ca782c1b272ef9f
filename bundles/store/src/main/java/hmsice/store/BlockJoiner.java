package hmsice.store;

import hmsice.api.samples.SampleBlock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Joins consecutive blocks, so that a second of samples is one row and carries its channel names once. */
final class BlockJoiner {
    private static final int MOST_SAMPLES = 100_000;

    private BlockJoiner() {}

    static List<SampleBlock> join(List<SampleBlock> blocks) {
        Map<String, List<SampleBlock>> open = new HashMap<>();
        List<List<SampleBlock>> runs = new ArrayList<>();
        for (SampleBlock block : blocks) {
            List<SampleBlock> run = open.get(block.instrument());
            if (run == null || !continues(run, block)) {
                run = new ArrayList<>();
                open.put(block.instrument(), run);
                runs.add(run);
            }
            run.add(block);
        }
        return runs.stream().map(BlockJoiner::joined).toList();
    }

    private static boolean continues(List<SampleBlock> run, SampleBlock block) {
        SampleBlock first = run.get(0);
        long scansBefore = block.firstScan() - first.firstScan();
        return block.follows(run.get(run.size() - 1))
                && (scansBefore + block.scans()) * block.channels().size() <= MOST_SAMPLES
                // A joined block has one spacing, which must not move any scan by half a step.
                && Math.abs(first.micros((int) scansBefore) - block.startMicros()) < first.spacingMicros() / 4
                && block.channels().equals(first.channels());
    }

    private static SampleBlock joined(List<SampleBlock> run) {
        SampleBlock first = run.get(0);
        float[][] values = new float[first.channels().size()]
                [run.stream().mapToInt(SampleBlock::scans).sum()];
        for (SampleBlock block : run) {
            for (int channel = 0; channel < values.length; channel++) {
                System.arraycopy(
                        block.values()[channel],
                        0,
                        values[channel],
                        (int) (block.firstScan() - first.firstScan()),
                        block.scans());
            }
        }
        return new SampleBlock(
                first.instrument(),
                first.stream(),
                first.sequence(),
                first.firstScan(),
                first.startMicros(),
                first.spacingMicros(),
                first.rateHz(),
                first.channels(),
                values);
    }
}
