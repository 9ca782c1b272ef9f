package hmsice.store;

import hmsice.api.monitor.Passage;
import hmsice.api.samples.SampleBlock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;

/**
 * Picks the blocks that belong to a passage. News of its start and stop comes on another subscription than the blocks,
 * and may be overtaken by them or overtake them, so each block's own time decides.
 */
final class PassageSamples {
    private static final Duration HELD_FOR = Duration.ofSeconds(10);
    private static final long MOST_HELD_SAMPLES = 1_000_000;

    private final Consumer<SampleBlock> wanted;
    private final Deque<SampleBlock> held = new ArrayDeque<>();
    private long heldSamples;
    private Passage passage = Passage.NONE;

    PassageSamples(Consumer<SampleBlock> wanted) {
        this.wanted = wanted;
    }

    synchronized void follow(Passage changed) {
        passage = changed;
        Instant began = changed.startedAt();
        if (changed.running() && began != null) {
            held.stream().filter(block -> end(block).isAfter(began)).forEach(wanted);
            held.clear();
            heldSamples = 0;
        }
    }

    synchronized void add(SampleBlock block) {
        Instant stopped = passage.stoppedAt();
        if (passage.running() || (stopped != null && block.time(0).isBefore(stopped))) {
            wanted.accept(block);
            return;
        }
        held.add(block);
        heldSamples += samples(block);
        Instant oldest = block.time(0).minus(HELD_FOR);
        while (!held.isEmpty()
                && (heldSamples > MOST_HELD_SAMPLES || end(held.getFirst()).isBefore(oldest))) {
            heldSamples -= samples(held.removeFirst());
        }
    }

    private static Instant end(SampleBlock block) {
        return block.time(block.scans());
    }

    private static long samples(SampleBlock block) {
        return (long) block.scans() * block.channels().size();
    }
}
