package hmsice.store;

import com.fasterxml.jackson.databind.JsonNode;
import hmsice.api.BadInputException;
import hmsice.api.Json;
import hmsice.api.Text;
import hmsice.api.Threads;
import hmsice.api.bus.Bus;
import hmsice.api.bus.Topic;
import hmsice.api.bus.Topics;
import hmsice.api.journal.Journal;
import hmsice.api.journal.JournalEntry;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.Condition;
import hmsice.api.platform.Home;
import hmsice.api.samples.Gap;
import hmsice.api.samples.SampleBlock;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Records what passes on the bus: events always, and raw samples during a passage. Nothing waits for it. */
@Component(immediate = true)
public final class Store implements Journal {
    private static final long JOURNAL_WAITING_BYTES = 32L << 20;
    private static final long SAMPLES_WAITING_BYTES = 32L << 20;
    private static final int BYTES_PER_JSON_CHARACTER = 4;
    private static final Duration SAMPLE_PAUSE = Duration.ofSeconds(1);
    private static final Duration WATCH_PERIOD = Duration.ofSeconds(1);
    private static final String STOPPED = "system-stopped";

    private static final Text FAILING = new Text("Records cannot be written", "无法写入记录");
    private static final Text FAILING_DANGER =
            new Text("Monitoring and alerts go on, but the record may be incomplete (%s).", "监测和警报仍在继续，但记录可能不完整（%s）。");
    private static final Text FAILING_ADVICE =
            new Text("Have the computer's disk checked, or space freed.", "请检查计算机磁盘或释放空间。");
    private static final Text DAMAGED = new Text("The journal was damaged", "日志文件已损坏");
    private static final Text DAMAGED_DANGER =
            new Text("It is kept as %s, and a new one has been started.", "原文件已另存为 %s，并已新建日志。");
    private static final Text DAMAGED_ADVICE = new Text("Give the kept file to a technician.", "请将另存的文件交给技术人员。");
    private static final int DAMAGE_REPEATS = 60;
    private static final double HOLD_S = 3;

    private final Bus bus;
    private final InstantSource clock;
    private final JournalFile journalFile;
    private final WriteQueue<JournalEntry> journal;
    private final WriteQueue<SampleBlock> samples;
    private final ExecutorService reader = Executors.newSingleThreadExecutor(Threads.named("journal-reader"));
    private final CountDownLatch heardOwnStop = new CountDownLatch(1);
    private final List<Bus.Subscription> subscriptions;
    private final ScheduledExecutorService watch;
    private final AtomicInteger damageRepeats = new AtomicInteger();
    private volatile @Nullable Condition damage;
    private volatile boolean passageRunning;

    @Activate
    public Store(@Reference Home home, @Reference Bus bus, @Reference InstantSource clock) {
        this.bus = bus;
        this.clock = clock;
        long budgetBytes;
        try {
            budgetBytes = Retention.sampleBudgetBytes(home.ship());
        } catch (BadInputException e) {
            e.problems().forEach(home::refuseToStart);
            budgetBytes = Long.MAX_VALUE;
        }
        Path folder = home.folder().resolve("data");
        journalFile = new JournalFile(folder, clock, this::reportDamage);
        journal = new WriteQueue<>("journal", journalFile, JOURNAL_WAITING_BYTES, Duration.ZERO);
        samples = new WriteQueue<>(
                "samples",
                new SampleFiles(folder.resolve("samples"), budgetBytes),
                SAMPLES_WAITING_BYTES,
                SAMPLE_PAUSE);
        record(JournalEntry.of(
                clock.instant(),
                "system-started",
                JournalEntry.SYSTEM,
                Map.of("simulated", home.launch().demo())));
        subscriptions = List.of(
                // One subscription for all events keeps them in the order they happened.
                bus.watch(Topic.EVENT + "#", this::onEvent),
                bus.subscribe(Topics.PASSAGE, passage -> passageRunning = passage.running()),
                bus.subscribe(Topics.SAMPLES.of("+"), this::onSamples));
        watch = Threads.repeat("store-watch", WATCH_PERIOD, this::watchDisk);
    }

    @Override
    public CompletableFuture<Void> append(JournalEntry entry) {
        return journal.add(entry, BYTES_PER_JSON_CHARACTER * Json.bytes(entry).length);
    }

    /** On a thread of the store's own, because the caller's might be interrupted. */
    @Override
    public List<JournalEntry> read(String kind, Instant from, Instant to, int limit) throws IOException {
        try {
            return reader.submit(() -> journalFile.read(kind, from, to, limit)).get();
        } catch (ExecutionException | RejectedExecutionException e) {
            throw new IOException("the journal cannot be read: " + e.getMessage(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("interrupted while reading the journal", e);
        }
    }

    private void record(JournalEntry entry) {
        Future<?> unused = append(entry);
    }

    private void onEvent(String topic, byte[] payload) {
        try {
            if (topic.equals(Topics.ALERT_CHANGED.name())) {
                record(new JournalEntry(
                        clock.instant(), "alert", JournalEntry.SYSTEM, Json.read(payload, JsonNode.class)));
            } else if (topic.equals(Topics.GAP.name())) {
                Gap gap = Topics.GAP.codec().decode(payload);
                record(JournalEntry.of(gap.from(), "gap", JournalEntry.SYSTEM, gap));
            } else if (topic.equals(Topics.JOURNAL.name())) {
                JournalEntry entry = Topics.JOURNAL.codec().decode(payload);
                record(entry);
                if (entry.kind().equals(STOPPED)) {
                    heardOwnStop.countDown();
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void onSamples(SampleBlock block) {
        if (passageRunning) {
            Future<?> unused = samples.add(block, block.channels().size() * (block.scans() * Float.BYTES + 128));
        }
    }

    private void watchDisk() {
        Condition damaged = damage;
        if (damaged != null && damageRepeats.getAndDecrement() > 0) {
            bus.publish(Topics.CONDITION, damaged);
        }
        journal.trouble()
                .or(samples::trouble)
                .ifPresentOrElse(
                        why -> bus.publish(
                                Topics.CONDITION,
                                Condition.ofSystem(
                                        "store/failing",
                                        AlertKind.SYSTEM_FAULT,
                                        FAILING,
                                        FAILING_DANGER.with(why),
                                        FAILING_ADVICE,
                                        HOLD_S)),
                        this::recordLosses);
    }

    private void recordLosses() {
        long entries = journal.takeDropped();
        long blocks = samples.takeDropped();
        if (entries + blocks > 0) {
            record(JournalEntry.of(
                    clock.instant(),
                    "not-stored",
                    JournalEntry.SYSTEM,
                    Map.of("entries", entries, "sample_blocks", blocks)));
        }
    }

    /** Repeated for a while, because damage is usually found at start, before the base listens. */
    private void reportDamage(Path kept) {
        damage = Condition.ofSystem(
                "store/damaged",
                AlertKind.SYSTEM_FAULT,
                DAMAGED,
                DAMAGED_DANGER.with(kept.getFileName()),
                DAMAGED_ADVICE,
                HOLD_S);
        damageRepeats.set(DAMAGE_REPEATS);
    }

    @Deactivate
    public void stop() throws InterruptedException {
        Threads.stop(watch);
        // When this comes back through the broker, so has every event before it.
        bus.publish(Topics.JOURNAL, JournalEntry.of(clock.instant(), STOPPED, JournalEntry.SYSTEM, Map.of()));
        boolean unused = heardOwnStop.await(2, TimeUnit.SECONDS);
        subscriptions.forEach(Bus.Subscription::close);
        Threads.stop(reader);
        samples.close();
        journal.close();
    }
}
