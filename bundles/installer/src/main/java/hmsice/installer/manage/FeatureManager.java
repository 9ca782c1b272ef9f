package hmsice.installer.manage;

import hmsice.api.Text;
import hmsice.api.Threads;
import hmsice.api.bus.Bus;
import hmsice.api.bus.Topics;
import hmsice.api.journal.JournalEntry;
import hmsice.api.platform.Home;
import hmsice.installer.container.Container;
import hmsice.installer.trust.Descriptor;
import hmsice.installer.trust.Licences;
import hmsice.installer.trust.Refusal;
import hmsice.installer.trust.Trust;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs a home's features. One thread does everything, so changes are made one at a time and never hold up the base. */
public final class FeatureManager implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(FeatureManager.class);
    private static final Duration BASE_WAIT = Duration.ofSeconds(15);
    private static final Text BASE_TITLE = new Text("HMS-ICE base", "HMS-ICE 基础系统");

    private final Site site;
    private final Slots slots;
    private final Supervisor supervisor;
    private final Changes changes;
    private final Overview.Row baseRow;
    private final ScheduledExecutorService worker =
            Executors.newSingleThreadScheduledExecutor(Threads.named("installer"));
    private final Semaphore waitingRoom = new Semaphore(8);
    private final Bus.Subscription faults;
    private volatile Overview overview;

    public FeatureManager(Home home, Path distribution, Container container, Base base, Bus bus, InstantSource clock) {
        Trust trust = Trust.of(distribution, home.folder());
        site = new Site(
                home,
                container,
                new Library(distribution, home.folder()),
                new Choices(home.folder()),
                trust,
                new Licences(home.folder(), home.ship().imo(), trust),
                base,
                new Reporter(bus, base, clock),
                clock);
        slots = new Slots(site);
        supervisor = new Supervisor(site, slots);
        changes = new Changes(site, slots);
        baseRow = baseRow(base.context().getBundle().getVersion().toString());
        overview = overviewOf(List.of());
        worker.execute(() -> surviving(this::boot));
        Future<?> unused = worker.scheduleWithFixedDelay(() -> surviving(this::reconcile), 0, 1, TimeUnit.SECONDS);
        faults = bus.subscribe(Topics.PLUGIN_FAULT, fault -> {
            Instant heardAt = clock.instant();
            worker.execute(() -> surviving(() -> {
                supervisor.onFault(fault, heardAt);
                publish();
            }));
        });
    }

    /** How things stood after the last change. It never waits. */
    public Overview overview() {
        return overview;
    }

    /** Waits for its turn, and then until the change is made or refused. */
    public Order.Outcome submit(Order order) {
        if (!waitingRoom.tryAcquire()) {
            return refused(new Text("Too many changes are waiting; try again shortly.", "等待中的更改过多；请稍后再试。"));
        }
        try {
            return CompletableFuture.supplyAsync(() -> carryOut(order), worker).join();
        } catch (RejectedExecutionException e) {
            return refused(new Text("HMS-ICE is stopping.", "HMS-ICE 正在停止。"));
        } finally {
            waitingRoom.release();
        }
    }

    @Override
    public void close() {
        faults.close();
        worker.execute(() -> surviving(() -> slots.all().forEach(Slot::stop)));
        Threads.stop(worker);
        site.reporter().close();
    }

    private void boot() {
        site.container().unloadOfflinePlugins();
        site.library().reload();
        boolean readable = site.choices().load(site.clock().instant());
        slots.all().forEach(supervisor::followUpgrade);
        try {
            supervisor.startDrivers(this::publishDrivers);
            if (site.home().launch().node() == null) {
                site.base().awaitUp(BASE_WAIT);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        site.licences().reload();
        if (!readable) {
            reportLostChoices();
        }
    }

    private void reportLostChoices() {
        Text message = new Text(
                "features/state.json could not be read. The shipped drivers run; notations are disabled.",
                "无法读取 features/state.json。已运行随发行版提供的驱动程序；附加标志已停用。");
        site.reporter().journal(JournalEntry.SYSTEM, new Reporter.Change("reset", "", null, true, message));
        site.reporter()
                .warnOnce(
                        "state",
                        new Text("Feature settings lost", "功能设置已丢失"),
                        message,
                        new Text("Enable the notations again on the Features page.", "请在“功能”页面重新启用附加标志。"));
    }

    private void reconcile() {
        slots.all().forEach(supervisor::reconcile);
        publish();
    }

    private Order.Outcome carryOut(Order order) {
        site.library().reload();
        site.licences().reload();
        String action = order.action().key();
        Reporter.Change change;
        try {
            Changes.Done done = changes.make(order);
            change = new Reporter.Change(action, done.id(), done.version(), true, done.message());
        } catch (Refusal e) {
            change = refusal(order, e);
        } catch (IOException | RuntimeException e) {
            LOG.error("Could not {} {}", action, order.subject(), e);
            change = refusal(order, new Refusal("it could not be done: %s", "无法完成：%s", e.toString()));
        }
        if (order.action() != Order.Action.LIST) {
            site.reporter().journal(order.who(), change);
        }
        surviving(this::reconcile);
        return new Order.Outcome(change.done(), change.message(), overview);
    }

    private static Reporter.Change refusal(Order order, Refusal refusal) {
        return new Reporter.Change(
                order.action().key(),
                order.subject(),
                null,
                false,
                refusal.about(order.subject()).reason());
    }

    private Order.Outcome refused(Text why) {
        return new Order.Outcome(false, why, overview);
    }

    private void publish() {
        show(slots.all());
    }

    /** Licences are read after the drivers are up, and until then nothing true can be said of a notation. */
    private void publishDrivers() {
        show(slots.all().stream()
                .filter(slot -> slot.descriptor().kind() == Descriptor.Kind.DRIVER)
                .toList());
    }

    private void show(List<Slot> shown) {
        overview = overviewOf(shown);
        site.reporter().show(overview.summary(), StandingAlerts.of(site, shown));
    }

    private Overview overviewOf(List<Slot> shown) {
        return new Overview(
                Stream.concat(Stream.of(baseRow), shown.stream().map(Slot::row)).toList(),
                site.licences().held(),
                site.home().ship().imo(),
                site.home().launch().safe());
    }

    private static Overview.Row baseRow(String version) {
        return new Overview.Row(
                Descriptor.BASE,
                version,
                Overview.State.ACTIVE,
                Descriptor.Kind.BASE,
                BASE_TITLE,
                null,
                null,
                null,
                null,
                List.of(),
                null,
                null,
                null);
    }

    private static void surviving(Runnable step) {
        try {
            step.run();
        } catch (RuntimeException | LinkageError e) {
            LOG.error("The installer failed; monitoring goes on", e);
        }
    }
}
