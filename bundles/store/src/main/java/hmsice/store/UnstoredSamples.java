package hmsice.store;

import hmsice.api.samples.SampleBlock;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps count of the blocks that the store missed on the bus or had no room for, and of when they were. */
final class UnstoredSamples {
    record Loss(long blocks, Instant from, Instant to) {
        Loss plus(Loss other) {
            return new Loss(
                    blocks + other.blocks,
                    Collections.min(List.of(from, other.from)),
                    Collections.max(List.of(to, other.to)));
        }
    }

    private final Map<String, SampleBlock> newest = new HashMap<>();
    private @Nullable Loss loss;

    /** @param wanted whether samples are being stored */
    synchronized void arrived(SampleBlock block, boolean wanted) {
        SampleBlock before = newest.get(block.instrument());
        long step = before == null || before.stream() != block.stream() ? 1 : block.sequence() - before.sequence();
        if (step > 0) {
            newest.put(block.instrument(), block);
        }
        if (wanted && before != null && step > 1) {
            add(new Loss(step - 1, before.time(before.scans()), block.time(0)));
        }
    }

    synchronized void refused(SampleBlock block) {
        add(new Loss(1, block.time(0), block.time(block.scans())));
    }

    /** What was lost since the last call. */
    synchronized Optional<Loss> take() {
        Optional<Loss> taken = Optional.ofNullable(loss);
        loss = null;
        return taken;
    }

    private void add(Loss more) {
        loss = loss == null ? more : loss.plus(more);
    }
}
