package hmsice.nmea.port;

import hmsice.api.Keyword;
import hmsice.api.Text;
import hmsice.nmea.sentence.Tally;

/**
 * How a port stands.
 *
 * @param detail the system's own words for a failure; else empty
 * @param unsent messages dropped because the line was too slow for them
 */
public record PortStatus(
        String id, String endpoint, State state, Text reason, String detail, Tally.Counts sentences, long unsent) {
    public enum State implements Keyword {
        /** Not heard from yet, and not yet overdue. */
        STARTING(new Text("starting", "正在启动")),
        OK(new Text("working", "正常")),
        DISCONNECTED(new Text("not connected", "未连接")),
        SILENT(new Text("no data arriving", "无数据")),
        GARBLED(new Text("data unreadable; check the baud rate and wiring", "数据无法解析，请检查波特率和接线"));

        @SuppressWarnings("ImmutableEnumChecker") // Text is a record of strings.
        private final Text label;

        State(Text label) {
            this.label = label;
        }

        Text label() {
            return label;
        }

        public boolean isLost() {
            return this != STARTING && this != OK;
        }
    }
}
