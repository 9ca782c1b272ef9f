package hmsice.nmea.alerts;

import hmsice.api.cli.Output;
import hmsice.api.monitor.HullState;
import hmsice.api.monitor.PointState;
import hmsice.nmea.port.Outbound;
import hmsice.nmea.sentence.Framing;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Sends one port an HSS for every point: the stress of greatest magnitude since the one before, so no peak is missed. */
public final class StressReporter {
    private static final int LONGEST_NAME = 56;

    private final Outbound port;
    private final Duration every;
    /** NaN where nothing is known. */
    private final Map<String, Double> peaksMpa = new LinkedHashMap<>();

    private Instant sentAt;

    public StressReporter(Outbound port, Duration every, List<String> points, Instant now) {
        this.port = port;
        this.every = every;
        this.sentAt = now;
        points.forEach(point -> peaksMpa.put(point, Double.NaN));
    }

    public synchronized void add(HullState hull) {
        for (PointState point : hull.points()) {
            if (point.status() == PointState.Status.OK && Double.isFinite(point.stressMpa())) {
                peaksMpa.computeIfPresent(
                        point.point(),
                        (name, peak) -> Math.abs(peak) >= Math.abs(point.stressMpa()) ? peak : point.stressMpa());
            }
        }
    }

    /** While a slow line is busy with the last round, the peaks go on gathering. */
    public synchronized void advanceTo(Instant now) {
        if (now.isBefore(sentAt.plus(every))) {
            return;
        }
        if (port.offerRoutine(peaksMpa.entrySet().stream()
                .map(peak -> hss(peak.getKey(), peak.getValue()))
                .toList())) {
            sentAt = now;
            peaksMpa.replaceAll((name, peak) -> Double.NaN);
        }
    }

    private static String hss(String point, double stressMpa) {
        boolean known = !Double.isNaN(stressMpa);
        return Framing.write(
                "HSHSS",
                Framing.text(point, LONGEST_NAME),
                known ? Output.number(stressMpa, 1) : "",
                known ? "A" : "V");
    }
}
