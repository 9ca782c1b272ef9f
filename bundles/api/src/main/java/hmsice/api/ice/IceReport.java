package hmsice.api.ice;

import hmsice.api.Keyword;
import hmsice.api.Text;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The ice at the ship and how it is known. Each change is journalled under {@link #KIND}, a change to unknown too.
 *
 * @param asOf when the crew saw it, or the chart's date; null for an undated chart
 * @param outdated whether it comes from a chart that is undated or too old to rely on
 * @param summary all of it in one line
 */
public record IceReport(Ice ice, Source source, @Nullable Instant asOf, boolean outdated, Text summary) {
    public static final String KIND = "ice";

    public enum Source implements Keyword {
        CREW,
        CHART,
        NONE
    }

    public static IceReport unknown(Text why) {
        return new IceReport(Ice.UNKNOWN, Source.NONE, null, false, new Text("unknown: %s", "未知：%s").with(why));
    }
}
