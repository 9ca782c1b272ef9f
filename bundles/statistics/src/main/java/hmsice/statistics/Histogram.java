package hmsice.statistics;

import java.util.Arrays;
import java.util.List;

/** Counts of peaks in bins of equal width from zero (4.4.2). The last bin also holds whatever is higher. */
public record Histogram(double binWidth, List<Integer> counts) {
    public static Histogram of(double[] peaks, double binWidth, int mostBins) {
        double highest = Arrays.stream(peaks).max().orElse(-binWidth);
        int[] counts = new int[(int) Math.min(mostBins, Math.floor(highest / binWidth) + 1)];
        for (double peak : peaks) {
            counts[(int) Math.min(counts.length - 1, peak / binWidth)]++;
        }
        return new Histogram(binWidth, Arrays.stream(counts).boxed().toList());
    }
}
