package hmsice.survey.report;

import hmsice.api.Text;
import hmsice.api.archive.StressSummary;
import hmsice.api.monitor.Level;
import hmsice.api.ship.Gauge;
import hmsice.api.ship.Member;
import hmsice.survey.Formats;
import hmsice.survey.history.Span;
import java.util.Collection;

/** The guide's words for members, gauges and levels. */
final class Terms {
    private Terms() {}

    static Text of(Member member) {
        return switch (member) {
            case PLATE -> new Text("plate", "外板");
            case FRAME -> new Text("frame", "肋骨");
            case LONGITUDINAL -> new Text("longitudinal", "纵骨");
            case WEB_FRAME -> new Text("web frame", "强肋骨");
            case STRINGER -> new Text("stringer", "舷侧纵桁");
            case HULL_GIRDER -> new Text("hull girder", "船体梁");
        };
    }

    static Text of(Gauge gauge) {
        return switch (gauge) {
            case UNIAXIAL -> new Text("uniaxial", "单向");
            case SHEAR -> new Text("shear", "剪切");
            case ROSETTE_45 -> new Text("45° rosette", "45° 应变花");
            case ROSETTE_60 -> new Text("60° rosette", "60° 应变花");
            case ROSETTE_120 -> new Text("120° rosette", "120° 应变花");
        };
    }

    /** In bold unless it is normal. */
    static Object level(double index) {
        if (Double.isNaN(index)) {
            return new Paper.Strong(new Text("unknown", "未知"));
        }
        return switch (Level.of(index)) {
            case NORMAL -> new Text("normal", "正常");
            case WARNING -> new Paper.Strong(new Text("warning", "预警"));
            case ALARM -> new Paper.Strong(new Text("ALARM", "报警"));
        };
    }

    /** The share of a passage for which its points were known, on average. */
    static String monitored(Collection<StressSummary> known, int points, Span passage) {
        return share(
                known.stream()
                        .mapToDouble(point -> Math.min(point.seconds(), passage.seconds()))
                        .sum(),
                points * passage.seconds());
    }

    /** Rounded down, so that only all of it reads 100%. */
    static String share(double partS, double wholeS) {
        return wholeS > 0
                ? Formats.number(Math.min(100, Math.floor(1000 * partS / wholeS) / 10), 1) + "%"
                : Formats.UNKNOWN;
    }
}
