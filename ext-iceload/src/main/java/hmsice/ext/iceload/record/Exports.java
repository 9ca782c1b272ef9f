package hmsice.ext.iceload.record;

import static java.nio.charset.StandardCharsets.UTF_8;

import hmsice.statistics.Histogram;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The statistics as CSV for a spreadsheet: UTF-8 with its mark, times in UTC, an empty cell where nothing is known. */
public final class Exports {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final MathContext DIGITS = new MathContext(6);

    private Exports() {}

    public static byte[] statistics(List<Interval> intervals, int minutes) {
        return csv(
                "watched_s,max,min,mean,deviation,peaks,limit,within_min,p_exceed_limit",
                intervals,
                series -> Stream.of(new double[] {
                    series.watchedS(),
                    series.max(),
                    series.min(),
                    series.mean(),
                    series.deviation(),
                    series.peaks().length,
                    series.limit(),
                    minutes,
                    series.chance(series.limit(), minutes).probability()
                }));
    }

    public static byte[] histograms(Interval interval) {
        return csv("bin_from,bin_to,peaks", List.of(interval), series -> {
            Histogram histogram = series.histogram();
            return IntStream.range(0, histogram.counts().size()).mapToObj(bin -> new double[] {
                bin * histogram.binWidth(),
                (bin + 1) * histogram.binWidth(),
                histogram.counts().get(bin)
            });
        });
    }

    public static byte[] curves(Interval interval, int minutes) {
        return csv(
                "value,within_min,p_exceed",
                List.of(interval),
                series -> series.curve(minutes).stream()
                        .map(chance -> new double[] {chance.value(), minutes, chance.probability()}));
    }

    private static byte[] csv(String columns, List<Interval> intervals, Function<Series, Stream<double[]>> rows) {
        StringBuilder out = new StringBuilder("\uFEFFarray,from_utc,to_utc,series,unit," + columns + "\r\n");
        for (Interval interval : intervals) {
            for (Series series : interval.series()) {
                String start = String.join(
                        ",",
                        text(interval.array()),
                        TIME.format(interval.from()),
                        TIME.format(interval.to()),
                        text(series.name()),
                        series.unit());
                rows.apply(series)
                        .forEach(row -> out.append(start)
                                .append(Arrays.stream(row)
                                        .mapToObj(Exports::number)
                                        .collect(Collectors.joining(",", ",", "\r\n"))));
            }
        }
        return out.toString().getBytes(UTF_8);
    }

    private static String number(double value) {
        double shown = Math.abs(value) < 1e-9 ? 0 : value;
        return Double.isFinite(shown)
                ? BigDecimal.valueOf(shown).round(DIGITS).stripTrailingZeros().toPlainString()
                : "";
    }

    /** The apostrophe keeps a spreadsheet from running a name as a formula. */
    private static String text(String name) {
        return '"' + (name.matches("(?s)[=+\\-@\t\r].*") ? "'" : "") + name.replace("\"", "\"\"") + '"';
    }
}
