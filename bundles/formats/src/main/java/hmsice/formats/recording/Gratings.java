package hmsice.formats.recording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Gives peaks an identity. The gratings are those that most of the first scans show, and each owns the wavelengths up
 * to halfway to its neighbours. None or several peaks in a window is a missing sample.
 */
final class Gratings {
    private static final int SURVEYED_SCANS = 25;
    private static final double SAME_GRATING_NM = 0.2;
    /** Peaks this close that never appear together are one grating under changing load. */
    private static final double MOVED_GRATING_NM = 2;
    /** About 8,000 µε. */
    private static final double WIDEST_REACH_NM = 10;

    private final List<Window> windows;

    private record Window(int port, double centreNm, double fromNm, double toNm) {}

    private record Peak(int scan, double nm) {}

    private Gratings(List<Window> windows) {
        this.windows = windows;
    }

    /** Scans hold wavelengths by port. */
    static Gratings find(List<double[][]> scans) {
        List<Window> windows = new ArrayList<>();
        for (int port = 0; port < scans.get(0).length; port++) {
            double[] centres = centres(scans, port);
            for (int i = 0; i < centres.length; i++) {
                double below = i == 0 ? WIDEST_REACH_NM : (centres[i] - centres[i - 1]) / 2;
                double above = i + 1 == centres.length ? WIDEST_REACH_NM : (centres[i + 1] - centres[i]) / 2;
                windows.add(new Window(
                        port,
                        centres[i],
                        centres[i] - Math.min(below, WIDEST_REACH_NM),
                        centres[i] + Math.min(above, WIDEST_REACH_NM)));
            }
        }
        return new Gratings(windows);
    }

    /** Named by port and wavelength, such as ch1_1530, so that a dead grating renames none of the others. */
    List<RecordedChannel> channels() {
        Map<String, Long> uses =
                windows.stream().collect(Collectors.groupingBy(window -> name(window, 0), Collectors.counting()));
        return windows.stream()
                .map(window ->
                        new RecordedChannel(name(window, uses.getOrDefault(name(window, 0), 1L) > 1 ? 1 : 0), "nm"))
                .toList();
    }

    void assign(double[][] peaks, double[] values, Consumer<String> trouble) {
        int strays = Arrays.stream(peaks).mapToInt(port -> port.length).sum();
        for (int i = 0; i < values.length; i++) {
            Window window = windows.get(i);
            int found = 0;
            for (double nm : peaks[window.port()]) {
                if (nm >= window.fromNm() && nm < window.toNm()) {
                    values[i] = nm;
                    found++;
                }
            }
            strays -= found;
            if (found != 1) {
                values[i] = Double.NaN;
                trouble.accept((found == 0 ? "no peak" : "several peaks")
                        + " in a grating's window, so its sample is missing");
            }
        }
        if (strays > 0) {
            trouble.accept("left out peaks that belong to none of the gratings seen at the start");
        }
    }

    private static String name(Window window, int decimals) {
        return String.format(Locale.ROOT, "ch%d_%." + decimals + "f", window.port() + 1, window.centreNm());
    }

    private static double[] centres(List<double[][]> scans, int port) {
        List<double[]> surveyed = scans.stream()
                .map(scan -> scan[port])
                .dropWhile(peaks -> peaks.length == 0)
                .limit(SURVEYED_SCANS)
                .toList();
        List<Peak> peaks = IntStream.range(0, surveyed.size())
                .boxed()
                .flatMap(scan -> Arrays.stream(surveyed.get(scan)).mapToObj(nm -> new Peak(scan, nm)))
                .sorted(Comparator.comparingDouble(Peak::nm))
                .toList();
        List<List<Peak>> clusters = peaks.stream().map(List::of).toList();
        clusters = joined(clusters, (lower, upper) -> distanceNm(lower, upper) < SAME_GRATING_NM);
        clusters = joined(
                clusters,
                (lower, upper) -> distanceNm(lower, upper) < MOVED_GRATING_NM
                        && !scansOf(lower).intersects(scansOf(upper)));
        return clusters.stream()
                .filter(cluster -> scansOf(cluster).cardinality() * 3 > surveyed.size())
                .mapToDouble(cluster -> Collections.min(cluster, Comparator.comparingInt(Peak::scan))
                        .nm())
                .toArray();
    }

    private static List<List<Peak>> joined(List<List<Peak>> clusters, BiPredicate<List<Peak>, List<Peak>> same) {
        List<List<Peak>> joined = new ArrayList<>();
        for (List<Peak> cluster : clusters) {
            if (!joined.isEmpty() && same.test(joined.get(joined.size() - 1), cluster)) {
                joined.get(joined.size() - 1).addAll(cluster);
            } else {
                joined.add(new ArrayList<>(cluster));
            }
        }
        return joined;
    }

    private static double distanceNm(List<Peak> lower, List<Peak> upper) {
        return upper.get(0).nm() - lower.get(lower.size() - 1).nm();
    }

    private static BitSet scansOf(List<Peak> cluster) {
        BitSet scans = new BitSet();
        cluster.forEach(peak -> scans.set(peak.scan()));
        return scans;
    }
}
