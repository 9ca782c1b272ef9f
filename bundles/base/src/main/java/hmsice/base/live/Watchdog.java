package hmsice.base.live;

import hmsice.api.Text;
import hmsice.api.archive.Archive;
import hmsice.api.journal.Journal;
import hmsice.api.journal.JournalEntry;
import hmsice.api.monitor.Alert;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.Condition;
import hmsice.base.alerts.AlertBoard;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Notices a stalled chain, records it, and gives up on the process if it lasts. It needs neither the monitor's lock nor
 * the bus, since either may be what has stalled.
 */
final class Watchdog {
    static final String ID = "watchdog";

    private static final Logger LOG = LoggerFactory.getLogger(Watchdog.class);
    /** A shorter stall has only delayed alarms, and is a caution. */
    private static final Duration FAULT_AFTER = Duration.ofSeconds(5);

    private static final double HOLD_S = 10;
    private static final Text TITLE = new Text("Monitoring stalled", "监测停滞");
    private static final Text DANGER = new Text(
            "For %d s the hull's state was not known, because %s. An alarm may be late or missing.",
            "船体状态有 %d 秒未知，原因：%s。报警可能延迟或缺失。");
    private static final Text ADVICE = new Text(
            "Do not take the hull as safe until readings return. If this recurs, have the computer checked.",
            "读数恢复前不要将船体视为安全。如反复出现，请检查计算机。");

    /** As it is journalled. */
    record Episode(Stall cause, Instant from, Instant to, boolean restart) {}

    private final Vitals vitals;
    private final Journal journal;
    private final Consumer<Future<?>> giveUp;
    private final AtomicReference<@Nullable Condition> untold = new AtomicReference<>();
    private @Nullable Instant checkedAt;
    private @Nullable Episode episode;
    private double patienceUsed;

    /** @param giveUp ends the process, given the writing of the reason to the journal */
    Watchdog(Vitals vitals, Journal journal, Consumer<Future<?>> giveUp) {
        this.vitals = vitals;
        this.journal = journal;
        this.giveUp = giveUp;
    }

    /** What the monitor has yet to put on its board. It waits here, however long the monitor is stalled. */
    Optional<Condition> takeCondition() {
        return Optional.ofNullable(untold.getAndSet(null));
    }

    /** To be called every tick. Returns the alert to show while the monitor is unable to show it. */
    Optional<Alert> check(Instant now) {
        Instant before = Objects.requireNonNullElse(checkedAt, now);
        checkedAt = now;
        Vitals.Finding found = Vitals.overdue(before, now)
                ? new Vitals.Finding(Stall.PAUSED, before, false)
                : vitals.examine(now).orElse(null);
        if (found == null) {
            end();
            return Optional.empty();
        }
        if (episode == null) {
            LOG.warn("Monitoring has stalled: {}", found.stall().label().en());
        }
        Episode going = episode == null
                ? new Episode(found.stall(), found.since(), now, false)
                : new Episode(episode.cause(), episode.from(), now, false);
        episode = going;
        Condition condition = condition(going);
        untold.set(condition);
        if (found.curable()) {
            patienceUsed += Duration.between(before, now).toMillis() / 1e3 / found.stall().patienceS;
        }
        if (patienceUsed >= 1) {
            LOG.error("Exiting, to be restarted: {}", found.stall().label().en());
            giveUp.accept(record(new Episode(found.stall(), going.from(), now, true)));
        }
        return found.stall() == Stall.BLOCKED ? Optional.of(alert(condition, going)) : Optional.empty();
    }

    /** Records the stall under way, if there is one. */
    void end() {
        if (episode != null) {
            Future<?> unused = record(episode);
        }
        episode = null;
        patienceUsed = 0;
    }

    private Future<?> record(Episode ended) {
        return journal.append(JournalEntry.of(ended.from(), Archive.STALL, JournalEntry.SYSTEM, ended));
    }

    private static Condition condition(Episode episode) {
        Duration length = Duration.between(episode.from(), episode.to());
        return Condition.ofSystem(
                ID,
                length.compareTo(FAULT_AFTER) < 0 ? AlertKind.NOTICE : AlertKind.SYSTEM_FAULT,
                TITLE,
                DANGER.with(length.toSeconds(), episode.cause().label()),
                ADVICE,
                HOLD_S);
    }

    private static Alert alert(Condition condition, Episode episode) {
        AlertBoard alone = new AlertBoard(AlertBoard.Memory.EMPTY, episode.from(), changed -> {});
        alone.report(condition, episode.from());
        return alone.alerts().get(0);
    }
}
