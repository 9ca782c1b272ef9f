package hmsice.polaris.speed;

import hmsice.api.samples.SampleBlock;
import hmsice.api.ship.Point;
import hmsice.statistics.PeakFinder;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the impacts in the stress of every point, and sums up the hull's load since it was last asked. */
public final class LoadMeter {
    /** As an index; well above noise and well below anything that matters. */
    private static final double LEAST_RISE = 0.05;
    /** Stands for a reading beyond the converter's range. */
    private static final double SATURATED = 3;

    /**
     * @param impact the index of the greatest impact that ended; 0 if none did
     * @param greatest the greatest index; NaN if no point gave one
     * @param steady the greatest index that a point never fell below
     * @param whole whether every region and side had a working point
     */
    public record Load(double impact, double greatest, double steady, boolean whole) {}

    private final class Track {
        private final Point point;
        private final PeakFinder peaks = new PeakFinder(LEAST_RISE, peak -> impact = Math.max(impact, peak.value()));
        private DoubleSummaryStatistics seen = new DoubleSummaryStatistics();

        Track(Point point) {
            this.point = point;
        }

        void add(double timeS, float stressMpa) {
            double index = Float.isInfinite(stressMpa)
                    ? SATURATED
                    : Math.abs(stressMpa) / point.threshold().mpa();
            peaks.add(timeS, index);
            if (!Double.isNaN(index)) {
                seen.accept(index);
            }
        }
    }

    private final Map<String, Track> tracks = new HashMap<>();
    private final long places;
    private double impact;

    public LoadMeter(List<Point> points) {
        points.forEach(point -> tracks.put(point.name(), new Track(point)));
        places = points.stream().map(Point::place).distinct().count();
    }

    public synchronized void add(SampleBlock stress) {
        for (int channel = 0; channel < stress.channels().size(); channel++) {
            Track track = tracks.get(stress.channels().get(channel).name());
            for (int scan = 0; track != null && scan < stress.scans(); scan++) {
                track.add(stress.micros(scan) / 1e6, stress.values()[channel][scan]);
            }
        }
    }

    public synchronized Load take() {
        List<Track> working = tracks.values().stream()
                .filter(track -> track.seen.getCount() > 0)
                .toList();
        Load load = new Load(
                impact,
                working.stream().mapToDouble(track -> track.seen.getMax()).max().orElse(Double.NaN),
                working.stream().mapToDouble(track -> track.seen.getMin()).max().orElse(0),
                working.stream().map(track -> track.point.place()).distinct().count() == places);
        working.forEach(track -> track.seen = new DoubleSummaryStatistics());
        impact = 0;
        return load;
    }
}
