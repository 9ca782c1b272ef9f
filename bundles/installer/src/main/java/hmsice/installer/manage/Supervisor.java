package hmsice.installer.manage;

import hmsice.api.Text;
import hmsice.api.Threads;
import hmsice.api.journal.JournalEntry;
import hmsice.api.plugin.PluginFault;
import hmsice.installer.manage.Library.Build;
import hmsice.installer.manage.Slot.Running;
import hmsice.installer.trust.Descriptor;
import hmsice.installer.trust.Descriptor.Kind;
import hmsice.installer.trust.Refusal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What the system does by itself: start what is due, fall back from what fails, and end what has expired. */
final class Supervisor {
    private static final Logger LOG = LoggerFactory.getLogger(Supervisor.class);
    private static final Duration DRIVER_RETRY = Duration.ofSeconds(30);
    /** A fault this soon after an update is blamed on the update. */
    private static final Duration TRIAL = Duration.ofHours(24);

    private static final Text TELL_THE_VENDOR =
            new Text("Have the technician look at the Features page and tell the vendor.", "请技术员查看“功能”页面并告知供应商。");

    private final Site site;
    private final Slots slots;

    Supervisor(Site site, Slots slots) {
        this.site = site;
        this.slots = slots;
    }

    static Refusal missing() {
        return new Refusal("its file is missing; install it again, or remove it", "其文件已丢失；请重新安装或移除");
    }

    /** A version installed by hand gives way when the distribution has since caught up with it. */
    void followUpgrade(Slot slot) {
        Choice choice = slot.choice();
        Optional<Build> chosen = slot.build(choice.build());
        slot.build(Library.SHIPPED)
                .filter(shipped -> !shipped.version().equals(choice.shippedVersion()))
                .filter(shipped -> chosen.filter(own -> !own.equals(shipped)
                                && own.descriptor()
                                                .number()
                                                .compareTo(shipped.descriptor().number())
                                        <= 0)
                        .isPresent())
                .ifPresent(shipped -> {
                    chooseIfPossible(
                            slot, choice.updatedTo(Library.SHIPPED, site.clock().instant()));
                    journal(
                            "update",
                            slot,
                            new Text("%s follows the upgraded distribution.", "%s 已随发行版升级。").with(slot.id()));
                });
    }

    /** Side by side, so that one which hangs delays no other. */
    void startDrivers(Runnable afterEach) throws InterruptedException {
        List<Thread> starting = slots.all().stream()
                .filter(slot -> slot.descriptor().kind() == Kind.DRIVER && slot.isDue())
                .map(slot -> Threads.start("start " + slot.id(), () -> bringUp(slot)))
                .toList();
        for (Thread thread : starting) {
            thread.join();
            afterEach.run();
        }
    }

    void reconcile(Slot slot) {
        if (slot.running().isPresent()) {
            endIfUnlicensed(slot);
        } else if (slot.isDue() && slot.failedAt().map(at -> retries(slot, at)).orElse(true)) {
            bringUp(slot);
        }
    }

    /**
     * A fresh update is rolled back. Otherwise a driver stays, because stopping it would blind its other instruments
     * while the platform keeps retrying the faulty one; anything else is stopped.
     */
    void onFault(PluginFault fault, Instant heardAt) {
        for (Slot slot : slots.all()) {
            slot.running()
                    .filter(now -> now.deployment().holds(fault.bundle()) && !heardAt.isBefore(now.since()))
                    .ifPresent(now -> onFault(slot, now, new Text("it %s", "发生故障：%s").with(fault.reason())));
        }
    }

    private void onFault(Slot slot, Running faulty, Text reason) {
        Choice choice = slot.choice();
        Instant updatedAt = choice.updatedAt();
        Optional<Build> previous = slot.build(choice.previous())
                .filter(build -> updatedAt != null && site.clock().instant().isBefore(updatedAt.plus(TRIAL)));
        try {
            if (previous.isPresent()) {
                fallBack(slot, previous.get(), reason);
                return;
            }
        } catch (Refusal e) {
            LOG.warn("{} cannot be rolled back: {}", slot.id(), e.getMessage());
        }
        if (faulty.build().descriptor().kind() != Kind.DRIVER || slot.running().isEmpty()) {
            fail(slot, reason);
            return;
        }
        Text message = new Text("%s had a fault and is left running: %s", "%s 出现故障，仍保持运行：%s").with(slot.id(), reason);
        slot.note(message);
        journal("fault", slot, message);
        site.reporter()
                .warnOnce(
                        "fault-" + slot.id(),
                        new Text("Fault in %s", "%s 故障").with(slot.id()),
                        message,
                        TELL_THE_VENDOR);
    }

    private void bringUp(Slot slot) {
        String chosen = slot.choice().build();
        Text reason = missing().reason();
        boolean first = true;
        for (Build build : slot.candidates()) {
            try {
                if (build.name().equals(chosen)) {
                    slot.run(build, () -> {});
                } else {
                    fallBack(slot, build, reason);
                }
                return;
            } catch (Refusal e) {
                reason = first ? e.reason() : reason;
                first = false;
            }
        }
        fail(slot, reason);
    }

    private void fallBack(Slot slot, Build build, Text reason) throws Refusal {
        slot.run(build, () -> chooseIfPossible(slot, slot.choice().rolledBackTo(build.name(), null)));
        Text message = new Text("%s went back to version %s. The version chosen before: %s", "%s 已回退到 %s 版。原先所选版本：%s")
                .with(slot.id(), build.version(), reason);
        slot.note(message);
        journal("rollback", slot, message);
        site.reporter()
                .warnOnce(
                        "rollback-" + slot.id(),
                        new Text("%s was rolled back", "%s 已回退").with(slot.id()),
                        message,
                        TELL_THE_VENDOR);
    }

    private void fail(Slot slot, Text reason) {
        boolean news = slot.failedAt().isEmpty();
        slot.fail(reason);
        if (news) {
            journal("fault", slot, new Text("%s is stopped: %s", "%s 已停止：%s").with(slot.id(), reason));
        }
    }

    /** Never during a passage, nor while it is unknown whether there is one. */
    private void endIfUnlicensed(Slot slot) {
        Descriptor descriptor = slot.descriptor();
        if (!slot.isLicensed(descriptor)
                && site.base().passage().filter(passage -> !passage.running()).isPresent()) {
            slot.stop();
            journal(
                    "expiry",
                    slot,
                    new Text("%s is stopped: %s", "%s 已停止：%s").with(slot.id(), slot.whyUnlicensed(descriptor)));
        }
    }

    private boolean retries(Slot slot, Instant failedAt) {
        return slot.descriptor().kind() == Kind.DRIVER
                && site.clock().instant().isAfter(failedAt.plus(DRIVER_RETRY))
                && !site.container().isStuck(slot.id());
    }

    /** A full disk must not keep a working version from running. */
    private static void chooseIfPossible(Slot slot, Choice choice) {
        try {
            slot.choose(choice, JournalEntry.SYSTEM);
        } catch (Refusal e) {
            LOG.warn("{}: {}", slot.id(), e.getMessage());
        }
    }

    private void journal(String action, Slot slot, Text message) {
        site.reporter()
                .journal(
                        JournalEntry.SYSTEM,
                        new Reporter.Change(action, slot.id(), slot.descriptor().version(), true, message));
    }
}
