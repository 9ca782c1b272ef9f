package hmsice.base.live;

import hmsice.api.Threads;
import hmsice.api.bus.Bus;
import hmsice.api.bus.Topics;
import hmsice.api.journal.Journal;
import hmsice.api.journal.JournalEntry;
import hmsice.api.monitor.Alert;
import hmsice.api.monitor.Alerts;
import hmsice.api.monitor.ChannelStates;
import hmsice.api.monitor.Condition;
import hmsice.api.monitor.HullState;
import hmsice.api.monitor.Passage;
import hmsice.api.monitor.PointState;
import hmsice.api.platform.LastMonitored;
import hmsice.api.samples.Gap;
import hmsice.api.samples.SampleBlock;
import hmsice.api.ship.Point;
import hmsice.api.ship.Ship;
import hmsice.base.HullMonitor;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Runs the {@link HullMonitor} on the bus: samples in; stress, state and alerts out. */
final class LiveMonitor implements HullMonitor.Listener, AutoCloseable {
    private static final int TICKS_PER_CHANNEL_STATES = 4;
    /** Temperatures and passage peaks change all the time, and are saved only this often. */
    private static final int TICKS_PER_SAVE = 120;

    private static final int TICKS_PER_MARK = 4;
    /** An instrument would seem silent after a longer wait for the tick. */
    private static final Duration HELD_UP = Duration.ofSeconds(1);

    private final List<Point> points;
    private final Bus bus;
    private final InstantSource clock;
    private final MemoryKeeper keeper;
    private final StressBatches stress;
    private final HullMonitor monitor;
    private final Downtime downtime;
    private final Vitals vitals;
    private final Watchdog watchdog;
    private final List<Bus.Subscription> subscriptions;
    private final List<ScheduledExecutorService> timers;
    private final Object publishingAlerts = new Object();
    private final AtomicLong lostSamples = new AtomicLong();

    private List<Alert> publishedAlerts = List.of();
    private boolean alertsChanged = true;
    private boolean memoryChanged;
    private boolean markedRunning;
    private long ticks;
    private Instant tickedAt;
    private boolean skippedTick;

    /** @param giveUp see {@link Watchdog} */
    LiveMonitor(Ship ship, Path home, Bus bus, Journal journal, InstantSource clock, Consumer<Future<?>> giveUp) {
        this.points = ship.points();
        this.bus = bus;
        this.clock = clock;
        stress = new StressBatches(block -> bus.publish(Topics.STRESS.of(block.instrument()), block));
        MemoryFiles files = new MemoryFiles(home);
        MemoryFiles.Loaded loaded = files.load(clock.instant());
        Optional<LastMonitored> last = LastMonitored.inPassage(home);
        markedRunning = last.isPresent();
        keeper = new MemoryKeeper(files, LastMonitored.file(home));
        tickedAt = clock.instant();
        monitor = new HullMonitor(ship, loaded.memory(), tickedAt, this);
        downtime = new Downtime(journal, tickedAt);
        vitals = new Vitals(tickedAt);
        watchdog = new Watchdog(vitals, journal, giveUp);
        bus.publish(Topics.PASSAGE, monitor.passage());
        tellOfRestart(ship, loaded.source(), last);
        subscriptions = List.of(
                bus.subscribe(Topics.SAMPLES.of("+"), block -> tell((hull, now) -> accept(block, now))),
                bus.subscribe(
                        Topics.INSTRUMENT.of("+"),
                        status -> tell((hull, now) -> {
                            hull.note(status);
                            vitals.heard(status, now);
                        })),
                bus.watch(Topics.HULL.name(), (topic, payload) -> vitals.echoed(clock.instant())),
                bus.subscribe(
                        Topics.CONDITION,
                        condition -> tell((hull, now) -> hull.board().report(condition, now))),
                bus.subscribe(Topics.GAP, gap -> lostSamples.addAndGet(gap.samples())));
        timers = List.of(
                Threads.repeat(
                        "watchdog",
                        HullMonitor.TICK,
                        () -> watchdog.check(clock.instant()).ifPresent(this::showUnboarded)),
                Threads.repeat("monitor", HullMonitor.TICK, () -> tell(this::tick)));
    }

    private void tellOfRestart(Ship ship, MemoryFiles.Source source, Optional<LastMonitored> last) {
        if (source != MemoryFiles.Source.MAIN) {
            monitor.board()
                    .report(source == MemoryFiles.Source.SPARE ? MemoryAlerts.FROM_SPARE : MemoryAlerts.LOST, tickedAt);
        }
        Instant passage = monitor.passage().startedAt();
        if (monitor.passage().running() && passage != null) {
            List<String> instruments =
                    ship.instruments().stream().map(Ship.InstrumentEntry::id).toList();
            Condition missed = downtime.resume(passage, last, instruments, Instant.now());
            // The acknowledgement of an earlier break is not one of this.
            monitor.board().report(missed.ended(), tickedAt);
            monitor.board().report(missed, tickedAt);
        }
    }

    MemoryKeeper keeper() {
        return keeper;
    }

    /** Every use of the monitor goes through here, and what it changed is published and saved. */
    synchronized <T> T ask(BiFunction<HullMonitor, Instant, T> question) {
        T answer = question.apply(monitor, clock.instant());
        if (alertsChanged) {
            alertsChanged = false;
            synchronized (publishingAlerts) {
                publishedAlerts = monitor.board().alerts();
                bus.publish(Topics.ALERTS, new Alerts(publishedAlerts));
            }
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

    /** Adds the watchdog's alert to those last published, for a monitor that cannot. */
    private void showUnboarded(Alert stalled) {
        synchronized (publishingAlerts) {
            Stream<Alert> others =
                    publishedAlerts.stream().filter(alert -> !alert.id().equals(stalled.id()));
            bus.publish(
                    Topics.ALERTS,
                    new Alerts(Stream.concat(Stream.of(stalled), others)
                            .sorted(Comparator.comparing(Alert::priority).reversed())
                            .toList()));
        }
    }

    private void accept(SampleBlock block, Instant now) {
        monitor.accept(block, now);
        vitals.judged(block, now);
        downtime.judged(block);
    }

    private void tick(HullMonitor hull, Instant now) {
        // After the monitor was held up, what waited for it goes first, or every instrument would get the blame.
        skippedTick = !skippedTick && now.isAfter(tickedAt.plus(HELD_UP));
        tickedAt = now;
        watchdog.takeCondition().ifPresent(stall -> hull.board().report(stall, now));
        if (skippedTick) {
            vitals.ticked(now);
            return;
        }
        keeper.trouble().ifPresent(why -> hull.board().report(MemoryAlerts.unsaved(why), now));
        downtime.advanceTo(now);
        List<PointState> states = vitals.withoutOld(points, hull.advanceTo(now), now);
        stress.flush();
        bus.publish(Topics.HULL, new HullState(now, hull.samples(), lostSamples.get(), states));
        if (ticks++ % TICKS_PER_CHANNEL_STATES == 0) {
            bus.publish(Topics.CHANNELS, new ChannelStates(now, hull.channelStates()));
        }
        alertsChanged |= !hull.board().alerts().equals(publishedAlerts);
        memoryChanged |= ticks % TICKS_PER_SAVE == 0 && hull.passage().running();
        if (ticks % TICKS_PER_MARK == 0) {
            mark(false, now);
        }
        vitals.ticked(now);
    }

    private void mark(boolean shutDown, Instant now) {
        if (markedRunning || monitor.passage().running()) {
            markedRunning = monitor.passage().running();
            keeper.save(downtime.mark(monitor.passage(), vitals.judgedUntil(), shutDown, now));
        }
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
            monitor.board().report(MemoryAlerts.LOST.ended(), clock.instant());
        } else {
            downtime.passageStopped(clock.instant());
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
        timers.forEach(Threads::stop);
        watchdog.end();
        subscriptions.forEach(Bus.Subscription::close);
        tell((hull, now) -> {
            hull.flush();
            stress.flush();
            keeper.save(hull.memory());
            mark(true, now);
        });
        keeper.close();
    }
}
