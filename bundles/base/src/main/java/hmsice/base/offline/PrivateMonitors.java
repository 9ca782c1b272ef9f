package hmsice.base.offline;

import hmsice.api.journal.JournalEntry;
import hmsice.api.monitor.Alert;
import hmsice.api.monitor.AlertState;
import hmsice.api.monitor.Passage;
import hmsice.api.monitor.PointState;
import hmsice.api.monitor.Replays;
import hmsice.api.samples.SampleBlock;
import hmsice.api.ship.Ship;
import hmsice.base.HullMonitor;
import hmsice.base.alerts.AlertBoard;
import hmsice.base.chain.Chain;
import hmsice.base.chain.Zero;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import org.osgi.service.component.annotations.Component;

/** Gives history and the function test a {@link HullMonitor} of their own. */
@Component
public final class PrivateMonitors implements Replays {
    @Override
    public Replay begin(Ship ship, Map<String, Double> zeros, Instant start, Listener listener) {
        return new Run(ship, zeros, start, listener);
    }

    /** Cuts long blocks back into short ones and interleaves the instruments, as they arrived on the bus. */
    private static final class Run implements Replay {
        private static final double PART_MICROS = 50_000;
        /** By then silence has been noticed, and nothing more can change. */
        private static final Duration LONGEST_GAP_STEPPED = Duration.ofSeconds(30);

        private final HullMonitor monitor;
        private final Listener listener;
        private final Queue<SampleBlock> waiting = new PriorityQueue<>(
                Comparator.comparingLong(SampleBlock::startMicros).thenComparingLong(SampleBlock::sequence));
        private final Map<String, Long> sequences = new HashMap<>();
        private Instant now;
        private Instant lastTick;

        Run(Ship ship, Map<String, Double> zeros, Instant start, Listener listener) {
            this.listener = listener;
            now = start;
            lastTick = start;
            Map<String, Zero> taken = new HashMap<>();
            zeros.forEach((channel, value) -> taken.put(channel, new Zero(value, value, false)));
            HullMonitor.Memory memory = new HullMonitor.Memory(
                    new Passage(1, true, start, start, null),
                    new Chain.Memory(taken, Map.of(), Map.of(), Map.of()),
                    AlertBoard.Memory.EMPTY);
            monitor = new HullMonitor(ship, memory, start, new HullMonitor.Listener() {
                @Override
                public void alertChanged(Alert alert) {
                    listener.alertChanged(alert);
                }

                @Override
                public void stress(SampleBlock block) {
                    listener.stress(block);
                }
            });
        }

        @Override
        public void accept(SampleBlock block) {
            sendUntil(block.startMicros());
            int step = (int) Math.max(1, Math.min(block.scans(), PART_MICROS / block.spacingMicros()));
            for (int from = 0; from < block.scans(); from += step) {
                long sequence = sequences.merge(block.instrument(), 1L, Long::sum);
                waiting.add(block.part(from, Math.min(block.scans(), from + step), sequence));
            }
        }

        @Override
        public void finish() {
            sendUntil(Long.MAX_VALUE);
            monitor.flush();
            tick(now);
            monitor.board().alerts().forEach(listener::alertChanged);
        }

        private void sendUntil(long micros) {
            while (!waiting.isEmpty() && waiting.element().startMicros() <= micros) {
                SampleBlock block = waiting.remove();
                Instant start = block.time(0);
                Instant steppedUntil = now.plus(LONGEST_GAP_STEPPED);
                while (lastTick.plus(HullMonitor.TICK).isBefore(start)) {
                    tick(lastTick.isBefore(steppedUntil) ? lastTick.plus(HullMonitor.TICK) : start);
                }
                now = start.isAfter(now) ? start : now;
                monitor.accept(block, now);
            }
        }

        private void tick(Instant time) {
            lastTick = time;
            List<PointState> states = monitor.advanceTo(time);
            for (Alert alert : monitor.board().alerts()) {
                if (alert.state() == AlertState.RECTIFIED) {
                    monitor.board().acknowledge(alert.id(), alert.announcement(), JournalEntry.SYSTEM, time);
                }
            }
            listener.states(time, states, monitor.board().alerts());
        }
    }
}
