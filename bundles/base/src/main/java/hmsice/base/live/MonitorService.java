package hmsice.base.live;

import hmsice.api.Text;
import hmsice.api.bus.Bus;
import hmsice.api.bus.Topics;
import hmsice.api.journal.Journal;
import hmsice.api.journal.JournalEntry;
import hmsice.api.monitor.Advice;
import hmsice.api.monitor.Alert;
import hmsice.api.monitor.Monitor;
import hmsice.api.monitor.Passage;
import hmsice.api.platform.Home;
import hmsice.base.chain.Chain;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The base as an always-loaded component, and the crew's controls over it. */
@Component(immediate = true)
public final class MonitorService implements Monitor, AlertAdvice {
    private static final Logger LOG = LoggerFactory.getLogger(MonitorService.class);
    /** EX_TEMPFAIL of sysexits.h. */
    private static final int EXIT_STALLED = 75;

    private static final Duration SAVE_PATIENCE = Duration.ofSeconds(3);

    private static final Outcome STARTED = done("Passage started. All points are being zeroed.", "冰区航行已开始，正在对所有测点置零。");
    private static final Outcome STOPPED =
            done("Passage stopped. The hull is no longer monitored.", "冰区航行已结束，船体监测已停止。");
    private static final Outcome ACKNOWLEDGED = done("Acknowledged.", "已应答。");
    private static final Outcome SILENCED = done("Silenced for 30 s.", "已消音 30 秒。");
    private static final Outcome ALREADY_RUNNING =
            refused("A passage is already running; its zero is kept.", "冰区航行已在进行中，零点保持不变。");
    private static final Outcome NOT_RUNNING = refused("No passage is running.", "当前没有进行中的冰区航行。");
    private static final Outcome CHANGED =
            refused("This alert has changed or gone. Look at it again.", "该警报已变化或已消除，请重新查看。");
    private static final Text REBALANCED = new Text(
            "Channels rebalanced: %d. Left as they were, being loaded, failed or too far from their zero: %d.",
            "已重新平衡 %d 个通道；%d 个通道因受载、故障或偏离零点过大而保持不变。");
    private static final Text NOT_SAVED = new Text("%s This could not be saved to disk.", "%s但未能保存到磁盘。");

    private final Bus bus;
    private final LiveMonitor live;

    @Activate
    public MonitorService(
            @Reference Home home, @Reference Bus bus, @Reference Journal journal, @Reference InstantSource clock) {
        this.bus = bus;
        live = new LiveMonitor(home.ship(), home.folder(), bus, journal, clock, MonitorService::exit);
    }

    /** An orderly shutdown would wait for whatever has stalled, and the next start copes with a crash. */
    private static void exit(Future<?> recorded) {
        try {
            recorded.get(SAVE_PATIENCE.toSeconds(), TimeUnit.SECONDS);
        } catch (ExecutionException | TimeoutException | InterruptedException e) {
            LOG.warn("The stall could not be recorded: {}", e.toString());
        }
        Runtime.getRuntime().halt(EXIT_STALLED);
    }

    @Deactivate
    public void stop() {
        live.close();
    }

    @Override
    public List<Alert> standing() {
        return live.ask((hull, now) -> hull.board().alerts());
    }

    @Override
    public void add(String alertId, List<Advice> advice) {
        live.tell((hull, now) -> hull.board().addAdvice(alertId, advice));
    }

    @Override
    public Outcome startPassage(String who) {
        return live.ask((hull, now) -> hull.startPassage(who, now)) ? onceSaved(STARTED) : ALREADY_RUNNING;
    }

    @Override
    public Outcome stopPassage(String who) {
        return live.ask((hull, now) -> hull.stopPassage(who, now)) ? onceSaved(STOPPED) : NOT_RUNNING;
    }

    @Override
    public Outcome acknowledge(String alertId, long announcement, String who) {
        return live.ask((hull, now) -> {
            if (!hull.board().acknowledge(alertId, announcement, who, now)) {
                return CHANGED;
            }
            bus.publish(
                    Topics.JOURNAL,
                    JournalEntry.of(now, "acknowledged", who, Map.of("id", alertId, "announcement", announcement)));
            return ACKNOWLEDGED;
        });
    }

    @Override
    public Outcome silence(String who) {
        return live.ask((hull, now) -> {
            hull.board().silence(now);
            bus.publish(Topics.JOURNAL, JournalEntry.of(now, "silenced", who, Map.of()));
            return SILENCED;
        });
    }

    @Override
    public Outcome rebalance(String who) {
        if (!passage().running()) {
            return NOT_RUNNING;
        }
        Chain.Rebalancing result = live.ask((hull, now) -> hull.rebalance(who, now));
        return onceSaved(new Outcome(
                !result.shiftsUe().isEmpty(),
                REBALANCED.with(result.shiftsUe().size(), result.refused().size())));
    }

    @Override
    public Passage passage() {
        return live.ask((hull, now) -> hull.passage());
    }

    private Outcome onceSaved(Outcome outcome) {
        return live.keeper().awaitSaved(SAVE_PATIENCE)
                ? outcome
                : new Outcome(outcome.done(), NOT_SAVED.with(outcome.message()));
    }

    private static Outcome done(String en, String zh) {
        return new Outcome(true, new Text(en, zh));
    }

    private static Outcome refused(String en, String zh) {
        return new Outcome(false, new Text(en, zh));
    }
}
