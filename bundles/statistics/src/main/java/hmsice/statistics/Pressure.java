package hmsice.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The slow load under the impacts, as on a beset ship, carried on at its present slope.
 *
 * @param slopePerS never negative: the forecast does not count on relief
 * @param wander how far the level strays from that slope within one part of the record
 */
record Pressure(double level, double slopePerS, double wander, double partS) {
    static final Pressure NONE = new Pressure(0, 0, 0, 1);

    private static final double SHORTEST_RECORD_S = 300;
    private static final double LONG_S = 2400;
    private static final double SHORT_S = 600;
    private static final int PARTS = 6;
    private static final int LATEST = 3;

    /** The levels are in order of time. A record too short to show a slope gives its level alone. */
    static Pressure of(List<Sample> levels) {
        if (levels.isEmpty()) {
            return NONE;
        }
        double level = median(levels.subList(Math.max(0, levels.size() - LATEST), levels.size()));
        List<Sample> longer = last(levels, LONG_S);
        List<Sample> shorter = last(levels, SHORT_S);
        if (spanS(longer) < SHORTEST_RECORD_S || shorter.size() < PARTS) {
            return new Pressure(level, 0, 0, 1);
        }
        // The median ignores one sudden step. A young rise counts as soon as every part of it has risen.
        double[] slopes = slopes(longer);
        double usual = StatUtils.percentile(slopes, 50);
        double slope = Math.max(0, Math.max(usual, StatUtils.min(slopes(shorter))));
        double partS = spanS(longer) / PARTS;
        double stray = Arrays.stream(slopes)
                .map(each -> Math.abs(each - usual))
                .average()
                .orElseThrow();
        return new Pressure(level, slope, stray * partS, partS);
    }

    /** The level some time ahead in one possible future. */
    double ahead(double aheadS, Draw draw) {
        double strayed = wander * Math.sqrt(aheadS / partS) * draw.pressureError();
        return level + Math.max(0, slopePerS * aheadS * draw.persistence() + strayed);
    }

    private static double[] slopes(List<Sample> levels) {
        List<Sample> centres = IntStream.range(0, PARTS)
                .mapToObj(i -> levels.subList(i * levels.size() / PARTS, (i + 1) * levels.size() / PARTS))
                .map(part -> new Sample(part.get(0).timeS() + spanS(part) / 2, median(part)))
                .toList();
        return IntStream.range(1, PARTS)
                .mapToDouble(i -> (centres.get(i).value() - centres.get(i - 1).value())
                        / (centres.get(i).timeS() - centres.get(i - 1).timeS()))
                .toArray();
    }

    private static List<Sample> last(List<Sample> levels, double lengthS) {
        double fromS = levels.get(levels.size() - 1).timeS() - lengthS;
        return levels.stream().filter(level -> level.timeS() >= fromS).toList();
    }

    private static double spanS(List<Sample> levels) {
        return levels.get(levels.size() - 1).timeS() - levels.get(0).timeS();
    }

    private static double median(List<Sample> levels) {
        return StatUtils.percentile(levels.stream().mapToDouble(Sample::value).toArray(), 50);
    }
}
