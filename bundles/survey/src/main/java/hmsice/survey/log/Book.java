package hmsice.survey.log;

import hmsice.api.Keyword;
import hmsice.api.Text;

/** The logs that 1.6.2 and 1.7.2 ask for. They share one chain. */
public enum Book implements Keyword {
    MAINTENANCE,
    CALIBRATION,
    FAULT,
    REPAIR,
    SPARES,
    /** Of software, thresholds, instruments and accounts. */
    CHANGE,
    /** Function tests. */
    TEST,
    /** A survey that was held. */
    SURVEY;

    public Text label() {
        return switch (this) {
            case MAINTENANCE -> new Text("Maintenance", "维护");
            case CALIBRATION -> new Text("Calibration", "校准");
            case FAULT -> new Text("Fault", "故障");
            case REPAIR -> new Text("Repair", "修理");
            case SPARES -> new Text("Spares", "备件");
            case CHANGE -> new Text("Change", "变更");
            case TEST -> new Text("Function test", "功能测试");
            case SURVEY -> new Text("Survey", "检验");
        };
    }
}
