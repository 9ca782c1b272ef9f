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
        return runs.stream()
                .map(run -> SampleBlock.joined(run, run.get(0).sequence()))
                .toList();
    }

    private static boolean continues(List<SampleBlock> run, SampleBlock block) {
        long scans = block.firstScan() - run.get(0).firstScan() + block.scans();
        return scans * block.channels().size() <= MOST_SAMPLES && block.continues(run);
    }
}
