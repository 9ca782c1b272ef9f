package hmsice.api.monitor;

import hmsice.api.Keyword;
import hmsice.api.Text;

/** Whether a channel can be trusted (2.6.5). */
public enum Health implements Keyword {
    OK,
    MISSING,
    STUCK,
    OUT_OF_RANGE,
    SILENT;

    public Text label() {
        return switch (this) {
            case OK -> new Text("healthy", "正常");
            case MISSING -> new Text("no reading", "无读数");
            case STUCK -> new Text("reading stuck", "读数停滞");
            case OUT_OF_RANGE -> new Text("out of range", "超出量程");
            case SILENT -> new Text("no data arriving", "无数据");
        };
    }
}
