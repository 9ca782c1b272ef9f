package hmsice.installer.manage;

import hmsice.api.Text;
import hmsice.api.monitor.Passage;
import hmsice.api.plugin.Notation;
import hmsice.installer.container.Deployment;
import hmsice.installer.manage.Choice.Wish;
import hmsice.installer.manage.Library.Build;
import hmsice.installer.manage.Overview.State;
import hmsice.installer.trust.Descriptor;
import hmsice.installer.trust.Descriptor.Kind;
import hmsice.installer.trust.FeatureFile;
import hmsice.installer.trust.Licence;
import hmsice.installer.trust.Refusal;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One feature: what is chosen for it, what runs, and how one version gives way to another. */
final class Slot {
    private final String id;
    private final Site site;
    private volatile @Nullable Running running;
    private volatile @Nullable Text trouble;
    private volatile @Nullable Instant failedAt;

    record Running(Build build, Deployment deployment, List<Notation.Finding> findings, Instant since) {}

    /** What makes a started version the chosen one. If it fails, the start is undone. */
    interface Commit {
        void run() throws Refusal;
    }

    Slot(String id, Site site) {
        this.id = id;
        this.site = site;
    }

    String id() {
        return id;
    }

    Optional<Running> running() {
        return Optional.ofNullable(running);
    }

    /** When it last failed and was left stopped. */
    Optional<Instant> failedAt() {
        return Optional.ofNullable(failedAt);
    }

    List<Build> builds() {
        return site.library().of(id);
    }

    Optional<Build> build(@Nullable String name) {
        return site.library().find(id, name);
    }

    /** Until someone decides, drivers and sources run and notations wait; the demo runs everything. */
    Choice choice() {
        return site.choices().of(id).orElseGet(() -> {
            Optional<Build> shipped = build(Library.SHIPPED);
            boolean runs = shipped.isPresent()
                    && (shipped.get().descriptor().kind() != Kind.NOTATION
                            || site.home().launch().demo());
            return Choice.initial(runs ? Wish.ENABLED : Wish.DISABLED, Library.SHIPPED);
        });
    }

    /** The chosen file, then those to fall back on. */
    List<Build> candidates() {
        Choice choice = choice();
        List<Build> named = Stream.of(choice.build(), choice.previous(), Library.SHIPPED)
                .flatMap(name -> build(name).stream())
                .distinct()
                .toList();
        return named.isEmpty() ? builds().stream().limit(1).toList() : named;
    }

    Descriptor descriptor() {
        return running()
                .map(Running::build)
                .or(() -> candidates().stream().findFirst())
                .map(Build::descriptor)
                .orElseGet(() -> new Descriptor(
                        Descriptor.FORMAT, id, "-", Kind.DRIVER, Text.untranslated(id), null, List.of()));
    }

    boolean isLicensed(Descriptor descriptor) {
        String notation = descriptor.notation();
        return notation == null
                || site.licences()
                        .allow(
                                notation,
                                site.clock().instant(),
                                site.base().passage().orElse(Passage.NONE));
    }

    boolean isHeld(Descriptor descriptor) {
        return site.home().launch().safe() && descriptor.kind() != Kind.DRIVER;
    }

    /** Whether it is to run as things stand. */
    boolean isDue() {
        return choice().wish() == Wish.ENABLED && isLicensed(descriptor()) && !isHeld(descriptor());
    }

    /** Writes a choice to disk. */
    void choose(Choice choice, String who) throws Refusal {
        try {
            String shipped = build(Library.SHIPPED).map(Build::version).orElse(null);
            site.choices().put(id, choice.made(who, site.clock().instant(), shipped));
        } catch (IOException e) {
            throw new Refusal("the change cannot be saved: %s", "无法保存更改：%s", e.toString()).because(e);
        }
    }

    /** Refuses a file that could not be loaded, running none of its code. */
    void vet(Build build) throws Refusal {
        load(build).discard();
    }

    /** Runs a build in place of whatever runs. When it refuses, what ran before runs again. */
    void run(Build build, Commit commit) throws Refusal {
        Deployment next = load(build);
        Running old = running;
        boolean oldStopped = false;
        try {
            // A driver only offers a service, so trying it out is harmless, and a bad one then costs no sample.
            if (old != null && build.descriptor().kind() == Kind.DRIVER) {
                next.rehearse(site.home().ship());
            }
            if (old != null) {
                old.deployment().stop();
                oldStopped = true;
            }
            Running started = start(build, next);
            commit.run();
            running = started;
        } catch (Refusal e) {
            next.discard();
            if (old != null && oldStopped) {
                resume(old);
            }
            throw e;
        }
        forgetTrouble();
        if (old != null) {
            old.deployment().discard();
        }
    }

    void stop() {
        running().ifPresent(old -> old.deployment().discard());
        running = null;
    }

    void fail(Text reason) {
        stop();
        trouble = reason;
        failedAt = site.clock().instant();
    }

    /** Something went wrong, but it still runs. */
    void note(Text what) {
        trouble = what;
    }

    void forgetTrouble() {
        trouble = null;
        failedAt = null;
    }

    Overview.Row row() {
        Descriptor descriptor = descriptor();
        Choice choice = choice();
        State state = state(descriptor, choice.wish());
        return new Overview.Row(
                id,
                descriptor.version(),
                state,
                descriptor.kind(),
                descriptor.title(),
                descriptor.notation(),
                licence(descriptor).map(Licence::expires).orElse(null),
                state == State.AVAILABLE ? whyUnlicensed(descriptor) : trouble,
                build(choice.previous()).map(Build::version).orElse(null),
                builds().stream()
                        .map(Build::version)
                        .distinct()
                        .filter(version -> !version.equals(descriptor.version()))
                        .toList(),
                running()
                        .filter(now -> descriptor.kind() == Kind.NOTATION)
                        .map(Running::findings)
                        .orElse(null),
                choice.changedBy(),
                choice.changedAt());
    }

    Optional<Licence> licence(Descriptor descriptor) {
        return Optional.ofNullable(descriptor.notation()).flatMap(site.licences()::of);
    }

    Text whyUnlicensed(Descriptor descriptor) {
        return licence(descriptor)
                .map(expired ->
                        new Text("its licence expired on %s", "其许可证已于 %s 到期").with(String.valueOf(expired.expires())))
                .orElseGet(() -> new Text("no licence of IMO %d names %s", "IMO %d 没有包含 %s 的许可证")
                        .with(site.home().ship().imo(), String.valueOf(descriptor.notation())));
    }

    private State state(Descriptor descriptor, Wish wish) {
        if (running != null) {
            return State.ACTIVE;
        }
        if (wish == Wish.REMOVED) {
            return State.REMOVED;
        }
        if (!isLicensed(descriptor)) {
            return State.AVAILABLE;
        }
        if (wish == Wish.DISABLED) {
            return State.DISABLED;
        }
        if (isHeld(descriptor)) {
            return State.HELD;
        }
        return failedAt == null ? State.STARTING : State.FAILED;
    }

    private Deployment load(Build build) throws Refusal {
        FeatureFile verified = FeatureFile.verify(build.file(), site.trust().keys());
        if (!verified.descriptor().equals(build.descriptor())) {
            throw new Refusal("its file changed while it was being read", "文件在读取过程中发生了变化");
        }
        return site.container().install(verified);
    }

    private Running start(Build build, Deployment deployment) throws Refusal {
        Instant since = site.clock().instant();
        return new Running(build, deployment, deployment.start(site.home().ship()), since);
    }

    private void resume(Running old) {
        try {
            running = start(old.build(), old.deployment());
        } catch (Refusal e) {
            fail(e.reason());
        }
    }
}
