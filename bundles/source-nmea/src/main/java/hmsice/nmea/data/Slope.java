package hmsice.nmea.data;

import hmsice.api.voyage.Reading;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;

/** The rate of change of a value over the last few seconds, by least squares. */
final class Slope {
    private static final Duration WINDOW = Duration.ofSeconds(5);
    /** Over less, the jitter of arrival would swamp the change. */
    private static final double LEAST_SPAN_S = 1.5;

    private record Point(Instant time, double value) {}

    private final double period;
    private final Deque<Point> points = new ArrayDeque<>();
    private String origin = "";
    private Instant staleAt = Instant.MIN;

    /** @param period 360 for an angle; infinite for a value that does not wrap */
    Slope(double period) {
        this.period = period;
    }

    /** Per second; NaN until enough is known. A step between two origins, or over a break, is no change. */
    double add(Reading reading, String from) {
        if (!from.equals(origin) || !reading.time().isBefore(staleAt)) {
            points.clear();
        }
        origin = from;
        staleAt = reading.staleAt();
        Point last = points.peekLast();
        if (last == null) {
            points.add(new Point(reading.time(), reading.value()));
        } else if (reading.time().isAfter(last.time())) {
            points.add(new Point(
                    reading.time(), last.value() + Math.IEEEremainder(reading.value() - last.value(), period)));
        }
        while (points.size() > 2 && points.getFirst().time().plus(WINDOW).isBefore(reading.time())) {
            points.removeFirst();
        }
        return secondsIn(points.getLast()) < LEAST_SPAN_S ? Double.NaN : fitted();
    }

    private double fitted() {
        double meanS = points.stream().mapToDouble(this::secondsIn).sum() / points.size();
        double covariance = 0;
        double variance = 0;
        for (Point point : points) {
            double offsetS = secondsIn(point) - meanS;
            covariance += offsetS * (point.value() - points.getFirst().value());
            variance += offsetS * offsetS;
        }
        return covariance / variance;
    }

    private double secondsIn(Point point) {
        return Duration.between(points.getFirst().time(), point.time()).toNanos() / 1e9;
    }
}
