package hmsice.store;

import hmsice.api.Text;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.Condition;
import java.nio.file.Path;

/** What the crew is told when the record is in trouble. */
final class StoreAlerts {
    private static final double HOLD_S = 5;
    private static final Text FREE_SPACE =
            new Text("Have the computer's disk checked, or space freed.", "请检查计算机磁盘或释放空间。");

    static final Condition CRAMPED = Condition.ofSystem(
            "store/cramped",
            AlertKind.NOTICE,
            new Text("Little room is left for records", "记录存储空间不足"),
            new Text("Raw samples are being removed early. Monitoring is not affected.", "原始采样数据正被提前删除。监测不受影响。"),
            new Text("Have space freed on the disk, or retention.disk_gb raised.", "请释放磁盘空间，或调高 retention.disk_gb。"),
            HOLD_S);

    static final Condition INCOMPLETE = Condition.ofSystem(
            "store/incomplete",
            AlertKind.NOTICE,
            new Text("Some records were not stored", "部分记录未能保存"),
            new Text(
                    "The disk or the computer did not keep up. The passage's report says when.",
                    "磁盘或计算机未能及时处理。具体时间见航行报告。"),
            new Text("If this recurs, have the computer checked.", "如反复出现，请检查计算机。"),
            60);

    private StoreAlerts() {}

    static Condition failing(String why) {
        return Condition.ofSystem(
                "store/failing",
                AlertKind.SYSTEM_FAULT,
                new Text("Records cannot be written", "无法写入记录"),
                new Text(
                                "Monitoring and alerts go on, but the record may be incomplete (%s).",
                                "监测和警报仍在继续，但记录可能不完整（%s）。")
                        .with(why),
                FREE_SPACE,
                HOLD_S);
    }

    static Condition damaged(Path kept) {
        return Condition.ofSystem(
                "store/damaged",
                AlertKind.SYSTEM_FAULT,
                new Text("A file of the record was damaged", "记录文件已损坏"),
                new Text("It is kept as %s. Monitoring and recording go on.", "原文件已另存为 %s。监测和记录仍在继续。")
                        .with(kept.getFileName()),
                new Text("Give the kept file to a technician.", "请将另存的文件交给技术人员。"),
                HOLD_S);
    }
}
