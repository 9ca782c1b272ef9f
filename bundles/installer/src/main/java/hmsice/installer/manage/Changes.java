package hmsice.installer.manage;

import hmsice.api.Text;
import hmsice.api.web.Role;
import hmsice.installer.manage.Choice.Wish;
import hmsice.installer.manage.Library.Build;
import hmsice.installer.trust.Descriptor;
import hmsice.installer.trust.Descriptor.Kind;
import hmsice.installer.trust.Licence;
import hmsice.installer.trust.Refusal;
import hmsice.installer.trust.Trust;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What people can ask for. Each change either happens whole and is on disk, or is refused and changes nothing. */
final class Changes {
    private final Site site;
    private final Slots slots;

    /** What was done, and to which feature. */
    record Done(String id, @Nullable String version, Text message) {}

    Changes(Site site, Slots slots) {
        this.site = site;
        this.slots = slots;
    }

    Done make(Order order) throws Refusal, IOException {
        return switch (order.action()) {
            case LIST -> new Done("", null, Text.untranslated(""));
            case INSTALL -> install(order);
            case UPDATE -> update(slotOf(order), order);
            case ENABLE -> enable(slotOf(order), order.who());
            case DISABLE -> disable(slotOf(order), order.who());
            case REMOVE -> remove(slotOf(order), order.who());
            case ROLLBACK -> rollBack(slotOf(order), order.who());
            case LICENCE -> licence(order);
            case TRUST -> trust(order);
        };
    }

    private Done install(Order order) throws Refusal, IOException {
        Descriptor offered =
                site.library().examine(order.content(), site.trust()).descriptor();
        requireRole(offered, order);
        Slot slot = slots.get(offered.id());
        List<Build> before = slot.builds();
        if (!before.isEmpty() && slot.descriptor().kind() != offered.kind()) {
            throw new Refusal("%s is on board as another kind of feature", "%s 已作为另一类功能存在", offered.id());
        }
        boolean keptOff = site.choices().of(slot.id()).map(Choice::wish).equals(Optional.of(Wish.DISABLED));
        boolean on = slot.choice().wish() == Wish.ENABLED || (!keptOff && slot.isLicensed(offered));
        Build build = site.library().keep(offered, order.content());
        Choice choice = before.isEmpty()
                ? Choice.initial(Wish.DISABLED, build.name())
                : slot.choice().updatedTo(build.name(), site.clock().instant());
        try {
            return switchTo(slot, build, choice.wishing(on ? Wish.ENABLED : Wish.DISABLED), order.who());
        } catch (Refusal e) {
            site.library().delete(before.contains(build) ? List.of() : List.of(build));
            throw e;
        }
    }

    private Done update(Slot slot, Order order) throws Refusal {
        List<Build> builds = slot.builds();
        Build build = builds.stream()
                .filter(each -> order.version().isEmpty() || each.version().equals(order.version()))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        "that version is not on board, only %s; install its file",
                        "船上没有该版本，只有 %s；请安装其文件",
                        builds.stream().map(Build::version).distinct().toList()));
        if (build.version().equals(slot.descriptor().version())) {
            return done(slot, new Text("%s is already at version %s.", "%s 已是 %s 版。"));
        }
        return switchTo(
                slot, build, slot.choice().updatedTo(build.name(), site.clock().instant()), order.who());
    }

    private Done rollBack(Slot slot, String who) throws Refusal {
        Choice choice = slot.choice();
        Build build = slot.build(choice.previous())
                .orElseThrow(() -> new Refusal("there is no earlier version to return to", "没有可回退的先前版本"));
        return switchTo(slot, build, choice.rolledBackTo(build.name(), choice.build()), who);
    }

    private Done enable(Slot slot, String who) throws Refusal {
        if (slot.running().isPresent()) {
            return done(slot, new Text("%s %s is already running.", "%s %s 已在运行。"));
        }
        Build build = slot.candidates().stream().findFirst().orElseThrow(Supervisor::missing);
        if (!slot.isLicensed(build.descriptor())) {
            throw new Refusal(
                    "%s; install a licence from the vendor first",
                    "%s；请先安装供应商签发的许可证", slot.whyUnlicensed(build.descriptor()));
        }
        if (slot.isHeld(build.descriptor())) {
            throw new Refusal("only drivers start under --safe; run without it", "安全模式（--safe）下只启动驱动程序；请正常启动");
        }
        Choice choice = slot.choice().wishing(Wish.ENABLED);
        return switchTo(
                slot,
                build,
                build.name().equals(choice.build()) ? choice : choice.rolledBackTo(build.name(), null),
                who);
    }

    private Done disable(Slot slot, String who) throws Refusal {
        slot.choose(slot.choice().wishing(Wish.DISABLED), who);
        slot.stop();
        slot.forgetTrouble();
        return done(slot, new Text("%s %s is disabled.", "%s %s 已停用。"));
    }

    private Done remove(Slot slot, String who) throws Refusal {
        Done done = done(slot, new Text("%s %s is removed.", "%s %s 已移除。"));
        slot.choose(Choice.initial(Wish.REMOVED, Library.SHIPPED), who);
        slot.stop();
        slot.forgetTrouble();
        site.library().delete(slot.builds());
        return done;
    }

    private Done licence(Order order) throws Refusal, IOException {
        Licence licence = site.licences().install(order.content(), site.clock().instant());
        Text until = licence.expires() == null
                ? new Text("with no expiry", "长期有效")
                : new Text("until %s", "有效期至 %s").with(licence.expires());
        return new Done(
                order.subject(),
                null,
                new Text("Licensed: %s, %s.", "已获许可：%s，%s。").with(String.join(", ", licence.notations()), until));
    }

    private Done trust(Order order) throws Refusal, IOException {
        String vendor = Trust.add(site.home().folder(), order.content());
        site.licences().reload();
        return new Done(
                order.subject(),
                null,
                new Text("Features and licences signed by %s are now trusted.", "现已信任由 %s 签名的功能包和许可证。").with(vendor));
    }

    private Done switchTo(Slot slot, Build build, Choice choice, String who) throws Refusal {
        Descriptor descriptor = build.descriptor();
        boolean runs = choice.wish() == Wish.ENABLED && slot.isLicensed(descriptor) && !slot.isHeld(descriptor);
        if (!runs && slot.running().isPresent()) {
            throw new Refusal("%s, so the running version stays", "%s，因此保留正在运行的版本", slot.whyUnlicensed(descriptor));
        }
        try {
            if (runs) {
                slot.run(build, () -> slot.choose(choice, who));
            } else {
                slot.vet(build);
                slot.choose(choice, who);
                slot.forgetTrouble();
            }
        } catch (Refusal e) {
            throw slot.running()
                    .map(old -> new Refusal(
                                    "%s. Version %s is still running.",
                                    "%s。%s 版仍在运行。", e.reason(), old.build().version())
                            .because(e))
                    .orElse(e);
        }
        site.library().prune(slot.id(), choice);
        return done(
                slot,
                runs
                        ? new Text("%s %s is running.", "%s %s 正在运行。")
                        : new Text("%s %s is installed, and not running.", "%s %s 已安装，尚未运行。"));
    }

    private Slot slotOf(Order order) throws Refusal {
        Slot slot = slots.named(order.subject());
        requireRole(slot.descriptor(), order);
        return slot;
    }

    private static void requireRole(Descriptor descriptor, Order order) throws Refusal {
        if (descriptor.kind() == Kind.NOTATION && order.role() != Role.OWNER) {
            throw new Refusal("only the owner can change a notation", "只有船东可以更改附加标志");
        }
    }

    private Done done(Slot slot, Text message) {
        String version = slot.descriptor().version();
        Text told = message.with(slot.id(), version);
        List<String> nodes = site.home().ship().nodes();
        if (slot.descriptor().kind() == Kind.DRIVER
                && !nodes.isEmpty()
                && site.home().launch().node() == null) {
            told = new Text(
                            "%s Nodes keep their own drivers: to change those of %s, run hms-ice feature there, with the node's --home.",
                            "%s节点使用各自的驱动程序：如需更改 %s 的驱动程序，请在该节点上以其 --home 运行 hms-ice feature。")
                    .with(told, String.join(", ", nodes));
        }
        return new Done(slot.id(), version, told);
    }
}
