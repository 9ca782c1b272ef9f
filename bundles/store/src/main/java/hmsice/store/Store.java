package hmsice.store;

import com.fasterxml.jackson.databind.JsonNode;
import hmsice.api.BadInputException;
import hmsice.api.Json;
import hmsice.api.Threads;
import hmsice.api.archive.Archive;
import hmsice.api.archive.Interval;
import hmsice.api.bus.Bus;
import hmsice.api.bus.Topic;
import hmsice.api.bus.Topics;
import hmsice.api.journal.Journal;
import hmsice.api.journal.JournalEntry;
import hmsice.api.monitor.ChannelStates;
import hmsice.api.monitor.Condition;
import hmsice.api.monitor.Passage;
import hmsice.api.platform.Home;
import hmsice.api.samples.Gap;
import hmsice.api.samples.Pace;
import hmsice.api.samples.SampleBlock;
import hmsice.api.ship.Ship;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Records what passes on the bus: events always, and samples and statistics during a passage. Nothing waits for it. */
@Component(
        immediate = true,
        service = {Journal.class, Pace.class, Store.class})
public final class Store implements Journal, Pace {
    private static final long WAITING_BYTES = 32L << 20;
    private static final int BYTES_PER_JSON_CHARACTER = 4;
    private static final int BYTES_PER_SUMMARY = 128;

    /** An array's header and its reference. Blocks share their list of channels. */
    private static final int BYTES_PER_CHANNEL = 24;

    /** With the time a write takes, this is what a power cut can lose. */
    private static final Duration SAMPLE_PAUSE = Duration.ofMillis(750);

    private static final Duration STATISTICS_PAUSE = Duration.ofSeconds(1);
    private static final Duration WATCH_PERIOD = Duration.ofSeconds(1);
    private static final Duration TIDY_PERIOD = Duration.ofSeconds(5);
    /** Damage is usually found at start, before the base listens, so it is reported for a while. */
    private static final int DAMAGE_REPEATS = 60;

    private static final Logger LOG = LoggerFactory.getLogger(Store.class);

    private final Ship ship;
    private final Bus bus;
    private final InstantSource clock;
    private final Instant startedAt;
    private final RecordFiles files;
    private final Housekeeper housekeeper;
    private final WriteQueue<JournalEntry> journal;
    private final WriteQueue<SampleBlock> samples;
    private final WriteQueue<Interval> statistics;
    private final MinuteTally tally;
    private final UnstoredSamples unstored = new UnstoredSamples();
    private final PassageSamples ofPassage = new PassageSamples(this::store);
    private final PeakWatch peaks = new PeakWatch();
    private final Set<String> zerosNoted = new HashSet<>();
    private final CountDownLatch heardOwnStop = new CountDownLatch(1);
    private final List<Bus.Subscription> subscriptions;
    private final List<ScheduledExecutorService> timers;
    private final ServiceRegistration<Archive> archive;
    private final AtomicInteger damageRepeats = new AtomicInteger();
    private volatile @Nullable Condition damage;
    private volatile @Nullable String tidyFailure;
    private volatile boolean cramped;
    private volatile Passage passage = Passage.NONE;

    @Activate
    public Store(BundleContext context, @Reference Home home, @Reference Bus bus, @Reference InstantSource clock) {
        this.ship = home.ship();
        this.bus = bus;
        this.clock = clock;
        startedAt = clock.instant();
        Optional<Retention> retention = retention(home);
        files = new RecordFiles(new DataFolder(home.folder().resolve(DataFolder.NAME), clock, this::reportDamage));
        SampleWriter writer = new SampleWriter(
                files.folder(), retention.orElse(Retention.defaults()).fileBytes());
        housekeeper = new Housekeeper(files, writer, retention.orElse(Retention.defaults()));
        tally = new MinuteTally(ship.points());
        journal = new WriteQueue<>("journal", files.journal(), WAITING_BYTES, Duration.ZERO);
        samples = new WriteQueue<>("samples", writer, WAITING_BYTES, SAMPLE_PAUSE);
        statistics = new WriteQueue<>("statistics", files.statistics(), WAITING_BYTES / 4, STATISTICS_PAUSE);
        record(Archive.SYSTEM_STARTED, Map.of("simulated", home.launch().demo()));
        subscriptions = List.of(
                // One subscription for all events keeps them in the order they happened.
                bus.watch(Topic.EVENT + "#", this::onEvent),
                bus.subscribe(Topics.PASSAGE, this::onPassage),
                bus.subscribe(Topics.CHANNELS, this::onChannels),
                bus.subscribe(
                        Topics.ALERTS,
                        standing -> peaks.risen(standing).forEach(alert -> record(Archive.ALERT_PEAK, alert))),
                bus.subscribe(Topics.SAMPLES.of("+"), this::onSamples),
                bus.subscribe(
                        Topics.STRESS.of("+"),
                        block -> tally.add(block, Objects.requireNonNullElse(passage.startedAt(), startedAt))));
        timers = List.of(
                Threads.repeat("store-watch", WATCH_PERIOD, this::watch),
                // A mistyped retention must not remove anything by the defaults.
                Threads.repeat("store-tidy", TIDY_PERIOD, () -> retention.ifPresent(valid -> tidy())));
        archive = context.registerService(Archive.class, files, null);
    }

    private static Optional<Retention> retention(Home home) {
        try {
            return Optional.of(Retention.of(home.ship()));
        } catch (BadInputException e) {
            e.problems().forEach(home::refuseToStart);
            return Optional.empty();
        }
    }

    RecordFiles files() {
        return files;
    }

    @Override
    public CompletableFuture<Void> append(JournalEntry entry) {
        if (entry.time() == null || entry.kind() == null || entry.who() == null) {
            // The database would refuse it at every try, and all that waits behind it.
            return CompletableFuture.failedFuture(new IOException("a journal entry needs a time, a kind and a who"));
        }
        return journal.add(entry, BYTES_PER_JSON_CHARACTER * Json.bytes(entry).length);
    }

    @Override
    public List<JournalEntry> read(String kind, Instant from, Instant to, int limit) throws IOException {
        return files.read(kind, from, to, limit);
    }

    @Override
    public boolean behind() {
        return samples.behind();
    }

    private void record(String kind, Object data) {
        record(JournalEntry.of(clock.instant(), kind, JournalEntry.SYSTEM, data));
    }

    private void record(JournalEntry entry) {
        Future<?> unused = append(entry);
    }

    private void onEvent(String topic, byte[] payload) {
        try {
            if (topic.equals(Topics.ALERT_CHANGED.name())) {
                record(Archive.ALERT, Json.read(payload, JsonNode.class));
            } else if (topic.equals(Topics.GAP.name())) {
                Gap gap = Topics.GAP.codec().decode(payload);
                record(JournalEntry.of(gap.from(), Archive.GAP, JournalEntry.SYSTEM, gap));
            } else if (topic.equals(Topics.JOURNAL.name())) {
                JournalEntry entry = Topics.JOURNAL.codec().decode(payload);
                record(entry);
                if (entry.kind().equals(Archive.SYSTEM_STOPPED)) {
                    heardOwnStop.countDown();
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The ship changes only at a restart, so once for each passage in each run says what held at any time. */
    private void onPassage(Passage changed) {
        Passage before = passage;
        passage = changed;
        ofPassage.follow(changed);
        Instant began = changed.startedAt();
        if (changed.running() && began != null && !began.equals(before.startedAt())) {
            record(JournalEntry.of(
                    began.isAfter(startedAt) ? began : startedAt, Archive.SETUP, JournalEntry.SYSTEM, ship));
        }
    }

    /** Says again what a resumed passage began with, since the journal may have been replaced in between. */
    private void onChannels(ChannelStates states) {
        Instant began = passage.startedAt();
        if (!passage.running() || began == null || began.isAfter(startedAt)) {
            return;
        }
        Map<String, Double> zeros = new LinkedHashMap<>();
        states.channels().stream()
                .filter(channel -> Double.isFinite(channel.zero()) && zerosNoted.add(channel.channel()))
                .forEach(channel -> zeros.put(channel.channel(), channel.zero()));
        if (!zeros.isEmpty()) {
            record(Archive.PASSAGE_RESUMED, new Archive.Resumed(passage, zeros));
        }
    }

    private void onSamples(SampleBlock block) {
        unstored.arrived(block, passage.running());
        ofPassage.add(block);
    }

    private void store(SampleBlock block) {
        if (samples.add(block, block.channels().size() * (block.scans() * Float.BYTES + BYTES_PER_CHANNEL))
                .isCompletedExceptionally()) {
            unstored.refused(block);
        }
    }

    private void storeStatistics() {
        for (Interval part : tally.take()) {
            Future<?> unused = statistics.add(part, part.points().size() * BYTES_PER_SUMMARY);
        }
    }

    private void watch() {
        storeStatistics();
        Condition damaged = damage;
        if (damaged != null && damageRepeats.getAndDecrement() > 0) {
            bus.publish(Topics.CONDITION, damaged);
        }
        if (cramped) {
            bus.publish(Topics.CONDITION, StoreAlerts.CRAMPED);
        }
        journal.trouble()
                .or(samples::trouble)
                .or(statistics::trouble)
                .or(() -> Optional.ofNullable(tidyFailure))
                .ifPresentOrElse(why -> bus.publish(Topics.CONDITION, StoreAlerts.failing(why)), this::recordLosses);
    }

    private void tidy() {
        try {
            cramped = housekeeper.tidy();
            tidyFailure = null;
        } catch (SQLException | IOException | RuntimeException e) {
            if (tidyFailure == null) {
                LOG.error("Cannot tidy the record; will keep trying: {}", e.toString());
            }
            tidyFailure = WriteQueue.reason(e);
        }
    }

    private void recordLosses() {
        long entries = journal.takeDropped();
        Optional<UnstoredSamples.Loss> lost = unstored.take();
        long blocks = lost.map(UnstoredSamples.Loss::blocks).orElse(0L);
        long parts = statistics.takeDropped();
        if (entries + blocks + parts > 0) {
            Map<String, Object> data =
                    new LinkedHashMap<>(Map.of("entries", entries, "sample_blocks", blocks, "statistics", parts));
            lost.ifPresent(loss -> data.putAll(Map.of("from", loss.from(), "to", loss.to())));
            record(Archive.NOT_STORED, data);
            bus.publish(Topics.CONDITION, StoreAlerts.INCOMPLETE);
        }
    }

    private void reportDamage(Path kept) {
        damage = StoreAlerts.damaged(kept);
        damageRepeats.set(DAMAGE_REPEATS);
    }

    @Deactivate
    public void stop() throws InterruptedException {
        archive.unregister();
        timers.forEach(Threads::stop);
        // When this comes back through the broker, so has every event before it.
        bus.publish(
                Topics.JOURNAL,
                JournalEntry.of(clock.instant(), Archive.SYSTEM_STOPPED, JournalEntry.SYSTEM, Map.of()));
        boolean unused = heardOwnStop.await(2, TimeUnit.SECONDS);
        subscriptions.forEach(Bus.Subscription::close);
        storeStatistics();
        samples.close();
        statistics.close();
        journal.close();
        try {
            housekeeper.seal(Instant.MAX);
        } catch (IOException e) {
            LOG.warn("The last samples will be sealed at the next start: {}", e.toString());
        }
        files.close();
    }
}
