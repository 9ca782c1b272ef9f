package hmsice.base.live;

import hmsice.api.Text;
import hmsice.api.archive.Archive;
import hmsice.api.journal.Journal;
import hmsice.api.journal.JournalEntry;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.Condition;
import hmsice.api.monitor.Passage;
import hmsice.api.platform.LastMonitored;
import hmsice.api.samples.Gap;
import hmsice.api.samples.SampleBlock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;

/** Keeps track of how far a passage has been monitored, and after a restart records and tells what was missed. */
final class Downtime {
    private static final String ID = "downtime";
    private static final String RESTARTED = "the system restarted";
    private static final String RESTARTED_UNTIMED = "the system restarted, and the length of the break is not known";
    /** An instrument that is not back by then has its gap so far recorded. */
    private static final Duration AWAITED_FOR = Duration.ofSeconds(10);
    /** An orderly restart that is over sooner is only a caution. */
    private static final Duration BRIEF = Duration.ofMinutes(1);

    private static final double FAULT_HOLD_S = 10;
    private static final double CAUTION_HOLD_S = 60;
    private static final Text TITLE = new Text("Monitoring was interrupted", "监测曾中断");
    private static final Text DANGER = new Text(
            "The system restarted. The hull was not monitored for %s, and an overload in that time was not seen. The zero is kept.",
            "系统已重新启动。船体有%s未受监测，其间的过载无法发现。零点保持不变。");
    private static final Text SECONDS = new Text("%d s", " %d 秒");
    private static final Text MINUTES = new Text("%d min", " %d 分钟");
    private static final Text UNKNOWN = new Text("an unknown time", "一段时间（时长未知）");
    private static final Text ADVICE =
            new Text("If the ship met heavy ice in that time, have the hull inspected.", "如其间遭遇严重冰情，请检查船体。");

    private final Journal journal;
    private final Instant startedAt;
    /** By instrument, the start of a gap that has not ended. */
    private final Map<String, Instant> missedSince = new HashMap<>();
    /** By instrument, the start of a gap that is not on disk yet: the next start must not forget it. */
    private final Map<String, Instant> unrecordedSince = new ConcurrentHashMap<>();

    private Map<String, Instant> judgedBefore = Map.of();
    private String reason = RESTARTED;
    private boolean awaiting;

    Downtime(Journal journal, Instant now) {
        this.journal = journal;
        this.startedAt = now;
    }

    /**
     * Takes up a passage that was running, and returns what to tell the crew.
     *
     * @param computerTime which is before {@code last} if the computer's clock has been set back
     */
    Condition resume(Instant passage, Optional<LastMonitored> saved, List<String> instruments, Instant computerTime) {
        Optional<LastMonitored> last = saved.filter(each -> passage.equals(each.passage()));
        Map<String, Instant> until = last.map(LastMonitored::until).orElse(Map.of());
        for (String instrument : instruments) {
            Instant since = until.getOrDefault(instrument, passage);
            missedSince.put(instrument, Collections.min(List.of(startedAt, Collections.max(List.of(since, passage)))));
        }
        unrecordedSince.putAll(missedSince);
        awaiting = true;
        if (last.isEmpty() || computerTime.isBefore(last.get().time())) {
            reason = RESTARTED_UNTIMED;
            return condition(UNKNOWN, false);
        }
        Duration length = Duration.between(
                missedSince.values().stream()
                        .max(Comparator.naturalOrder())
                        .orElse(last.get().time()),
                startedAt);
        return condition(
                length.toMinutes() < 2 ? SECONDS.with(length.toSeconds() + 1) : MINUTES.with(length.toMinutes() + 1),
                last.get().shutDown() && length.compareTo(BRIEF) < 0);
    }

    private static Condition condition(Text length, boolean brief) {
        return Condition.ofSystem(
                ID,
                brief ? AlertKind.NOTICE : AlertKind.SYSTEM_FAULT,
                TITLE,
                DANGER.with(length),
                ADVICE,
                brief ? CAUTION_HOLD_S : FAULT_HOLD_S);
    }

    /** An instrument's first block ends its gap. */
    void judged(SampleBlock block) {
        Instant since = missedSince.remove(block.instrument());
        if (since != null) {
            Future<?> unused = record(
                            block.instrument(),
                            since,
                            block.time(0),
                            block.rateHz(),
                            block.channels().size())
                    .thenRun(() -> unrecordedSince.remove(block.instrument()));
        }
    }

    void advanceTo(Instant now) {
        if (awaiting && now.isAfter(startedAt.plus(AWAITED_FOR))) {
            awaiting = false;
            recordOpenGaps(now);
            missedSince.replaceAll((instrument, since) -> now);
        }
    }

    void passageStopped(Instant now) {
        recordOpenGaps(now);
        missedSince.clear();
        unrecordedSince.clear();
    }

    /**
     * What to save now. It lags by one call, so that whatever a crash may have kept from the disk or the display lies
     * within the next start's gap.
     */
    LastMonitored mark(Passage passage, Map<String, Instant> judged, boolean shutDown, Instant now) {
        Map<String, Instant> until = new HashMap<>(shutDown ? judged : judgedBefore);
        judgedBefore = judged;
        judged.forEach((instrument, end) -> until.putIfAbsent(instrument, startedAt));
        until.putAll(unrecordedSince);
        return new LastMonitored(now, passage.running() ? passage.startedAt() : null, shutDown, until);
    }

    private void recordOpenGaps(Instant now) {
        missedSince.forEach((instrument, since) -> {
            Future<?> unused =
                    record(instrument, since, now, 0, 0).thenRun(() -> unrecordedSince.replace(instrument, since, now));
        });
    }

    /** Not by the bus, where it would count among the samples lost since this start. */
    private CompletableFuture<Void> record(String instrument, Instant from, Instant to, double rateHz, int channels) {
        Instant end = Collections.max(List.of(from, to));
        long scans = Math.round(Duration.between(from, end).toMillis() / 1e3 * rateHz);
        return journal.append(JournalEntry.of(
                from, Archive.GAP, JournalEntry.SYSTEM, new Gap(instrument, from, end, scans, channels, reason)));
    }
}
