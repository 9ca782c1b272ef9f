package hmsice.installer.manage;

import hmsice.api.Text;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.Condition;
import hmsice.installer.manage.Choice.Wish;
import hmsice.installer.manage.Overview.State;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** What the crew must know for as long as it lasts: something that should run does not, or soon will not. */
final class StandingAlerts {
    private static final Duration EXPIRY_NOTICE = Duration.ofDays(7);
    private static final Text ASK_THE_TECHNICIAN =
            new Text("Have the technician look at the Features page.", "请技术员查看“功能”页面。");
    private static final Text RENEW = new Text("Ask the owner to install a new licence.", "请船东安装新的许可证。");
    private static final Condition SAFE_MODE = Reporter.condition(
            "safe-mode",
            AlertKind.NOTICE,
            new Text("Safe mode", "安全模式"),
            new Text("Only the base and drivers run: no notation gives advice.", "仅运行基础系统和驱动程序：附加标志不提供建议。"),
            new Text("Start HMS-ICE without --safe once the fault is mended.", "排除故障后，请不带 --safe 重新启动 HMS-ICE。"));

    private StandingAlerts() {}

    static List<Condition> of(Site site, List<Slot> slots) {
        List<Condition> conditions = new ArrayList<>();
        if (site.home().launch().safe()) {
            conditions.add(SAFE_MODE);
        }
        site.library()
                .unreadable()
                .forEach((file, why) -> conditions.add(Reporter.condition(
                        "file-" + file,
                        AlertKind.NOTICE,
                        new Text("%s cannot be read", "无法读取 %s").with(file),
                        why,
                        new Text("Have the technician replace or delete the file.", "请技术员更换或删除该文件。"))));
        for (Slot slot : slots) {
            if (slot.choice().wish() == Wish.ENABLED) {
                ofEnabled(slot, site.clock().instant()).ifPresent(conditions::add);
            }
        }
        return conditions;
    }

    private static Optional<Condition> ofEnabled(Slot slot, Instant now) {
        Overview.Row row = slot.row();
        if (row.state() == State.FAILED || row.state() == State.AVAILABLE) {
            boolean failed = row.state() == State.FAILED;
            return Optional.of(Reporter.condition(
                    (failed ? "failed-" : "unlicensed-") + row.id(),
                    failed ? AlertKind.SYSTEM_FAULT : AlertKind.NOTICE,
                    new Text("%s is not running", "%s未在运行").with(row.title()),
                    new Text("%s: %s", "%s：%s").with(row.id(), Objects.requireNonNullElse(row.note(), "")),
                    failed ? ASK_THE_TECHNICIAN : RENEW));
        }
        return slot.licence(slot.descriptor())
                .filter(licence -> now.plus(EXPIRY_NOTICE).isAfter(licence.end()))
                .map(licence -> Reporter.condition(
                        "expiry-" + row.id(),
                        AlertKind.NOTICE,
                        new Text("%s: licensed until %s", "%s：许可有效期至 %s")
                                .with(row.title(), String.valueOf(licence.expires())),
                        new Text("After that day it stops as soon as no passage is running.", "此后一旦不在冰区航行中，该功能即停止。"),
                        RENEW));
    }
}
