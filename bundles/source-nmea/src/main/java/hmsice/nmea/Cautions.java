package hmsice.nmea;

import hmsice.api.Text;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.Condition;
import hmsice.nmea.port.PortStatus;

/** What the crew is told when ship data cannot be relied on. The hull is still monitored, so none of it sounds. */
final class Cautions {
    private static final double HOLD_S = 5;
    private static final Text LOST = new Text("NMEA port %s lost", "NMEA 端口 %s 中断");
    private static final Text DATA_LOST =
            new Text("%s: %s. Its ship data are unknown, unless another port gives them.", "%s：%s。若无其他端口提供，其船舶数据为未知。");
    private static final Text OUTPUT_LOST = new Text(
            "%s: %s. Alerts and hull stress may not reach the central alert system or the voyage recorder.",
            "%s：%s。警报和船体应力可能无法送达中央警报系统或航行数据记录仪。");
    private static final Text CHECK_CABLE = new Text("Check the device and its cable.", "请检查设备及其电缆。");

    private Cautions() {}

    static Condition lost(PortStatus port, boolean sends) {
        return caution(
                "port/" + port.id(),
                LOST.with(port.id()),
                (sends ? OUTPUT_LOST : DATA_LOST).with(port.endpoint(), port.reason()),
                CHECK_CABLE);
    }

    static Condition noFix() {
        return caution(
                "position",
                new Text("Position lost", "船位丢失"),
                new Text(
                        "No receiver has a fix. The charted ice at the ship is unknown, and no track is stored.",
                        "所有接收机均未定位。本船处的冰图冰况未知，航迹未存储。"),
                new Text("Check the satellite receiver and its antenna.", "请检查卫星接收机及其天线。"));
    }

    static Condition replayed(String portId) {
        return caution(
                "log/" + portId,
                new Text("Ship data come from a log", "船舶数据来自记录文件"),
                new Text(
                                "Port %s plays a recording. What it gives is not the ship's present state.",
                                "端口 %s 正在回放记录，其数据并非本船当前状态。")
                        .with(portId),
                new Text("Have it taken out of the ship file before sailing.", "开航前请将其从船舶文件中移除。"));
    }

    static Condition misconfigured(String firstProblem) {
        return caution(
                "settings",
                new Text("NMEA settings are wrong", "NMEA 设置有误"),
                new Text("No ship data are read, and no alerts are passed on. %s", "无法读取船舶数据，也无法转发警报。%s")
                        .with(firstProblem),
                new Text("Have the ship file corrected, then restart.", "请修正船舶文件后重新启动。"));
    }

    private static Condition caution(String id, Text title, Text danger, Text advice) {
        return Condition.ofSystem("nmea/" + id, AlertKind.NOTICE, title, danger, advice, HOLD_S);
    }
}
