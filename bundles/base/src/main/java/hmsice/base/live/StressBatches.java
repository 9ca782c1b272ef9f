package hmsice.base.live;

import hmsice.api.samples.SampleBlock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Joins each instrument's short blocks of stress, since every block wakes every subscriber. Alarms do not wait here. */
final class StressBatches {
    private static final double ENOUGH_S = 0.25;

    private final Consumer<SampleBlock> out;
    private final Map<String, Batch> batches = new HashMap<>();

    private static final class Batch {
        final List<SampleBlock> run = new ArrayList<>();
        long sequence;
    }

    StressBatches(Consumer<SampleBlock> out) {
        this.out = out;
    }

    void add(SampleBlock block) {
        Batch batch = batches.computeIfAbsent(block.instrument(), unused -> new Batch());
        if (!batch.run.isEmpty() && !block.continues(batch.run)) {
            send(batch);
        }
        batch.run.add(block);
        if (block.firstScan() + block.scans() - batch.run.get(0).firstScan() >= ENOUGH_S * block.rateHz()) {
            send(batch);
        }
    }

    void flush() {
        batches.values().forEach(this::send);
    }

    private void send(Batch batch) {
        if (!batch.run.isEmpty()) {
            out.accept(SampleBlock.joined(batch.run, batch.sequence++));
            batch.run.clear();
        }
    }
}
