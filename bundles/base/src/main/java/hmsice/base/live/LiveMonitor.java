package hmsice.base.live;

import hmsice.api.Text;
import hmsice.api.Threads;
import hmsice.api.bus.Bus;
import hmsice.api.bus.Topics;
import hmsice.api.journal.JournalEntry;
import hmsice.api.monitor.Alert;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.Alerts;
import hmsice.api.monitor.ChannelStates;
import hmsice.api.monitor.Condition;
import hmsice.api.monitor.HullState;
import hmsice.api.monitor.Passage;
import hmsice.api.monitor.PointState;
import hmsice.api.samples.Gap;
import hmsice.api.samples.SampleBlock;
import hmsice.api.ship.Ship;
import hmsice.base.HullMonitor;
import java.nio.file.Path;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;

/** Runs the {@link HullMonitor} on the bus: samples in; stress, state and alerts out. */
final class LiveMonitor implements HullMonitor.Listener, AutoCloseable {
    private static final int TICKS_PER_CHANNEL_STATES = 4;
    /** Temperatures and passage peaks change all the time, and are saved only this often. */
    private static final int TICKS_PER_SAVE = 120;

    private static final double FAULT_HOLD_S = 2;
    private static final Text UNSAVED = new Text("The passage cannot be saved", "无法保存航行状态");
    private static final Text UNSAVED_DANGER =
            new Text("Monitoring goes on, but a restart would lose the zero (%s).", "监测仍在继续，但重启将丢失零点（%s）。");
    private static final Text CHECK_DISK =
            new Text("Have the computer's disk checked. Do not restart.", "请检查计算机磁盘，不要重启。");
    private static final Condition MEMORY_LOST = Condition.ofSystem(
            "memory/lost",
            AlertKind.SYSTEM_FAULT,
            new Text("The saved passage was lost", "已保存的航行状态丢失"),
            new Text(
                    "Its file was damaged and has been set aside. No passage is running.", "状态文件已损坏并被另存。当前没有进行中的冰区航行。"),
            new Text("Start a passage again, with as little ice against the hull as can be.", "请在船体尽量不受冰载荷时重新开始冰区航行。"),
            3600);

    private final Bus bus;
    private final InstantSource clock;
    private final MemoryKeeper keeper;
    private final StressBatches stress;
    private final HullMonitor monitor;
    private final List<Bus.Subscription> subscriptions;
    private final ScheduledExecutorService ticker;
    private final AtomicLong lostSamples = new AtomicLong();

    private List<Alert> publishedAlerts = List.of();
    private boolean alertsChanged = true;
    private boolean memoryChanged;
    private long ticks;

    LiveMonitor(Ship ship, Path home, Bus bus, InstantSource clock) {
        this.bus = bus;
        this.clock = clock;
        stress = new StressBatches(block -> bus.publish(Topics.STRESS.of(block.instrument()), block));
        keeper = new MemoryKeeper(home);
        Optional<HullMonitor.Memory> memory = keeper.load(clock.instant());
        monitor = new HullMonitor(ship, memory.orElse(HullMonitor.Memory.EMPTY), clock.instant(), this);
        bus.publish(Topics.PASSAGE, monitor.passage());
        if (memory.isEmpty()) {
            monitor.board().report(MEMORY_LOST, clock.instant());
        }
        subscriptions = List.of(
                bus.subscribe(Topics.SAMPLES.of("+"), block -> tell((hull, now) -> hull.accept(block, now))),
                bus.subscribe(Topics.INSTRUMENT.of("+"), status -> tell((hull, now) -> hull.note(status))),
                bus.subscribe(
                        Topics.CONDITION,
                        condition -> tell((hull, now) -> hull.board().report(condition, now))),
                bus.subscribe(Topics.GAP, gap -> lostSamples.addAndGet(gap.samples())));
        ticker = Threads.repeat("monitor", HullMonitor.TICK, () -> tell(this::tick));
    }

    MemoryKeeper keeper() {
        return keeper;
    }

    /** Every use of the monitor goes through here, and what it changed is published and saved. */
    synchronized <T> T ask(BiFunction<HullMonitor, Instant, T> question) {
        T answer = question.apply(monitor, clock.instant());
        if (alertsChanged) {
            alertsChanged = false;
            publishedAlerts = monitor.board().alerts();
            bus.publish(Topics.ALERTS, new Alerts(publishedAlerts));
        }
        if (memoryChanged) {
            memoryChanged = false;
            keeper.save(monitor.memory());
        }
        return answer;
    }

    void tell(BiConsumer<HullMonitor, Instant> action) {
        ask((hull, now) -> {
            action.accept(hull, now);
            return true;
        });
    }

    private void tick(HullMonitor hull, Instant now) {
        keeper.trouble()
                .ifPresent(why -> hull.board()
                        .report(
                                Condition.ofSystem(
                                        "memory/unsaved",
                                        AlertKind.SYSTEM_FAULT,
                                        UNSAVED,
                                        UNSAVED_DANGER.with(why),
                                        CHECK_DISK,
                                        FAULT_HOLD_S),
                                now));
        List<PointState> points = hull.advanceTo(now);
        stress.flush();
        bus.publish(Topics.HULL, new HullState(now, hull.samples(), lostSamples.get(), points));
        if (ticks++ % TICKS_PER_CHANNEL_STATES == 0) {
            bus.publish(Topics.CHANNELS, new ChannelStates(now, hull.channelStates()));
        }
        alertsChanged |= !hull.board().alerts().equals(publishedAlerts);
        memoryChanged |= ticks % TICKS_PER_SAVE == 0 && hull.passage().running();
    }

    @Override
    public void stress(SampleBlock block) {
        stress.add(block);
    }

    @Override
    public void alertChanged(Alert alert) {
        bus.publish(Topics.ALERT_CHANGED, alert);
        alertsChanged = true;
        memoryChanged = true;
    }

    @Override
    public void passageChanged(Passage passage) {
        stress.flush();
        bus.publish(Topics.PASSAGE, passage);
        memoryChanged = true;
        if (passage.running()) {
            monitor.board().report(MEMORY_LOST.ended(), clock.instant());
        }
    }

    @Override
    public void journal(JournalEntry entry) {
        bus.publish(Topics.JOURNAL, entry);
        memoryChanged = true;
    }

    @Override
    public void lost(Gap gap) {
        bus.publish(Topics.GAP, gap);
    }

    @Override
    public void close() {
        Threads.stop(ticker);
        subscriptions.forEach(Bus.Subscription::close);
        tell((hull, now) -> {
            hull.flush();
            stress.flush();
            memoryChanged = true;
        });
        keeper.close();
    }
}
