package hmsice.store;

import hmsice.api.samples.SampleBlock;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Leaves out scans that have been read already. A write that failed after its commit is stored again in the next file. */
final class Repeats {
    private final Map<String, SampleBlock> newest = new HashMap<>();

    /** Takes each instrument's blocks in the order they were stored. */
    Optional<SampleBlock> newPartOf(SampleBlock block) {
        SampleBlock before = newest.get(block.instrument());
        long repeated = before == null
                        || before.stream() != block.stream()
                        || block.startMicros() >= before.micros(before.scans())
                ? 0
                : before.firstScan() + before.scans() - block.firstScan();
        if (repeated >= block.scans()) {
            return Optional.empty();
        }
        newest.put(block.instrument(), block);
        return Optional.of(repeated <= 0 ? block : block.part((int) repeated, block.scans(), block.sequence()));
    }
}
