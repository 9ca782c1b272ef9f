package hmsice.base.live;

import hmsice.api.Keyword;
import hmsice.api.Text;
import java.time.Duration;

/** A way in which the chain can stop giving current results. */
enum Stall implements Keyword {
    /** The tick does not finish: the monitor's lock is held, or its thread is dead or keeps failing. */
    BLOCKED(30, "the monitor is blocked", "监测程序被阻塞"),
    /** The tick's results do not come back from the broker. */
    BUS_SILENT(30, "the internal bus is silent", "内部总线无响应"),
    /** Instruments say that they are delivering, and none of their samples is judged. */
    SAMPLES_STUCK(30, "samples do not reach the monitor", "采样数据未到达监测程序"),
    /** A late alarm is better than none, so this is borne for longer. */
    SAMPLES_LATE(120, "samples are judged late", "采样数据处理滞后"),
    /** The whole process stood still, which is noticed only once it is over. */
    PAUSED(Double.POSITIVE_INFINITY, "the computer stood still", "计算机曾暂停运行");

    /** As long as the display waits before it shows unknown. */
    static final Duration AFTER = Duration.ofSeconds(2);

    /** How long it may last before the process gives up. */
    final double patienceS;

    private final String en;
    private final String zh;

    Stall(double patienceS, String en, String zh) {
        this.patienceS = patienceS;
        this.en = en;
        this.zh = zh;
    }

    Text label() {
        return new Text(en, zh);
    }
}
