package hmsice.ext.iceload.live;

import hmsice.api.samples.SampleBlock;
import hmsice.api.ship.Point;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Gathers an array's stresses into simultaneous scans, whichever instruments they come from. The fastest instrument
 * sets the times; the others give their nearest scan.
 */
final class Aligner {
    /** An instrument this far behind the newest is not waited for: its gauges count as dead. */
    private static final long PATIENCE_MICROS = 500_000;

    /** @param stressMpa by scan, then by gauge; NaN where unknown */
    record Scans(long startMicros, double spacingMicros, double rateHz, double[][] stressMpa) {}

    private final Map<String, Integer> positions = new HashMap<>();
    private final Map<String, Deque<SampleBlock>> blocks = new TreeMap<>();
    private long givenUntilMicros = Long.MIN_VALUE;
    private long newestMicros = Long.MIN_VALUE;

    Aligner(List<Point> gauges) {
        gauges.forEach(point -> positions.put(point.name(), positions.size()));
    }

    /** Returns the scans that this block completes. */
    List<Scans> add(SampleBlock block) {
        if (block.channels().stream().noneMatch(channel -> positions.containsKey(channel.name()))) {
            return List.of();
        }
        Deque<SampleBlock> own = blocks.computeIfAbsent(block.instrument(), unused -> new ArrayDeque<>());
        if (!own.isEmpty() && block.startMicros() <= lastMicros(own.getLast())) {
            // The instrument's time has been set back. Its samples are new all the same.
            own.clear();
            givenUntilMicros = Math.min(givenUntilMicros, block.startMicros() - 1);
            newestMicros = lastMicros(block);
        }
        own.addLast(block);
        newestMicros = Math.max(newestMicros, lastMicros(block));
        blocks.values().removeIf(other -> other != own && isLate(other.getLast()));
        long untilMicros = blocks.values().stream()
                .mapToLong(each -> lastMicros(each.getLast()))
                .min()
                .orElseThrow();
        Deque<SampleBlock> lead = Collections.max(
                blocks.values(),
                Comparator.comparingLong(each -> Math.round(each.getLast().rateHz())));
        List<Scans> scans = lead.stream()
                .flatMap(each -> between(each, untilMicros).stream())
                .toList();
        givenUntilMicros = Math.max(givenUntilMicros, untilMicros);
        blocks.values().forEach(this::dropGiven);
        return scans;
    }

    private boolean isLate(SampleBlock newest) {
        return newest.micros(2 * newest.scans()) + PATIENCE_MICROS < newestMicros;
    }

    private void dropGiven(Deque<SampleBlock> queue) {
        while (queue.size() > 1 && queue.getFirst().micros(queue.getFirst().scans()) < givenUntilMicros) {
            queue.removeFirst();
        }
    }

    private Optional<Scans> between(SampleBlock lead, long untilMicros) {
        long[] times = IntStream.range(0, lead.scans())
                .mapToLong(lead::micros)
                .filter(micros -> micros > givenUntilMicros && micros <= untilMicros)
                .toArray();
        if (times.length == 0) {
            return Optional.empty();
        }
        double[][] stressMpa = new double[times.length][positions.size()];
        Arrays.stream(stressMpa).forEach(scan -> Arrays.fill(scan, Double.NaN));
        blocks.values().forEach(queue -> queue.forEach(block -> fill(stressMpa, times, block)));
        return Optional.of(new Scans(times[0], lead.spacingMicros(), lead.rateHz(), stressMpa));
    }

    private void fill(double[][] stressMpa, long[] times, SampleBlock block) {
        for (int channel = 0; channel < block.channels().size(); channel++) {
            Integer gauge = positions.get(block.channels().get(channel).name());
            for (int i = 0; gauge != null && i < times.length; i++) {
                double scan = (times[i] - block.startMicros()) / block.spacingMicros();
                // Blocks never meet exactly, so the last scan stands until the next is due.
                if (scan >= -0.5 && scan < block.scans()) {
                    stressMpa[i][gauge] = block.values()[channel][(int) Math.min(block.scans() - 1, Math.round(scan))];
                }
            }
        }
    }

    private static long lastMicros(SampleBlock block) {
        return block.micros(block.scans() - 1);
    }
}
