package hmsice.survey.log;

import hmsice.api.Text;
import hmsice.api.Threads;
import hmsice.api.archive.Archive;
import hmsice.api.bus.Bus;
import hmsice.api.bus.Topics;
import hmsice.api.driver.InstrumentStatus;
import hmsice.api.journal.JournalEntry;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.Condition;
import hmsice.api.platform.Home;
import hmsice.api.platform.Platform;
import java.io.IOException;
import java.time.Duration;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledExecutorService;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps the running system's log: follows the journal, notes what has changed since the last run, and reminds. */
@Component(immediate = true, service = LogKeeper.class)
public final class LogKeeper {
    private static final Logger LOG = LoggerFactory.getLogger(LogKeeper.class);
    private static final Duration PERIOD = Duration.ofSeconds(1);
    private static final double HOLD_S = 10;
    private static final int ENTRIES_A_READ = 500;

    private final Home home;
    private final Bus bus;
    private final InstantSource clock;
    private final Archive archive;
    private final Logbook logbook;
    private final Queue<Callable<Inventory>> inventories = new LinkedBlockingQueue<>();
    private final Map<String, Inventory> instruments = new HashMap<>();
    private final Bus.Subscription subscription;
    private final ScheduledExecutorService timer;
    private long followed = -1;
    private @Nullable Anchor anchored;
    private boolean failing;

    @Activate
    public LogKeeper(
            BundleContext context,
            @Reference Home home,
            @Reference Bus bus,
            @Reference InstantSource clock,
            @Reference Archive archive,
            @Reference Platform platform) {
        this.home = home;
        this.bus = bus;
        this.clock = clock;
        this.archive = archive;
        logbook = new Logbook(home.folder(), clock);
        inventories.add(() -> Inventory.ofShip(home.ship(), home.folder()));
        inventories.add(() -> Inventory.ofSoftware(
                platform.distribution(), context.getBundle().getVersion().toString()));
        subscription = bus.subscribe(Topics.INSTRUMENT.of("+"), this::onInstrument);
        timer = Threads.repeat("logbook", PERIOD, this::keep);
    }

    public Logbook logbook() {
        return logbook;
    }

    private void onInstrument(InstrumentStatus status) {
        Inventory seen = Inventory.ofInstrument(status);
        if (status.state() == InstrumentStatus.State.ONLINE
                && !status.serialNumber().isEmpty()
                && !seen.equals(instruments.put(status.id(), seen))) {
            inventories.add(() -> seen);
        }
    }

    private void keep() {
        try {
            while (!inventories.isEmpty()) {
                append(inventories.element().call().change(logbook.entries(), clock.instant()));
                inventories.remove();
            }
            follow();
            anchor();
            CalibrationDue.reminder(CalibrationDue.schedule(home.ship(), logbook.entries(), clock.instant()), HOLD_S)
                    .ifPresent(reminder -> bus.publish(Topics.CONDITION, reminder));
            failing = false;
        } catch (Exception e) {
            if (!failing) {
                LOG.error("The log cannot be kept; will keep trying: {}", e.toString());
            }
            failing = true;
            bus.publish(
                    Topics.CONDITION,
                    Condition.ofSystem(
                            "logbook/failing",
                            AlertKind.NOTICE,
                            new Text("The survey log cannot be written", "无法写入检验日志"),
                            new Text(
                                            "Monitoring is not affected, and the log will catch up (%s).",
                                            "监测不受影响，日志将在恢复后补记（%s）。")
                                    .with(e.toString()),
                            new Text("Have the computer's disk checked.", "请检查计算机磁盘。"),
                            HOLD_S));
        }
    }

    /** The log itself says how far it has come, so nothing is missed or repeated after a crash. */
    private void follow() throws IOException {
        if (followed < 0) {
            followed = logbook.entries().stream()
                    .mapToLong(entry ->
                            entry.note().data().path(JournalNotes.SOURCE).asLong())
                    .max()
                    .orElse(0);
        }
        List<Archive.Numbered> batch;
        do {
            batch = archive.after(followed, ENTRIES_A_READ);
            for (Archive.Numbered entry : batch) {
                append(new JournalNotes(archive, entry).note(logbook));
                followed = entry.id();
            }
        } while (batch.size() == ENTRIES_A_READ);
    }

    private void append(Optional<Note> note) throws IOException {
        if (note.isPresent()) {
            logbook.append(note.get());
        }
    }

    /** A second place for the head, so that the log and its head cannot simply be replaced together. */
    private void anchor() throws IOException {
        logbook.head().filter(head -> !head.equals(anchored)).ifPresent(head -> {
            bus.publish(Topics.JOURNAL, JournalEntry.of(clock.instant(), Anchor.KIND, JournalEntry.SYSTEM, head));
            anchored = head;
        });
    }

    @Deactivate
    public void stop() {
        subscription.close();
        Threads.stop(timer);
    }
}
