package hmsice.base.live;

import hmsice.api.Text;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.Condition;

/** What the crew is told when the saved passage is in trouble. */
final class MemoryAlerts {
    static final Condition LOST = Condition.ofSystem(
            "memory/lost",
            AlertKind.SYSTEM_FAULT,
            new Text("The saved passage was lost", "已保存的航行状态丢失"),
            new Text(
                    "Its file was damaged and has been set aside. No passage is running.", "状态文件已损坏并被另存。当前没有进行中的冰区航行。"),
            new Text("Start a passage again, with as little ice against the hull as can be.", "请在船体尽量不受冰载荷时重新开始冰区航行。"),
            3600);

    static final Condition FROM_SPARE = Condition.ofSystem(
            "memory/damaged",
            AlertKind.SYSTEM_FAULT,
            new Text("The saved passage was damaged", "已保存的航行状态已损坏"),
            new Text(
                    "The passage and its zero were taken from a spare copy. Alerts that stood before the restart are only in the history.",
                    "航行状态及零点已从备用副本恢复。重启前的警报仅保留在历史记录中。"),
            new Text(
                    "Look at the last alerts in the history. Have the computer's disk checked.",
                    "请查看历史记录中最近的警报，并检查计算机磁盘。"),
            60);

    private static final double UNSAVED_HOLD_S = 2;

    private MemoryAlerts() {}

    static Condition unsaved(String why) {
        return Condition.ofSystem(
                "memory/unsaved",
                AlertKind.SYSTEM_FAULT,
                new Text("The passage cannot be saved", "无法保存航行状态"),
                new Text("Monitoring goes on, but a restart would lose the zero (%s).", "监测仍在继续，但重启将丢失零点（%s）。")
                        .with(why),
                new Text("Have the computer's disk checked. Do not restart.", "请检查计算机磁盘，不要重启。"),
                UNSAVED_HOLD_S);
    }
}
