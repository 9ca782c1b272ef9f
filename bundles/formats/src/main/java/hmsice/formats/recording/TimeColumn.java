package hmsice.formats.recording;

import hmsice.formats.text.Numbers;
import hmsice.formats.text.Separator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where a row has its time.
 *
 * @param dateColumn of a date that stands apart from its time; otherwise -1
 * @param unitS seconds per unit of a numeric column; NaN for dates and times of day
 */
record TimeColumn(int column, int dateColumn, double unitS, Numbers numbers) {
    static final TimeColumn NONE = new TimeColumn(-1, -1, Double.NaN, Numbers.EITHER);

    private static final Pattern NAME = Pattern.compile(
            "(?iu)(?:(?:elapsed|rel(?:ative)?|abs(?:olute)?|unix|epoch|utc|date|sample|test)[ _/.-]?)?"
                    + "(?:time(?:[ _]?stamp)?|elapsed|epoch|seconds|zeit|temps|tid|aika|时间戳?|时刻|t(?=_))(?:[ _/]+(?:in )?(\\S+))?");

    static TimeColumn stamps(int column) {
        return new TimeColumn(column, -1, Double.NaN, Numbers.EITHER);
    }

    static boolean isTimeName(String name) {
        Matcher parts = NAME.matcher(name);
        return parts.matches() && (!name.matches("(?i)t_.*") || !Double.isNaN(unitIn(name)));
    }

    /** Seconds per unit in a name such as {@code time_ms}; NaN if it has none. */
    static double unitIn(String name) {
        Matcher parts = NAME.matcher(name);
        return parts.matches() && parts.group(1) != null ? Units.seconds(parts.group(1)) : Double.NaN;
    }

    boolean exists() {
        return column >= 0;
    }

    /** Reads the times of successive rows; NaN for a row that has none. */
    ToDoubleFunction<List<String>> reader() {
        if (!Double.isNaN(unitS)) {
            return cells -> {
                try {
                    return numbers.parse(Separator.cell(cells, column)) * unitS;
                } catch (NumberFormatException e) {
                    return Double.NaN;
                }
            };
        }
        Timestamps stamps = new Timestamps();
        return cells -> stamps.seconds(
                dateColumn < 0
                        ? Separator.cell(cells, column)
                        : Separator.cell(cells, dateColumn) + " " + Separator.cell(cells, column));
    }

    /** By the times of these rows, or the stated timing where they give no rate. */
    Timing timing(List<List<String>> rows, Timing stated, String where) {
        Timing measured = Timing.measured(
                rows.stream().mapToDouble(reader()).filter(Double::isFinite).toArray(), where);
        return Double.isNaN(measured.rateHz()) ? stated : measured;
    }
}
