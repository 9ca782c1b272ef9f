package hmsice.survey.report;

import hmsice.api.Text;
import hmsice.api.voyage.TrackPoint;
import hmsice.survey.Language;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** A track to scale, in miles from its start. The projection holds across the date line and near the pole. */
final class TrackPlot {
    private static final int HEIGHT = 260;
    private static final int MOST_FIXES = 2000;
    private static final double EARTH_RADIUS_NM = 3440.065;

    record Miles(double east, double north) {}

    private TrackPlot() {}

    static String draw(List<TrackPoint> fixes, List<TrackPoint> marks, Language language) {
        TrackPoint origin = fixes.get(0);
        int step = fixes.size() / MOST_FIXES + 1;
        List<Miles> line = IntStream.range(0, fixes.size())
                .filter(i -> i % step == 0 || i == fixes.size() - 1)
                .mapToObj(i -> project(origin, fixes.get(i)))
                .toList();
        DoubleSummaryStatistics east = line.stream().mapToDouble(Miles::east).summaryStatistics();
        DoubleSummaryStatistics north = line.stream().mapToDouble(Miles::north).summaryStatistics();
        double shape = Plot.shape(HEIGHT);
        double half =
                0.6 * Math.max(0.1, Math.max((east.getMax() - east.getMin()) / shape, north.getMax() - north.getMin()));
        double x = (east.getMin() + east.getMax()) / 2;
        double y = (north.getMin() + north.getMax()) / 2;
        Plot plot = new Plot(
                Plot.Axis.of(x - half * shape, x + half * shape, 12, language.of(new Text("miles east", "向东（海里）"))),
                Plot.Axis.of(y - half, y + half, 5, language.of(new Text("miles north", "向北（海里）"))),
                HEIGHT);
        List<Double> norths = line.stream().map(Miles::north).toList();
        plot.trace(line.stream().map(Miles::east).toList(), norths, norths);
        plot.mark(0, 0, false, "");
        marks.stream().map(mark -> project(origin, mark)).forEach(at -> plot.mark(at.east(), at.north(), true, ""));
        return plot.svg();
    }

    /** Azimuthal equidistant about the origin. */
    static Miles project(TrackPoint origin, TrackPoint fix) {
        double lat0 = Math.toRadians(origin.lat());
        double lat = Math.toRadians(fix.lat());
        double lon = Math.toRadians(fix.lon() - origin.lon());
        double east = Math.cos(lat) * Math.sin(lon);
        double north = Math.cos(lat0) * Math.sin(lat) - Math.sin(lat0) * Math.cos(lat) * Math.cos(lon);
        double sine = Math.hypot(east, north);
        double arc = Math.atan2(sine, Math.sin(lat0) * Math.sin(lat) + Math.cos(lat0) * Math.cos(lat) * Math.cos(lon));
        double scale = sine == 0 ? 0 : EARTH_RADIUS_NM * arc / sine;
        return new Miles(scale * east, scale * north);
    }
}
