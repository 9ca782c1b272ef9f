package hmsice.base;

import hmsice.api.driver.InstrumentStatus;
import hmsice.api.journal.JournalEntry;
import hmsice.api.monitor.Alert;
import hmsice.api.monitor.ChannelStates;
import hmsice.api.monitor.Condition;
import hmsice.api.monitor.Passage;
import hmsice.api.monitor.PointState;
import hmsice.api.samples.Gap;
import hmsice.api.samples.SampleBlock;
import hmsice.api.ship.Point;
import hmsice.api.ship.Ship;
import hmsice.base.alerts.AlertBoard;
import hmsice.base.alerts.SensorConditions;
import hmsice.base.alerts.StressConditions;
import hmsice.base.chain.Chain;
import hmsice.base.chain.Zero;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * HMS-ICE itself: a passage, the chain and the alerts. The live system and {@code analyse} both run this class; each
 * gives it the time and calls it from one thread at a time.
 */
public final class HullMonitor {
    /** How often {@link #advanceTo} should be called. */
    public static final Duration TICK = Duration.ofMillis(250);

    /** Where results go. No method may block. */
    public interface Listener {
        void alertChanged(Alert alert);

        default void stress(SampleBlock block) {}

        default void passageChanged(Passage passage) {}

        default void journal(JournalEntry entry) {}

        default void lost(Gap gap) {}
    }

    /** Everything that must survive a restart. */
    public record Memory(Passage passage, Chain.Memory chain, AlertBoard.Memory alerts) {
        public static final Memory EMPTY = new Memory(Passage.NONE, Chain.Memory.EMPTY, AlertBoard.Memory.EMPTY);

        public Memory {
            // A damaged file must fail here, while it is read, and not in the middle of monitoring.
            chain.zeros().values().forEach(Objects::requireNonNull);
            Objects.requireNonNull(chain.temperatureChangesC());
            Objects.requireNonNull(chain.passagePeaks());
            alerts.alerts().forEach(Memory::requireWhole);
            if (passage.running()) {
                Instant start = Objects.requireNonNull(passage.startedAt());
                if (start.getEpochSecond() != Math.floorDiv(SampleBlock.microsOf(start), 1_000_000)) {
                    throw new IllegalArgumentException("no passage began at " + start);
                }
            }
        }

        private static void requireWhole(Alert alert) {
            Stream.of(
                            alert.id(),
                            alert.kind(),
                            alert.state(),
                            alert.raisedAt(),
                            alert.changedAt(),
                            alert.title(),
                            alert.danger())
                    .forEach(Objects::requireNonNull);
            alert.points().forEach(Objects::requireNonNull);
            alert.advice().forEach(Objects::requireNonNull);
        }
    }

    private final Listener listener;
    private final Chain chain;
    private final AlertBoard board;
    private final StressConditions stress = new StressConditions();
    private final SensorConditions sensors = new SensorConditions();
    private final Set<String> journalledZeros = new HashSet<>();

    private Passage passage;
    private Instant now;
    private long samples;

    public HullMonitor(Ship ship, Memory memory, Instant now, Listener listener) {
        this.listener = listener;
        this.now = now;
        this.passage = memory.passage();
        this.board = new AlertBoard(memory.alerts(), now, listener::alertChanged);
        this.chain = new Chain(ship, now, new Results());
        if (passage.running()) {
            // A restart is not a new zero: a loaded hull would read nothing.
            Instant started = Objects.requireNonNull(passage.startedAt());
            // With the clock set back, a zero taken now would pass for one taken at the start.
            chain.begin(started.isAfter(now) ? Instant.EPOCH : started, memory.chain());
            journalledZeros.addAll(memory.chain().zeros().keySet());
            stress.resume(memory.alerts().alerts(), ship.points(), now);
        }
    }

    public Passage passage() {
        return passage;
    }

    public AlertBoard board() {
        return board;
    }

    public long samples() {
        return samples;
    }

    public List<ChannelStates.ChannelState> channelStates() {
        return chain.channelStates();
    }

    public Memory memory() {
        return new Memory(passage, chain.memory(), board.memory());
    }

    /** False if one is running already. */
    public boolean startPassage(String who, Instant time) {
        if (passage.running()) {
            return false;
        }
        now = time;
        journalledZeros.clear();
        chain.begin(now, Chain.Memory.EMPTY);
        change(new Passage(passage.number() + 1, true, now, null, null));
        listener.journal(JournalEntry.of(now, "passage-started", who, passage));
        return true;
    }

    /** False if none is running. Alerts that nobody has seen stay. */
    public boolean stopPassage(String who, Instant time) {
        if (!passage.running()) {
            return false;
        }
        now = time;
        chain.end();
        report(stress.changes());
        report(stress.end());
        change(new Passage(passage.number(), false, passage.startedAt(), passage.zeroedAt(), now));
        listener.journal(JournalEntry.of(now, "passage-stopped", who, passage));
        return true;
    }

    public Chain.Rebalancing rebalance(String who, Instant time) {
        Chain.Rebalancing result = chain.rebalance();
        listener.journal(JournalEntry.of(time, "rebalanced", who, result));
        return result;
    }

    public void accept(SampleBlock block, Instant time) {
        now = time;
        if (chain.accept(block, now)) {
            samples += (long) block.scans() * block.channels().size();
            report(stress.changes());
        }
    }

    public void note(InstrumentStatus status) {
        sensors.note(status);
    }

    /** Judges the samples that wait for later ones, because none will come. */
    public void flush() {
        chain.flush();
        report(stress.all());
    }

    /** Lets time pass, and returns each point's state since the previous call. */
    public List<PointState> advanceTo(Instant time) {
        now = time;
        chain.advanceTo(now);
        report(stress.all());
        report(sensors.conditions(chain, passage.running()));
        board.advanceTo(now);
        journalNewZeros();
        return chain.report();
    }

    private void journalNewZeros() {
        Map<String, Zero> taken = chain.zeros();
        taken.keySet().removeAll(journalledZeros);
        if (taken.isEmpty()) {
            return;
        }
        journalledZeros.addAll(taken.keySet());
        listener.journal(JournalEntry.of(
                now, "zeroed", JournalEntry.SYSTEM, Map.of("passage", passage.number(), "zeros", taken)));
        if (passage.zeroedAt() == null) {
            change(new Passage(passage.number(), true, passage.startedAt(), now, null));
        }
    }

    private void report(List<Condition> conditions) {
        conditions.forEach(condition -> board.report(condition, now));
    }

    private void change(Passage changed) {
        passage = changed;
        listener.passageChanged(changed);
    }

    private final class Results implements Chain.Listener {
        @Override
        public void judged(Point point, double peakIndex, boolean saturated) {
            stress.judge(point, peakIndex, saturated, now);
        }

        @Override
        public void stress(SampleBlock block) {
            listener.stress(block);
        }

        @Override
        public void lost(Gap gap) {
            listener.lost(gap);
        }
    }
}
