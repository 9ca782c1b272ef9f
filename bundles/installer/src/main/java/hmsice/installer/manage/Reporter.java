package hmsice.installer.manage;

import hmsice.api.Text;
import hmsice.api.Threads;
import hmsice.api.bus.Bus;
import hmsice.api.bus.Topics;
import hmsice.api.journal.JournalEntry;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.Condition;
import hmsice.api.plugin.Features;
import java.time.Duration;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Tells the bus, the crew and the journal. It has its own thread, so a slow change lets no alert lapse. */
final class Reporter implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Reporter.class);
    private static final Duration REPEAT = Duration.ofSeconds(2);
    private static final double HOLD_S = 15;
    private static final double ONCE_HOLD_S = 60;
    private static final long JOURNAL_WAIT_S = 3;

    private final Bus bus;
    private final Base base;
    private final InstantSource clock;
    private final ScheduledExecutorService repeater;
    private Map<String, Condition> standing = Map.of();
    private @Nullable Features published;

    /** The data of a journal entry of kind {@code feature-ACTION} or {@code feature-refused}. */
    record Change(String action, String id, @Nullable String version, boolean done, Text message) {}

    Reporter(Bus bus, Base base, InstantSource clock) {
        this.bus = bus;
        this.base = base;
        this.clock = clock;
        repeater = Threads.repeat("feature-alerts", REPEAT, this::repeat);
    }

    static Condition condition(String id, AlertKind kind, Text title, Text danger, Text advice) {
        return Condition.ofSystem("installer-" + id, kind, title, danger, advice, HOLD_S);
    }

    synchronized void show(Features features, List<Condition> conditions) {
        if (!features.equals(published) && bus.publish(Topics.FEATURES, features)) {
            published = features;
        }
        Map<String, Condition> before = new HashMap<>(standing);
        standing = conditions.stream().collect(Collectors.toMap(Condition::id, each -> each, (first, next) -> first));
        for (Condition condition : conditions) {
            if (before.remove(condition.id()) == null) {
                bus.publish(Topics.CONDITION, condition);
            }
        }
        before.values().forEach(over -> bus.publish(Topics.CONDITION, over.ended()));
    }

    /** An event that is already over: its alert stays until the crew has seen it. */
    void warnOnce(String id, Text title, Text danger, Text advice) {
        bus.publish(
                Topics.CONDITION,
                Condition.ofSystem("installer-" + id, AlertKind.SYSTEM_FAULT, title, danger, advice, ONCE_HOLD_S));
    }

    /** Returns once the entry is on disk, or after a short wait while the store is failing. */
    void journal(String who, Change change) {
        LOG.info("{}: {}", who, change.message().en());
        JournalEntry entry = JournalEntry.of(
                clock.instant(), "feature-" + (change.done() ? change.action() : "refused"), who, change);
        base.journal()
                .ifPresentOrElse(
                        journal -> journal.append(entry)
                                .exceptionally(failure -> null)
                                .completeOnTimeout(null, JOURNAL_WAIT_S, TimeUnit.SECONDS)
                                .join(),
                        () -> bus.publish(Topics.JOURNAL, entry));
    }

    private synchronized void repeat() {
        standing.values().forEach(condition -> bus.publish(Topics.CONDITION, condition));
    }

    @Override
    public void close() {
        Threads.stop(repeater);
    }
}
